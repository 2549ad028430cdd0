namespace SeismicPipeline.Solver.Tests;

public class TimeHistoryTests
{
    private const double Omega = Math.Tau, Ratio = 0.05;

    private static readonly StructuralModel OneSecond = Buildings.Oscillator(new Elastic(Omega * Omega));

    public static TheoryData<string> Dampings => ["mass", "current", "initial", "committed", "modal"];

    [Theory]
    [MemberData(nameof(Dampings))]
    public void At_resonance_the_amplitude_is_the_static_one_over_twice_the_damping(string kind)
    {
        const double OnStiffness = 2 * Ratio / Omega;
        var model = kind switch
        {
            "mass" => OneSecond with { Damping = new RayleighCoefficients(2 * Ratio * Omega) },
            "current" => OneSecond with { Damping = new RayleighCoefficients(Current: OnStiffness) },
            "initial" => OneSecond with { Damping = new RayleighCoefficients(Initial: OnStiffness) },
            "committed" => OneSecond with { Damping = new RayleighCoefficients(Committed: OnStiffness) },
            _ => OneSecond with { ModalDamping = [Ratio] },
        };
        var motion = new GroundMotion(0.005, Enumerable.Range(0, 8000).Select(i => Math.Sin(Omega * 0.005 * i)).ToArray());
        foreach (double alpha in new[] { 1, 0.9 })
        {
            var peaks = PreparedModel.Prepare(model).Run(motion, new() { Alpha = alpha, CollapseDrift = 1 }).Directions[0];
            Close.To(1 / (Omega * Omega * 2 * Ratio), peaks.Displacement[0], 1e-3);
            Close.To(1 / (2 * Ratio), peaks.Shear[0], 1e-3);
            Close.To(Math.Sqrt(1 + 4 * Ratio * Ratio) / (2 * Ratio), peaks.Acceleration[0], 1e-3);
        }
    }

    [Fact]
    public void Ratios_at_two_modes_give_those_ratios()
    {
        var model = PreparedModel.Prepare(Buildings.ShearBuilding(4, 50, 8e4) with { Damping = new RayleighRatios(1, 0.03, 3, 0.05) });
        double RatioAt(Mode mode) => model.Rayleigh.Mass * mode.Period / (2 * Math.Tau) + model.Rayleigh.Committed * Math.PI / mode.Period;
        Close.To(0.03, RatioAt(model.Modes(3)[0]), 1e-9);
        Close.To(0.05, RatioAt(model.Modes(3)[2]), 1e-9);
    }

    [Theory]
    [InlineData(1.0)]
    [InlineData(0.8)]
    public void A_mode_far_too_fast_for_the_step_decays_by_the_spectral_radius(double alpha)
    {
        // Hughes, The Finite Element Method, 9.3: the radius tends to α/(2 − α). The root is double, so the decay has a linear factor.
        var stiff = PreparedModel.Prepare(Buildings.Oscillator(new Elastic(1e14)));
        var run = stiff.Run(new(0.01, new double[] { 0, 1, 0 }), new() { Alpha = alpha, Tail = 0.4, KeepHistory = true });
        double[] acceleration = run.Directions[0].History.Acceleration[0];
        double Relative(int step) => Math.Abs(acceleration[step]) / step;
        Close.To(alpha / (2 - alpha), Math.Pow(Relative(40) / Relative(30), 0.1), 0.01);
    }

    [Fact]
    public void An_impulse_leaves_the_residual_drift_of_the_energy_balance()
    {
        // Undamped and elastic-plastic: v²/2 = fy·uy/2 + fy·up, and it then swings about up for ever.
        const double Yield = 0.01, Velocity = 0.2;
        var model = PreparedModel.Prepare(Buildings.Oscillator(new ElasticPlastic(Omega * Omega, Yield, Yield)));
        var impulse = new GroundMotion(0.001, new double[] { 0, Velocity / 0.001, 0 });
        double plastic = Velocity * Velocity / (2 * Omega * Omega * Yield) - Yield / 2;
        var response = model.Run(impulse, new() { Tail = 10.7 }).Directions[0];
        Close.To(plastic + Yield, response.Drift[0], 1e-3);
        Close.To(plastic, response.ResidualDrift[0], 2e-3);
        Assert.Null(model.Run(impulse).Directions[0].ResidualDrift);
    }

    [Fact]
    public void The_usual_tolerance_which_leaves_settled_sections_alone_gives_the_peaks_of_a_far_finer_one()
    {
        var wall = PreparedModel.Prepare(Buildings.Wall());
        TimeHistoryResult usual = wall.Run(Buildings.Shaking(3)), fine = wall.Run(Buildings.Shaking(3), new() { Tolerance = 1e-12 });
        Assert.True(fine.Passes > 1.2 * usual.Passes && fine.Directions[0].Drift[2] > 0.003, "The wall should yield, and iterate longer.");
        Close.To(fine.Directions[0].Displacement[2], usual.Directions[0].Displacement[2], 1e-5);
        Close.To(fine.Directions[0].Shear[0], usual.Directions[0].Shear[0], 1e-5);
    }

    [Fact]
    public void A_run_stops_at_the_first_converged_step_past_the_collapse_drift()
    {
        var run = PreparedModel.Prepare(Buildings.Wall()).Run(Buildings.Shaking(12), new() { CollapseDrift = 0.02, KeepHistory = true, Tail = 1 });
        var history = run.Directions[0].History;
        Assert.Equal(RunStatus.Collapsed, run.Status);
        Assert.InRange(run.Directions[0].Drift.Max(), 0.02, 0.023);
        Assert.All(history.Drift, storey => Assert.True(storey.SkipLast(1).Max(Math.Abs) < 0.02));
        Assert.Null(run.Directions[0].ResidualDrift);
    }

    [Fact]
    public void A_step_without_equilibrium_is_unconverged_and_never_a_collapse()
    {
        // The massless node between two springs has nothing to hold it once both have broken.
        var brittle = new MinMax(new Elastic(100), -0.01, 0.01);
        var model = new StructuralModel
        {
            Nodes = [new(1, 0, 0) { Fixed = Dofs.All }, new(2, 0, 0.5) { Fixed = ~Dofs.X, Load = new(0.1) }, new(3, 0, 1) { Fixed = ~Dofs.X, Mass = new(1) }],
            Elements = [new Link(1, 1, 2, [new(Dofs.X, brittle)]), new Link(2, 2, 3, [new(Dofs.X, new ElasticPlastic(1e3, 1e-3, 1e-5))])],
        };
        var run = PreparedModel.Prepare(model).Run(new(0.01, Enumerable.Repeat(-2.0, 100).ToArray()), new() { CollapseDrift = 0.05 });
        Assert.Equal(RunStatus.Unconverged, run.Status);
        Assert.True(run.Retried);
        Assert.Contains("No equilibrium", run.Reason, StringComparison.Ordinal);
        Assert.InRange(run.Directions[0].Drift[0], 0.005, 0.05);
    }

    [Fact]
    public void A_walls_base_strains_fit_its_curvature_and_its_shear_is_the_base_shear()
    {
        var run = PreparedModel.Prepare(Buildings.Wall()).Run(Buildings.Shaking(2), new() { RecordWalls = true });
        var (wall, strains) = (run.Walls[0], run.Walls[0].Base);
        Close.To(run.Directions[0].Shear[0], wall.Storeys[0].ShearX, 1e-9);
        Close.To(1.9 * strains.Curvature, strains.ConcreteCompression + strains.SteelTension, 0.05);
    }

    [Fact]
    public void Vertical_shaking_adds_to_the_axial_force()
    {
        var column = Buildings.Cantilever(3, 1, id => new ElasticBeamColumn(id, 0, 1, new(30e6, 1, 1)), load: 100);
        var model = column with { Nodes = [column.Nodes[0], column.Nodes[1] with { Mass = new(10, 10) }], Walls = [new("C", [1])] };
        double[] ramp = [.. Enumerable.Range(0, 201).Select(i => i / 100.0)];
        var run = PreparedModel.Prepare(model).Run(new(0.01, default) { Vertical = ramp }, new() { RecordWalls = true });
        Close.To(100 + 10 * 2, run.Walls[0].Storeys[0].Axial, 1e-3);
    }
}
