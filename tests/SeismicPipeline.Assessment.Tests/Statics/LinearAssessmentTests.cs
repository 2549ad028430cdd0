using SeismicPipeline.Solver;

namespace SeismicPipeline.Assessment.Tests;

public class LinearAssessmentTests
{
    // N equal storeys: ω = 2·√(k/m)·sin(a/2) and φᵢ = sin(i·a), with a = (2j − 1)π / (2N + 1).
    [Theory]
    [InlineData(1)]
    [InlineData(0.5)]
    public void ModalResponseMatchesAUniformShearBuilding(double cracked)
    {
        const int Storeys = 5;
        const double Mass = 100, Stiffness = 1e5, Q = 3;
        var linear = Assess(Buildings.Shear(Mass, [.. Enumerable.Repeat(Stiffness, Storeys)]),
            new() { Behaviour = new() { Given = Q }, StiffnessFactor = cracked });
        double[] shear = new double[Storeys], displacement = new double[Storeys];
        for (int j = 1; j <= Storeys; j++)
        {
            double a = (2 * j - 1) * Math.PI / (2 * Storeys + 1), omega = 2 * Math.Sqrt(cracked * Stiffness / Mass) * Math.Sin(a / 2);
            double[] shape = [.. Enumerable.Range(1, Storeys).Select(i => Math.Sin(i * a))];
            double gamma = shape.Sum() / shape.Sum(value => value * value), acceleration = Buildings.Bergen.Design(2 * Math.PI / omega, Q);
            Close.To(2 * Math.PI / omega, linear.Modal[0].Modes[j - 1].Period, 1e-7);
            Close.To(Mass * gamma * shape.Sum(), linear.Modal[0].Modes[j - 1].EffectiveMass, 1e-6);
            for (int i = 0; i < Storeys; i++)
            {
                shear[i] += Math.Pow(Mass * gamma * acceleration * shape[i..].Sum(), 2);
                displacement[i] += Math.Pow(Q * gamma * shape[i] * acceleration / (omega * omega), 2);
            }
        }

        var srss = Result(linear, LinearResult.Srss).Response.Directions[0];
        for (int i = 0; i < Storeys; i++)
        {
            Close.To(Math.Sqrt(shear[i]), srss.Shear[i], 1e-6, "shear");
            Close.To(Math.Sqrt(displacement[i]), srss.Displacement[i], 1e-6, "displacement");
            Close.To(Q * Math.Sqrt(shear[i]) / (cracked * Stiffness * Buildings.Height), srss.Drift[i], 1e-6, "drift");
        }
    }

    [Fact]
    public void CqcTendsToSrssAsTheModesPart()
    {
        static double Cqc(double second) => Two(second).Cqc().Directions[0].Shear[0];
        static ResponseSpectrumAnalysis Two(double second) => new(Direction.X, [Peak(1, 3), Peak(second, 4)], 0.05);
        static ModalPeak Peak(double period, double shear) => new(period, 1, 0.5, 1, new FloorResponse([new([0], [0], [shear])], [], [], []));

        Assert.Equal(5, Two(0.95).Srss().Directions[0].Shear[0], 12);
        Assert.Equal(7, Cqc(1), 12);
        Close.To(Math.Sqrt(25 + 24 * 0.4730), Cqc(0.9), 1e-4);
        Close.To(5, Cqc(0.5), 0.01);
        Close.To(5, Cqc(0.02), 1e-4);
        Assert.Contains("not independent", Two(0.95).IndependenceCaveat);
        Assert.Null(Two(0.85).IndependenceCaveat);
    }

    [Fact]
    public void TooFewModesAreMarked()
    {
        var linear = Assess(Buildings.Shear(100, 1e5, 1e5, 1e5, 1e5, 1e5), new() { Modes = 1 });
        Assert.Contains("88.0 %", Result(linear, LinearResult.Cqc).Caveat);
        Assert.Equal(Check.Fail, linear.Checks.Single(check => check.Name == "modal_mass").Verdict);
    }

    // In a shear building θ = P·q / (k·h), whatever the forces.
    [Theory]
    [InlineData(30_000, Check.Pass)]
    [InlineData(10_000, Check.Flag)]
    [InlineData(6000, Check.Fail)]
    public void ThetaIsGravityOverStoreyStiffness(double stiffness, string verdict)
    {
        var linear = Assess(Buildings.Shear(100, stiffness, stiffness), new() { Behaviour = new() { Given = 3 } });
        var found = linear.Checks.FindAll(check => check is { Name: "theta", Storey: 1 });
        Assert.Equal(2, found.Count);
        Assert.All(found, check => Close.To(2000 * 3 / (stiffness * Buildings.Height), check.Value, 1e-6));
        Assert.All(found, check => Assert.Equal(verdict, check.Verdict));
    }

    // One storey on the plateau: the design drift is the elastic one, 2.44375 m/s² × m / (k·h).
    [Theory]
    [InlineData(0.005, Check.Pass)]
    [InlineData(0.001, Check.Fail)]
    public void DamageLimitationHalvesTheDesignDrift(double limit, string verdict)
    {
        var linear = Assess(Buildings.Shear(100, 20_000), new() { Behaviour = new() { Given = 4 }, DriftLimit = limit });
        var check = linear.Checks.Single(check => check is { Name: "damage_limitation", Method: LinearResult.Cqc });
        Close.To(0.5 * 2.44375 * 100 / 60_000, check.Value, 1e-6);
        Assert.Equal(verdict, check.Verdict);
    }

    [Theory]
    [InlineData(new[] { 0.69e5, 1e5 }, true)]
    [InlineData(new[] { 0.75e5, 1e5, 1e5 }, false)]
    [InlineData(new[] { 0.75e5, 1e5, 1e5, 1e5 }, true)]
    [InlineData(new[] { 0.81e5, 1e5, 1e5, 1e5 }, false)]
    public void ASoftStoreyIsFlaggedAndRulesOutLateralForces(double[] stiffness, bool soft)
    {
        var linear = Assess(Buildings.Shear(100, stiffness), new());
        Assert.Equal(soft ? [1] : [], linear.Checks.Where(check => check is { Name: "soft_storey", Verdict: Check.Flag }).Select(check => check.Storey.Value));
        Assert.Equal(soft, Result(linear, LinearResult.LateralForce).Caveat is not null);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ASoftStoreyUnderTheBehaviourFactorOfARegularBuildingIsMarked(bool regular)
    {
        var frame = new BehaviourFactor { System = StructuralSystem.All[0], Ductility = DuctilityClass.Dcm, RegularInElevation = regular };
        var linear = Assess(Buildings.Shear(100, 0.5e5, 1e5), new() { Behaviour = frame });
        Assert.Equal(regular, Result(linear, LinearResult.Cqc).Caveat?.Contains("q is too high", StringComparison.Ordinal) == true);
    }

    private static LinearAssessment Assess(PreparedModel model, StaticSettings settings) => new(ModalBasis.Of(model), Buildings.Bergen, settings);

    private static LinearResult Result(LinearAssessment linear, string method) => linear.Results.Single(result => result.Method == method);
}
