namespace SeismicPipeline.Solver;

/// <summary>Finds a model's floors, and states their motion in terms of the nodes'. Level 0 is the base.</summary>
internal sealed class Floors
{
    /// <summary>Nodes within a millimetre of each other's height are on one floor.</summary>
    public const double SameHeight = 1e-3;

    private readonly NodeIndex nodes;
    private readonly List<Floor> floors = [];

    public Floors(CompiledModel model)
    {
        nodes = model.Nodes;
        var horizontal = model.Masses.Where(mass => mass.Dof < nodes.Vertical).ToList();
        if (horizontal.Count == 0)
        {
            throw new ModelException("The model has no horizontal mass that can move, so an earthquake would not load it. Give its floors or nodes a mass.");
        }

        if (model.Description.Floors.Count > 0)
        {
            AddListed(model.Description.Floors);
        }
        else
        {
            AddFound(model, horizontal);
        }

        if (floors.Count < 2)
        {
            throw new ModelException(
                "The model has no floor above its base, so no drift can be read. "
                + $"{(nodes.Vertical == 1 ? "Y" : "Z")} is up in this model: check the heights of the masses, or list the floors.");
        }

        // A mass counts with the nearest floor, and halfway between two with the upper.
        var masses = model.Masses.ToLookup(mass =>
            Enumerable.Range(0, floors.Count).Reverse().MinBy(i => Math.Abs(floors[i].Height - nodes.Height(mass.Node))));
        for (int i = 0; i < floors.Count; i++)
        {
            floors[i] = floors[i] with { Masses = [.. masses[i]] };
        }

        Levels = [.. Enumerable.Range(1, floors.Count - 1).Select(i => Describe(model, i))];
    }

    /// <summary>Those above the base.</summary>
    public IReadOnlyList<Level> Levels { get; }

    /// <summary>Whether a node is above the cut through the foot of a storey, counted from 1.</summary>
    public bool IsAbove(int node, int storey) => nodes.Height(node) > floors[storey - 1].Height + SameHeight;

    public IEnumerable<NodeTerm> Motion(int level, int direction, double factor = 1) =>
        floors[level].Nodes.Select(node => new NodeTerm(node.Node, direction, factor * node.Factor));

    /// <summary>About the vertical: the best rigid fit to the floor's nodes, or their own rotation where they are at one place.</summary>
    public IEnumerable<NodeTerm> Rotation(int level, double factor = 1)
    {
        var (x, y) = Centre(floors[level].Nodes);
        double spread = floors[level].Nodes.Sum(n => n.Factor * (Square(nodes[n.Node].X - x) + Square(nodes[n.Node].Y - y)));
        return spread < Square(SameHeight)
            ? Motion(level, 5, factor)
            : floors[level].Nodes.SelectMany(n => new NodeTerm[]
            {
                new(n.Node, 0, factor * n.Factor * (y - nodes[n.Node].Y) / spread),
                new(n.Node, 1, factor * n.Factor * (nodes[n.Node].X - x) / spread),
            });
    }

    public IEnumerable<NodeTerm> Motion(int level, int direction, PlanPoint point, double factor = 1)
    {
        var (x, y) = Centre(floors[level].Nodes);
        return Motion(level, direction, factor).Concat(Rotation(level, factor * (direction == 0 ? y - point.Y : point.X - x)));
    }

    /// <summary>
    /// Where to read a floor's acceleration. Newmark's rule gives a node without mass an acceleration that rings,
    /// so for such a node it is the mean over the floor's masses.
    /// </summary>
    public IEnumerable<NodeTerm> Acceleration(int level, int direction)
    {
        var masses = floors[level].Masses.Where(mass => mass.Dof == direction).ToList();
        bool massive = floors[level].Nodes.All(node => masses.Any(mass => mass.Node == node.Node));
        return massive || masses.Count == 0 ? Motion(level, direction) : Weights(masses).Select(node => node with { Dof = direction });
    }

    private static double Square(double value) => value * value;

    /// <summary>Each node once, with its share of the mass as the factor.</summary>
    private static List<NodeTerm> Weights(IReadOnlyList<LumpedMass> masses)
    {
        double total = masses.Sum(mass => mass.Mass);
        return [.. masses.GroupBy(mass => mass.Node).Select(node => new NodeTerm(node.Key, 0, node.Sum(mass => mass.Mass) / total))];
    }

    private (double X, double Y) Centre(IReadOnlyList<NodeTerm> weights) =>
        (weights.Sum(n => n.Factor * nodes[n.Node].X), nodes.Vertical == 1 ? 0 : weights.Sum(n => n.Factor * nodes[n.Node].Y));

    private void AddListed(IReadOnlyList<int> ids)
    {
        foreach (int id in ids)
        {
            double height = nodes.Height(nodes.Of(id));
            if (floors.Count > 0 && height <= floors[^1].Height + SameHeight)
            {
                throw new ModelException($"Floor node {id} is not above the one before it. List one node a level, the base first.", id);
            }

            floors.Add(new Floor(height, [new(nodes.Of(id), 0, 1)]));
        }
    }

    private void AddFound(CompiledModel model, List<LumpedMass> horizontal)
    {
        double ground = Enumerable.Range(0, nodes.Count).Where(node => model.Dofs[node, 0].Length == 0).DefaultIfEmpty().Min(nodes.Height);
        List<(double Height, List<LumpedMass> Masses)> found = [(ground, [])];
        foreach (var mass in horizontal.OrderBy(mass => nodes.Height(mass.Node)))
        {
            if (nodes.Height(mass.Node) > found[^1].Height + SameHeight)
            {
                found.Add((nodes.Height(mass.Node), []));
            }

            found[^1].Masses.Add(mass);
        }

        floors.AddRange(found.Select(floor => new Floor(floor.Height, Weights(floor.Masses))));
    }

    private Level Describe(CompiledModel model, int level)
    {
        var floor = floors[level];
        var horizontal = floor.Masses.Where(mass => mass.Dof < nodes.Vertical).ToList();
        var (x, y) = Centre(horizontal.Count > 0 ? Weights(horizontal) : floor.Nodes);
        double rotational = nodes.Vertical == 1 ? 0 : floor.Masses.Sum(mass => mass.Mass * mass.Dof switch
        {
            0 => Square(nodes[mass.Node].Y - y),
            1 => Square(nodes[mass.Node].X - x),
            5 => 1,
            _ => 0,
        });
        return new Level(
            floor.Height - floors[0].Height,
            floor.Height - floors[level - 1].Height,
            horizontal.Where(mass => mass.Dof == 0).Sum(mass => mass.Mass),
            rotational,
            x,
            y,
            -model.GravityLoads.Where(load => load.Dof == nodes.Vertical && IsAbove(load.Node, level)).Sum(load => load.Factor),
            [.. floor.Nodes.Select(node => (nodes[node.Node].Id, node.Factor))]);
    }

    private sealed record Floor(double Height, IReadOnlyList<NodeTerm> Nodes)
    {
        public IReadOnlyList<LumpedMass> Masses { get; init; } = [];
    }
}
