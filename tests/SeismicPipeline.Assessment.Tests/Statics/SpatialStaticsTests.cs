using SeismicPipeline.Solver;

namespace SeismicPipeline.Assessment.Tests;

public class SpatialStaticsTests
{
    // Along x, stiffnesses 1 and 3 at y = ±4; along y, 2 and 1 at x = −6 and 9.
    // The centre of stiffness is (−1, −2), and Kθ = 36 + 3 × 4 + 2 × 25 + 100 = 198.
    private static readonly (double, double, Section)[] Plan = [(0, 4, Wall(1, 0)), (0, -4, Wall(3, 0)), (-6, 0, Wall(0, 2)), (9, 0, Wall(0, 1))];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void CentreOfStiffnessAndTorsionalRadiiMatchHandValues(bool readAtAWall)
    {
        var linear = Assess(Buildings.Walled(3, Plan) with { Floors = readAtAWall ? [4, 104, 204, 304] : [] });
        Assert.Equal(3, linear.Plans.Count);
        Assert.All(linear.Plans, plan =>
        {
            Close.To(-1, plan.Stiffness.X, 1e-5);
            Close.To(-2, plan.Stiffness.Y, 1e-5);
            Close.To(Math.Sqrt(198.0 / 3), plan.TorsionalRadius.X, 1e-5);
            Close.To(Math.Sqrt(198.0 / 4), plan.TorsionalRadius.Y, 1e-5);
            Close.To(5, plan.Gyration, 1e-9);
        });
        Assert.All(linear.Checks.Where(check => check.Method == "plan"), check => Assert.Equal(Check.Pass, check.Verdict));
    }

    // The fourth wall stands at (9, 0): in line with the centre of mass for a push along x, and 9 m beside it for one along y.
    [Fact]
    public void APushBesideTheCentresOfMassIsMarked()
    {
        var basis = ModalBasis.Of(PreparedModel.Prepare(Buildings.Walled(3, Plan) with { Floors = [4, 104, 204, 304] }));
        var settings = new StaticSettings { Patterns = [PushPattern.Uniform], Range = new(MaxDisplacement: 0.1) };
        var pushover = new PushoverAssessment(basis, new LinearAssessment(basis, Buildings.Bergen, settings), settings, default);
        static bool Marked(string caveat) => caveat?.Contains("9 m beside the centre of mass", StringComparison.Ordinal) == true;
        Assert.Equal([false, false, true, true], pushover.Targets.Select(n2 => Marked(n2.Caveat)));
        Assert.Equal([false, false, true, true], pushover.Overstrengths.Select(found => Marked(found.Caveat)));
    }

    // Walls near the centre give torsional radii of √2 m, against a radius of gyration of 5 m.
    [Theory]
    [InlineData("uncoupled_walls", true)]
    [InlineData("torsionally_flexible", false)]
    public void ABehaviourFactorThatThePlanRulesOutIsMarked(string system, bool marked)
    {
        var model = Buildings.Walled(3, (0, 1, Wall(1, 0)), (0, -1, Wall(1, 0)), (-1, 0, Wall(0, 1)), (1, 0, Wall(0, 1)));
        var behaviour = new BehaviourFactor
        {
            System = StructuralSystem.All.Single(known => known.Name == system),
            Ductility = DuctilityClass.Dcm,
        };
        var linear = new LinearAssessment(ModalBasis.Of(PreparedModel.Prepare(model)), Buildings.Bergen, new() { Behaviour = behaviour });
        Assert.All(linear.Results, result => Assert.Equal(marked, result.Caveat?.Contains("q is too high", StringComparison.Ordinal) == true));
    }

    [Fact]
    public void AWallsShareIsItsStiffnessPlusTorsion()
    {
        var shares = Assess(Buildings.Walled(3, Plan)).Shares.FindAll(share => share is { Wall: "W1", Direction: Direction.X });
        Assert.Equal(3, shares.Count);
        Assert.All(shares, share =>
        {
            Close.To(1.0 / 4 + 2 * 6 / 198.0, share.Simplified.Value.X / share.StoreyShear, 1e-5);
            Close.To(1.0 / 4 + 2 * 6 / 198.0, share.Spatial.X / share.StoreyShear, 1e-5);
        });
    }

    // In one storey the stiffness method is exact, so it must agree with the model for shear-flexible and unsymmetric sections too.
    [Fact]
    public void InOneStoreyTheStiffnessMethodEqualsTheSpatialModel()
    {
        var concrete = new Elastic(30e6);
        var angle = new FibreSection([.. Enumerable.Range(0, 10)
            .SelectMany(i => new Fibre[] { new(concrete, 0.06, 0.3 * i, 0), new(concrete, 0.04, 0, 0.2 * (i + 1)) })])
        {
            TorsionalStiffness = 1e-3,
            ShearStiffnessY = 6e6,
            ShearStiffnessZ = 4e6,
        };
        var shares = Assess(Buildings.Walled(1, (-5, 3, angle), (0, -4, Wall(1, 0) with { ShearStiffnessY = 5e6 }), (9, 0, Wall(0, 0.2)))).Shares;
        Assert.Equal(6, shares.Count);
        Assert.All(shares, share => Assert.InRange(
            double.Hypot(share.Simplified.Value.X - share.Spatial.X, share.Simplified.Value.Y - share.Spatial.Y), 0, 1e-5 * share.StoreyShear));
    }

    [Fact]
    public void ASymmetricBuildingsCornerTakesNoMoreThanItsCentre()
    {
        var model = Buildings.Walled(2, (0, 4, Wall(1, 0)), (0, -4, Wall(1, 0)), (-6, 0, Wall(0, 2)), (6, 0, Wall(0, 2)))
            with
        { PlanPoints = [new("corner", 6, 4)] };
        var results = Assess(model).Results.FindAll(result => result.Method == LinearResult.Cqc);
        double alone = results.Single(result => result.Excitation == Direction.X).Response.Directions[0].Drift[1];
        Close.To(alone, results.Single(result => result.Excitation is null).Response.Points.Single(point => point.Direction == Direction.X).Drift[1], 1e-6);
    }

    [Fact]
    public void BothComponentsCombineAsHundredAndThirty()
    {
        static FloorResponse Shears(double x, double y) => new([new([0], [0], [x]), new([0], [0], [y])], [0], [], []);
        var both = FloorResponses.HundredThirty(Shears(100, -20), Shears(-10, 50));
        Assert.Equal((103, 56), (both.Directions[0].Shear[0], both.Directions[1].Shear[0]));
    }

    [Fact]
    public void WallsNearTheCentreMakeABuildingTorsionallyFlexible()
    {
        var linear = Assess(Buildings.Walled(1, (0, 1, Wall(1, 0)), (0, -1, Wall(1, 0)), (3, 0, Wall(0, 1))));
        Assert.Equal([Check.Flag, Check.Flag], linear.Checks.Where(check => check.Name == "torsional_radius").Select(check => check.Verdict));
        Assert.Equal([Check.Pass, Check.Flag], linear.Checks.Where(check => check.Name == "eccentricity").Select(check => check.Verdict));
    }

    private static ElasticSection Wall(double alongX, double alongY) => new(30e6, 1, alongX + 1e-8, alongY + 1e-8) { TorsionalStiffness = 1e-3 };

    private static LinearAssessment Assess(StructuralModel model) => new(ModalBasis.Of(PreparedModel.Prepare(model)), Buildings.Bergen, new StaticSettings());
}
