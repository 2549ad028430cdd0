using SeismicPipeline.Solver;

namespace SeismicPipeline.Assessment.Tests;

/// <summary>Small models whose response is known in closed form.</summary>
internal static class Buildings
{
    public const double Height = 3;

    public static TargetSpectrum Bergen { get; } = TargetSpec.Eurocode(1, "C", 0.85).Build();

    /// <summary>Equal floors on columns that cannot turn at their ends, each with the given storey stiffness.</summary>
    public static PreparedModel Shear(double mass, params double[] stiffness) => PreparedModel.Prepare(new StructuralModel
    {
        Nodes =
        [
            new Node(0, 0, 0) { Fixed = Dofs.Planar },
            .. stiffness.Select((_, i) => new Node(i + 1, 0, Height * (i + 1)) { Fixed = Dofs.Rz, Mass = new(X: mass), Load = new(Y: -10 * mass) }),
        ],
        Elements = [.. stiffness.Select((k, i) => new ElasticBeamColumn(i + 1, i, i + 1, new ElasticSection(1e6, 100, k * Math.Pow(Height, 3) / 12e6)))],
    });

    /// <summary>Cantilever walls under rigid floors of 100 t, with a radius of gyration of 5 m about the origin.</summary>
    /// <param name="walls">The section's local y lies along the model's x.</param>
    public static StructuralModel Walled(int storeys, params (double X, double Y, Section Section)[] walls)
    {
        List<Node> nodes = [];
        List<Element> elements = [];
        List<RigidFloor> floors = [];
        for (int floor = 0; floor <= storeys; floor++)
        {
            int centre = 100 * floor;
            nodes.AddRange(walls.Select((wall, w) => new Node(centre + w + 1, wall.X, wall.Y, floor * Height) { Fixed = floor == 0 ? Dofs.All : Dofs.None }));
            if (floor > 0)
            {
                nodes.Add(new Node(centre, 0, 0, floor * Height) { Fixed = Dofs.Z | Dofs.Rx | Dofs.Ry, Mass = new(X: 100, Y: 100, Rz: 2500) });
                floors.Add(new RigidFloor(centre, [.. walls.Select((_, w) => centre + w + 1)]));
                elements.AddRange(walls.Select(Element (wall, w) => wall.Section is ElasticSection elastic
                    ? new ElasticBeamColumn(centre + w + 1, centre + w - 99, centre + w + 1, elastic) { Orientation = new(0, 1, 0) }
                    : new FibreBeamColumn(centre + w + 1, centre + w - 99, centre + w + 1, [wall.Section, wall.Section, wall.Section])
                    { Orientation = new(0, 1, 0) }));
            }
        }

        return new StructuralModel
        {
            IsSpatial = true,
            Nodes = nodes,
            Elements = elements,
            RigidFloors = floors,
            Walls = [.. walls.Select((_, w) => new Wall($"W{w + 1}", [.. Enumerable.Range(1, storeys).Select(floor => 100 * floor + w + 1)]))],
        };
    }

    /// <summary>A curve through the given roof displacements and base shears, of a building of one storey.</summary>
    public static CapacityCurve Curve(PushoverEnd end, params (double Roof, double Shear)[] points) => new(
        "given", new PushoverSettings([1], 1, 1),
        new PushoverResult([.. points.Prepend((0, 0)).Select(p => new PushoverPoint(p.Item1, p.Item2, [p.Item1 / Height]))], end));
}
