using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>Reads what engineers ask of a building (drifts, displacements, shears, accelerations) from a state, as one flat array.</summary>
internal sealed unsafe class Readout
{
    private readonly CompiledModel model;
    private readonly int storeys, directions;
    private readonly LinearMap floorMap, wallMap;

    public Readout(CompiledModel model, Floors floors)
    {
        (this.model, storeys, directions) = (model, floors.Levels.Count, model.Nodes.Vertical);
        var map = new LinearMap.Builder(model.Layout);
        void Add(int output, IEnumerable<NodeTerm> motion, Region source) =>
            model.Dofs.Combine(motion).ForEach(term => map.Add(model.Outputs[output], source[term.Equation], term.Factor));

        var displacement = model.Regions.Displacement;
        for (int s = 0; s < storeys; s++)
        {
            double perHeight = 1 / floors.Levels[s].StoreyHeight;
            for (int d = 0; d < directions; d++)
            {
                for (int place = 0; place < Places; place++)
                {
                    IEnumerable<NodeTerm> Motion(int level, double factor) =>
                        place == 0 ? floors.Motion(level, d, factor) : floors.Motion(level, d, Points[place - 1], factor);
                    Add(Drift(place, d) + s, Motion(s + 1, perHeight).Concat(Motion(s, -perHeight)), displacement);
                    Add(Displacement(place, d) + s, Motion(s + 1, 1), displacement);
                }

                Add(Acceleration(d) + s, floors.Acceleration(s + 1, d), model.Regions.Acceleration);
                map.Add(model.Outputs[Acceleration(d) + s], model.Regions.Ground + d, 1);

                // By virtual work: shift everything above the cut. At the base, that is every node that no support holds.
                bool Shifts(NodeTerm term) => term.Dof == d && (s == 0 ? model.Dofs[term.Node, d].Length > 0 : floors.IsAbove(term.Node, s + 1));
                AddForces(map, Shear(d) + s, model.Rows.Defined, Shifts, 1);
                map.Add(model.Outputs[Shear(d) + s], model.Regions.GravityFactor, LoadBelowCut(d, Shifts));
            }

            if (directions > 1)
            {
                Add(Rotation + s, floors.Rotation(s + 1), displacement);
            }
        }

        floorMap = map.Build();
        wallMap = MapWalls();
    }

    /// <summary>The drifts, at the centres and at every plan point, come first.</summary>
    public int DriftCount => Places * directions * storeys;

    public int Count => FirstWall + 5 * model.Description.Walls.Sum(wall => wall.Elements.Count);

    /// <summary>How many values there are without the walls'.</summary>
    public int FirstWall => AlignedBuffer.RoundUp(Rotation + (directions - 1) * storeys);

    private IReadOnlyList<PlanPoint> Points => model.Description.PlanPoints;

    private int Places => 1 + Points.Count;

    private int Rotation => Acceleration(directions);

    /// <summary>Enough room, before the floors are known.</summary>
    public static int Capacity(StructuralModel model)
    {
        int heights = model.Floors.Count > 0 ? model.Floors.Count : model.Nodes.Select(node => model.IsSpatial ? node.Z : node.Y).Distinct().Count();
        return heights * (4 * model.PlanPoints.Count + 9) + AlignedBuffer.Line + 5 * model.Walls.Sum(wall => wall.Elements.Count);
    }

    /// <summary>Leaves the values in the state's outputs.</summary>
    [MethodImpl(Jit.Inline)]
    public void Update(ModelState state, bool walls)
    {
        floorMap.Apply(state.Memory);
        if (walls)
        {
            wallMap.Apply(state.Memory);
        }
    }

    public double[] Read(ModelState state)
    {
        Update(state, walls: true);
        return new Span<double>(state[model.Outputs], Count).ToArray();
    }

    /// <summary>Where the lowest storey's value is. Place 0 is the floors' centre, and the plan points follow.</summary>
    public int Drift(int place, int direction) => (place * directions + direction) * storeys;

    public int Displacement(int place, int direction) => DriftCount + Drift(place, direction);

    public int Shear(int direction) => 2 * DriftCount + direction * storeys;

    public int Acceleration(int direction) => Shear(directions + direction);

    /// <summary>One value for each storey, from the lowest's index.</summary>
    public TValue[] ByStorey<TValue>(TValue[] values, int first) => values[first..(first + storeys)];

    public StoreyValues Storeys(double[] values, int direction) =>
        new(ByStorey(values, Displacement(0, direction)), ByStorey(values, Drift(0, direction)), ByStorey(values, Shear(direction)));

    public FloorResponse Response(double[] values)
    {
        int at = FirstWall - 5;
        WallForces Next() => new(values[at += 5], values[at + 1], values[at + 2], values[at + 3], values[at + 4]);
        return new(
            [.. Enumerable.Range(0, directions).Select(d => Storeys(values, d))],
            directions > 1 ? ByStorey(values, Rotation) : [],
            [.. Points.SelectMany((point, i) => Enumerable.Range(0, directions).Select(d =>
                new PointResponse(point.Name, (Direction)d, ByStorey(values, Drift(i + 1, d)), ByStorey(values, Displacement(i + 1, d)))))],
            [.. model.Description.Walls.Select(wall => new WallResponse(wall.Name, [.. wall.Elements.Select(_ => Next())]))]);
    }

    /// <summary>The force that the rows put on the chosen degrees of freedom together.</summary>
    private void AddForces(LinearMap.Builder map, int output, IEnumerable<Row> rows, Func<NodeTerm, bool> chosen, double factor)
    {
        foreach (var row in rows)
        {
            if (row.Terms.Where(chosen).Sum(term => term.Factor) is var share && Math.Abs(share) > 1e-12)
            {
                map.Add(model.Outputs[output], model.Rows.Force[row.Index], factor * share);
            }
        }
    }

    /// <summary>The rows leave out the share of a member's own load that goes straight to its end below the cut.</summary>
    private double LoadBelowCut(int direction, Func<NodeTerm, bool> shifts) => model.Description.Elements
        .Where(member => model.Elements.Loads.ContainsKey(member.Id))
        .Where(member => shifts(new(model.Nodes.Of(member.Start), direction, 1)) || shifts(new(model.Nodes.Of(member.End), direction, 1)))
        .SelectMany(member => model.Elements.Loads[member.Id]).Where(term => term.Dof == direction && !shifts(term)).Sum(term => term.Factor);

    /// <summary>Signs are such that a push along an axis gives a positive shear and moment.</summary>
    private LinearMap MapWalls()
    {
        var map = new LinearMap.Builder(model.Layout);
        var rowsOf = model.Rows.Defined.ToLookup(row => row.Element.Id);
        (int Dof, double Sign)[] forces = directions == 1 ? [(0, -1), (2, 0), (5, 1), (3, 0), (1, -1)] : [(0, -1), (1, -1), (4, -1), (3, 1), (2, -1)];
        int output = FirstWall;
        foreach (var rows in model.Description.Walls.SelectMany(wall => wall.Elements).Select(id => rowsOf[id]))
        {
            var element = rows.First().Element;
            int foot = new[] { element.Start, element.End }.Select(model.Nodes.Of).MinBy(model.Nodes.Height);
            foreach (var (dof, sign) in forces)
            {
                // The rows leave out the share of the member's own load that goes straight to this node.
                bool AtFoot(NodeTerm term) => term.Node == foot && term.Dof == dof;
                double load = model.Elements.Loads.GetValueOrDefault(element.Id)?.Where(AtFoot).Sum(term => term.Factor) ?? 0;
                map.Add(model.Outputs[output], model.Regions.GravityFactor, -sign * load);
                AddForces(map, output++, rows, AtFoot, sign);
            }
        }

        return map.Build();
    }
}
