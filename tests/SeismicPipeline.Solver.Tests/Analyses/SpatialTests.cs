namespace SeismicPipeline.Solver.Tests;

public class SpatialTests
{
    private static readonly (double X, double Y, bool AlongX)[] Symmetric = [(0, -5, true), (0, 5, true)];
    private static readonly (double X, double Y, bool AlongX)[] Irregular = [(1, -5, true), (0, 2, true), (7, 1, false)];

    [Theory]
    [InlineData(Formulation.Force)]
    [InlineData(Formulation.Displacement)]
    public void A_symmetric_building_shaken_along_one_axis_equals_its_planar_model(Formulation formulation)
    {
        StructuralModel With(StructuralModel model) =>
            model with { Elements = [.. model.Elements.Cast<FibreBeamColumn>().Select(member => member with { Formulation = formulation })] };
        var planar = PreparedModel.Prepare(With(Buildings.Wall())).Run(Buildings.Shaking(2)).Directions[0];
        var spatial = PreparedModel.Prepare(With(Building(Symmetric, 0, floorMass: 120))).Run(Buildings.Shaking(2));
        for (int storey = 0; storey < 3; storey++)
        {
            Close.To(planar.Drift[storey], spatial.Directions[0].Drift[storey], 1e-5);
            Close.To(2 * planar.Shear[storey], spatial.Directions[0].Shear[storey], 1e-5);
            Assert.InRange(spatial.Directions[1].Drift[storey] + spatial.FloorRotation[storey], 0, 1e-8);
        }
    }

    [Fact]
    public void Turning_building_and_motion_together_changes_no_result()
    {
        const double Angle = 0.6;
        double[] x = Buildings.Shaking(1).X.ToArray(), y = Buildings.Shaking(1, phase: 2).X.ToArray();
        TimeHistoryResult Run(double angle) => PreparedModel.Prepare(Building(Irregular, angle)).Run(
            new(0.01, x.Zip(y, (a, b) => Turn(a, b, angle).X).ToArray()) { Y = x.Zip(y, (a, b) => Turn(a, b, angle).Y).ToArray(), ScaleFactor = 1.5 },
            new() { KeepHistory = true, RecordWalls = true });
        TimeHistoryResult straight = Run(0), turned = Run(Angle);

        Close.To(straight.FloorRotation[2], turned.FloorRotation[2], 1e-4);
        Close.To(straight.Walls[0].Base.Curvature, turned.Walls[0].Base.Curvature, 1e-4);
        double Roof(TimeHistoryResult run, int direction, int step) => run.Directions[direction].History.Displacement[2][step];
        for (int step = 0; step < x.Length; step++)
        {
            var back = Turn(Roof(turned, 0, step), Roof(turned, 1, step), -Angle);
            Assert.Equal(Roof(straight, 0, step), back.X, 1e-5);
            Assert.Equal(Roof(straight, 1, step), back.Y, 1e-5);
        }
    }

    [Fact]
    public void Walls_balance_a_floor_force_and_a_corner_moves_with_the_floor()
    {
        var model = PreparedModel.Prepare(Building(Irregular, 0) with { PlanPoints = [new("corner", 8, 6)] });
        var response = model.LinearResponse([default, default, new(10, 20, 30)]);
        Close.To(10, response.Walls.Sum(wall => wall.Storeys[0].ShearX), 1e-8);
        Close.To(20, response.Walls.Sum(wall => wall.Storeys[0].ShearY), 1e-8);
        Close.To(response.Directions[0].Displacement[2] - 6 * response.Rotation[2], response.Points[0].Displacement[2], 1e-10);
        Close.To(response.Directions[1].Displacement[2] + 8 * response.Rotation[2], response.Points[1].Displacement[2], 1e-10);

        // The P-Δ effect adds a little to the overturning moment.
        Assert.InRange(response.Walls.Sum(wall => wall.Storeys[0].MomentX), 90, 95);
        Assert.InRange(response.Walls.Sum(wall => wall.Storeys[0].MomentY), 180, 190);
    }

    [Fact]
    public void Collapse_takes_the_worst_plan_point()
    {
        var model = Building(Irregular, 0);
        double atCentre = PreparedModel.Prepare(model).Run(Buildings.Shaking(1)).Directions.Max(direction => direction.Drift.Max());
        var withCorner = PreparedModel.Prepare(model with { PlanPoints = [new("far", -60, 60)] });
        Assert.Equal(RunStatus.Collapsed, withCorner.Run(Buildings.Shaking(1), new() { CollapseDrift = 1.1 * atCentre }).Status);
    }

    [Fact]
    public void A_member_parallel_to_its_orientation_vector_is_named()
    {
        var model = Building(Irregular, 0);
        var error = Assert.Throws<ModelException>(() => PreparedModel.Prepare(
            model with { Elements = [.. model.Elements.Cast<BeamColumn>().Select(e => e.Id == 22 ? e with { Orientation = new(0, 0, 2) } : e)] }));
        Assert.StartsWith("Element 22 is parallel to its orientation vector", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_node_that_follows_a_floor_at_another_height_is_named()
    {
        var error = Assert.Throws<ModelException>(() => PreparedModel.Prepare(Building(Irregular, 0) with { RigidFloors = [new(10, [11, 12, 23])] }));
        Assert.StartsWith("Node 23 is not at the height of node 10", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_floor_that_nothing_keeps_from_turning_is_named()
    {
        var model = Building([(0, 0, true)], 0);
        var loose = Buildings.WallSection() with { TorsionalStiffness = 0 };
        var error = Assert.Throws<ModelException>(() => PreparedModel.Prepare(
            model with { Elements = [.. model.Elements.Cast<FibreBeamColumn>().Select(e => e.Id == 31 ? e with { Sections = [loose, loose, loose] } : e)] }));
        Assert.Contains("nothing holds node 30 in rotation about z", error.Message, StringComparison.Ordinal);
    }

    private static Vector3D Turn(double x, double y, double angle) =>
        new(x * Math.Cos(angle) - y * Math.Sin(angle), x * Math.Sin(angle) + y * Math.Cos(angle));

    /// <summary>The walls of <see cref="Buildings.Wall"/> under three rigid floors. Node 10·f is the centre of floor f.</summary>
    private static StructuralModel Building((double X, double Y, bool AlongX)[] walls, double angle, double floorMass = 100)
    {
        int[] floors = [1, 2, 3], ids = [.. Enumerable.Range(1, walls.Length)];
        Node OnWall(int floor, int wall)
        {
            var at = Turn(walls[wall - 1].X, walls[wall - 1].Y, angle);
            return new(10 * floor + wall, at.X, at.Y, 3 * floor) { Fixed = floor == 0 ? Dofs.All : Dofs.None, Load = new(Z: -500) };
        }

        return new()
        {
            IsSpatial = true,
            Nodes =
            [
                .. floors.Prepend(0).SelectMany(floor => ids.Select(wall => OnWall(floor, wall))),
                .. floors.Select(f => new Node(10 * f, 0, 0, 3 * f) { Fixed = ~Dofs.Planar, Mass = new(floorMass, floorMass, Rz: 30 * floorMass) }),
            ],
            Elements = [.. floors.SelectMany(f =>
                ids.Select(w => new FibreBeamColumn(10 * f + w, 10 * f + w - 10, 10 * f + w, [.. Enumerable.Repeat(Buildings.WallSection(), 4)])
            {
                Geometry = Geometry.PDelta,
                Orientation = walls[w - 1].AlongX ? Turn(0, 1, angle) : Turn(1, 0, angle),
            }))],
            RigidFloors = [.. floors.Select(f => new RigidFloor(10 * f, [.. ids.Select(w => 10 * f + w)]))],
            Walls = [.. ids.Select(w => new Wall($"W{w}", [.. floors.Select(f => 10 * f + w)]))],
            Damping = Buildings.Wall().Damping,
        };
    }
}
