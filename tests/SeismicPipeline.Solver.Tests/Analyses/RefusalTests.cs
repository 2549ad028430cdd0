namespace SeismicPipeline.Solver.Tests;

/// <summary>A model that cannot give a true answer is refused before any run.</summary>
public class RefusalTests
{
    private static readonly StructuralModel Wall = Buildings.Wall();

    private static readonly Dictionary<string, StructuralModel> Faulty = new()
    {
        ["mechanism: nothing holds node"] = WithNode(0, node => node with { Fixed = Dofs.X | Dofs.Y }),
        ["nothing holds node 9 along x"] = Wall with { Nodes = [.. Wall.Nodes, new(9, 5, 5)] },
        ["no horizontal mass"] = Wall with { Nodes = [.. Wall.Nodes.Select(node => node with { Mass = default })] },
        ["Element 1 fails under gravity"] = Buildings.Cantilever(3, 1, id => Wall.Elements[0] with { Geometry = Geometry.Linear }, load: 21000),
        ["buckles under gravity: node 1"] =
            Buildings.Cantilever(3, 1, id => new ElasticBeamColumn(id, 0, 1, new(1e6, 1, 1e-3)) { Geometry = Geometry.PDelta }, load: 400),
        ["node 2 gives way along x"] = Buildings.Oscillator(new ElasticPlastic(100, 0.01, 0.01)) is var weak
            ? weak with { Nodes = [weak.Nodes[0], weak.Nodes[1] with { Load = new(2) }] }
            : null,
        ["Node 2 is defined twice"] = Wall with { Nodes = [.. Wall.Nodes, new(2, 1, 1)] },
        ["Node 1 has a negative mass"] = WithNode(1, node => node with { Mass = new(-1) }),
        ["Node 1 has a coordinate, mass or load that is not a finite number"] = WithNode(1, node => node with { X = double.NaN }),
        ["Element 2 has no length"] = WithNode(2, node => node with { Y = 3 }),
        ["Element 3 joins node 3, which does not exist"] = Wall with { Nodes = [.. Wall.Nodes.Take(3)] },
        ["A tie names node 8"] = Wall with { Ties = [new(1, 8, Dofs.X)] },
        ["Floor node 1 is not above"] = Wall with { Floors = [0, 2, 1] },
        ["Damping is set at mode 4, but the model has only 3"] = Wall with { Damping = new RayleighRatios(1, 0.05, 4, 0.05) },
        ["Write 5 % as 0.05"] = Wall with { Damping = new RayleighRatios(1, 5, 2, 5) },
        ["feed energy"] = Wall with { Damping = new RayleighCoefficients(0.5, Initial: -0.001) },
        ["negative damping"] = Wall with { Damping = new RayleighRatios(1, 0.2, 2, 0.001) },
        ["its modulus is not above the secant"] = WithSection(new([new(new PopovicsConcrete(35600, 0.002, 0.006, 32838), 1, 0)])),
        ["Element 1 has a section without axial or bending stiffness"] = WithSection(new([new(Buildings.Steel, 1, 0)])),
    };

    public static TheoryData<string> Messages => [.. Faulty.Keys];

    [Theory]
    [MemberData(nameof(Messages))]
    public void The_message_names_the_fault(string message) =>
        Assert.Contains(message, Assert.Throws<ModelException>(() => PreparedModel.Prepare(Faulty[message])).Message, StringComparison.Ordinal);

    [Fact]
    public void A_motion_with_a_gap_or_in_the_wrong_direction_is_refused()
    {
        var model = PreparedModel.Prepare(Wall);
        Assert.Throws<ArgumentException>(() => model.Run(new(0.01, new[] { 0, double.NaN })));
        Assert.Throws<ArgumentException>(() => model.Run(new(0.01, new double[5]) { Y = new double[5] }));
    }

    private static StructuralModel WithNode(int id, Func<Node, Node> change) =>
        Wall with { Nodes = [.. Wall.Nodes.Select(node => node.Id == id ? change(node) : node)] };

    private static StructuralModel WithSection(FibreSection section) =>
        Buildings.Cantilever(3, 1, id => new FibreBeamColumn(id, 0, 1, [section, section, section]));
}
