namespace SeismicPipeline.Solver.Tests;

/// <summary>Each kind of element against the closed forms of beam theory.</summary>
public class MemberTests
{
    private const double E = 30e6, Height = 4, Area = 0.2, Inertia = 0.2 * 0.25 * 0.25, EI = E * Inertia;

    private static readonly ElasticSection Plain = new(E, Area, Inertia);

    // Off its centroid on purpose: the member must still bend about it.
    private static readonly FibreSection TwoFibres = new([new(new Elastic(E), 0.1, 0.75), new(new Elastic(E), 0.1, 1.25)]);

    public static TheoryData<string> Kinds => ["elastic", "force", "force, Legendre", "displacement", "displacement, Lobatto", "resultants"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_cantilever_deflects_by_PL3_over_3EI(string kind)
    {
        var model = Buildings.Cantilever(Height, 1, id => Member(kind, id)) with { Walls = [new("W", [1])] };
        var response = PreparedModel.Prepare(model).LinearResponse([new(10)]);
        Close.To(10 * Math.Pow(Height, 3) / (3 * EI), response.Directions[0].Displacement[0], 1e-8);
        Close.To(10, response.Directions[0].Shear[0], 1e-8);
        Close.To(10, response.Walls[0].Storeys[0].ShearX, 1e-8);
        Close.To(10 * Height, response.Walls[0].Storeys[0].MomentX, 1e-8);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_uniform_load_deflects_it_by_wL4_over_8EI(string kind)
    {
        var model = PreparedModel.Prepare(Buildings.Cantilever(Height, 2, id => Member(kind, id) with { Load = new(0, 50) }));
        Close.To(50 * Math.Pow(Height, 4) / (8 * EI), AtRest(model).Displacement[0], 1e-7);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_members_own_load_reaches_its_foot(string kind)
    {
        var model = PreparedModel.Prepare(
            Buildings.Cantilever(Height, 1, id => Member(kind, id) with { Load = new(-30, 5) }, load: 100) with { Walls = [new("W", [1])] });
        var foot = model.Run(new(0.01, new double[3]), new() { RecordWalls = true }).Walls[0].Storeys[0];
        Close.To(-100 - 30 * Height, model.GravityAxialForce(1), 1e-7);
        Close.To(100 + 30 * Height, foot.Axial, 1e-7);
        Close.To(5 * Height, foot.ShearX, 1e-7);
        Close.To(5 * Height, AtRest(model).Shear[0], 1e-7);
        Close.To(5 * Height * Height / 2, foot.MomentX, 1e-7);
        Close.To(1, model.LinearResponse([new(1)]).Walls[0].Storeys[0].ShearX, 1e-7);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_vertical_load_on_raked_members_gives_no_storey_shear(string kind)
    {
        // The members rise 4 in 3, so 10 kN/m downwards is 8 along them and 6 across.
        var model = PreparedModel.Prepare(new StructuralModel
        {
            Nodes = [new(0, 0, 0) { Fixed = Dofs.All }, new(1, 3, 4) { Mass = new(1) }, new(2, 6, 8) { Mass = new(1) }],
            Elements = [Member(kind, 1) with { Load = new(-8, -6) }, Member(kind, 2) with { Load = new(-8, -6) }],
        });
        Assert.Equal([0, 0], AtRest(model).Shear, (expected, actual) => Math.Abs(actual - expected) < 1e-6);
    }

    [Theory]
    [InlineData("elastic")]
    [InlineData("force")]
    public void Shear_adds_PL_over_GA(string kind)
    {
        var model = PreparedModel.Prepare(Buildings.Cantilever(Height, 1, id => Member(kind, id, shear: 1e5)));
        Close.To(Math.Pow(Height, 3) / (3 * EI) + Height / 1e5, model.LinearResponse([new(1)]).Directions[0].Displacement[0], 1e-8);
    }

    [Theory]
    [InlineData("elastic", Geometry.PDelta)]
    [InlineData("force", Geometry.PDelta)]
    [InlineData("elastic", Geometry.Corotational)]
    [InlineData("force", Geometry.Corotational)]
    [InlineData("displacement", Geometry.Corotational)]
    public void An_axial_load_amplifies_the_sway_as_in_a_beam_column(string kind, Geometry geometry)
    {
        // Timoshenko and Gere: δ = H·(tan kL − kL)/(P·k), with k² = P/EI. The column is tall so that it hardly shortens.
        const double Tall = 40, Load = 200;
        double k = Math.Sqrt(Load / EI);
        var model = PreparedModel.Prepare(Buildings.Cantilever(Tall, 20, id => Member(kind, id) with { Geometry = geometry }, Load));
        Close.To((Math.Tan(k * Tall) - k * Tall) / (Load * k), model.LinearResponse([new(1)]).Directions[0].Displacement[0], 1e-3);
        Close.To(-Load, model.GravityAxialForce(1), 1e-6);
    }

    [Theory]
    [InlineData("elastic")]
    [InlineData("force")]
    public void Corotational_members_follow_the_elastica(string kind)
    {
        // Bisshopp and Drucker (1945): at P·L²/EI = 2 the tip of a cantilever has moved 0.4935·L across.
        const double Tall = 100;
        var model = PreparedModel.Prepare(Buildings.Cantilever(Tall, 20, id => Member(kind, id) with { Geometry = Geometry.Corotational }));
        var curve = model.Pushover(new([1], 1, 0.4935 * Tall));
        Close.To(2 * EI / (Tall * Tall), curve.Points[^1].BaseShear, 2e-3);
    }

    [Theory]
    [InlineData(Geometry.Linear)]
    [InlineData(Geometry.Corotational)]
    public void A_brace_yields_at_its_strength_times_the_cosine(Geometry geometry)
    {
        var model = new StructuralModel
        {
            Nodes = [new(1, 0, 0) { Fixed = Dofs.All }, new(2, 4, 3) { Fixed = ~Dofs.X, Mass = new(1) }],
            Elements = [new Truss(1, 1, 2, 0.01, new ElasticPlastic(200e6, 0.001, 0.001)) { Geometry = geometry }],
        };
        var curve = PreparedModel.Prepare(model).Pushover(new([1], 0.001, 0.01));
        Close.To(200e6 * 0.01 / 5 * 0.64 * 0.001, curve.Points[1].BaseShear, 2e-4);
        Close.To(2000 * 0.8, curve.Points[^1].BaseShear, 1e-3);
    }

    [Fact]
    public void A_two_node_link_carries_moment_from_its_shear_spring()
    {
        // The rotational spring sits with the shear spring, 1 m below the top.
        var link = new Link(1, 0, 1, [new(Dofs.X, new Elastic(1e9)), new(Dofs.Y, new Elastic(100)), new(Dofs.Rz, new Elastic(50))]) { ShearDistance = 0.75 };
        var model = PreparedModel.Prepare(Buildings.Cantilever(Height, 1, _ => link));
        Close.To(1 / 100.0 + 1 / 50.0, model.LinearResponse([new(1)]).Directions[0].Displacement[0], 1e-10);
    }

    [Fact]
    public void A_pushover_the_other_way_mirrors_a_symmetric_wall()
    {
        var wall = PreparedModel.Prepare(Buildings.Wall());
        var settings = new PushoverSettings([1, 2, 3], 0.002, 1);
        PushoverResult forwards = wall.Pushover(settings), backwards = wall.Pushover(settings with { Reversed = true });
        Assert.Equal(PushoverEnd.StrengthLost, forwards.End);
        Close.To(forwards.Points.Max(point => point.BaseShear), backwards.Points.Max(point => point.BaseShear), 1e-4);
        Close.To(backwards.Points[10].RoofDisplacement, 3 * backwards.Points[10].Drift.Sum(), 1e-8);
    }

    private static DirectionResponse AtRest(PreparedModel model) => model.Run(new(0.01, new double[3])).Directions[0];

    private static BeamColumn Member(string kind, int id, double? shear = null)
    {
        Section section = kind == "resultants" ? new ResultantSection(new Elastic(E * Area), new BilinearSteel(1e9, EI, 0.1)) : TwoFibres;
        var fibre = new FibreBeamColumn(id, id - 1, id, [.. Enumerable.Repeat(section with { ShearStiffnessY = shear }, 4)]);
        return kind switch
        {
            "elastic" => new ElasticBeamColumn(id, id - 1, id, Plain with { ShearStiffnessY = shear }),
            "force, Legendre" => fibre with { Integration = Integration.Legendre },
            "displacement" => fibre with { Formulation = Formulation.Displacement, Integration = Integration.Legendre },
            "displacement, Lobatto" => fibre with { Formulation = Formulation.Displacement },
            _ => fibre,
        };
    }
}
