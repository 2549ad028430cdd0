namespace SeismicPipeline.Solver.Tests;

public unsafe class RepeatabilityTests
{
    [Fact]
    public void Runs_on_many_threads_give_the_same_bits_whatever_ran_before()
    {
        var model = PreparedModel.Prepare(Buildings.Wall());
        double[] Peaks(int i) => [.. model.Run(Buildings.Shaking(1 + i % 4 * 3, 300)).Directions[0].Shear];
        var expected = Enumerable.Range(0, 4).Select(Peaks).ToList();
        Parallel.For(0, 16, i => Assert.Equal(expected[(15 - i) % 4], Peaks(15 - i)));
    }

    [Fact]
    public void Every_vector_width_gives_the_same_history()
    {
        var drifts = Enum.GetValues<VectorWidth>()
            .Select(width => new PreparedModel(Buildings.Wall(), width).Run(Buildings.Shaking(3)).Directions[0].Drift[2]).ToList();
        Assert.True(drifts[0] > 0.003, "The wall should yield.");
        Assert.All(drifts, drift => Close.To(drifts[0], drift, 1e-8));
    }

    [Fact]
    public void The_time_step_allocates_nothing()
    {
        var model = PreparedModel.Prepare(Buildings.Wall());
        long Allocated(GroundMotion motion)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            model.Run(motion, new() { RecordWalls = true });
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        GroundMotion brief = Buildings.Shaking(4, 100), lengthy = Buildings.Shaking(4, 3000);
        Allocated(lengthy);

        // Less than a byte for each extra step; no object is that small.
        Assert.InRange(Allocated(lengthy) - Allocated(brief), -2900, 2900);
    }

    [Fact]
    public void Failed_steps_roll_back_exactly()
    {
        var compiled = new CompiledModel(Buildings.Wall(), Processor.Widest);
        var dynamics = new Dynamics(compiled, new DampingModel(compiled, _ => []));
        double[] Displacements(double wild)
        {
            var state = Gravity.Loaded(compiled);
            var integrator = new TimeStep(state, dynamics, alpha: 0.9, tolerance: 1e-8);
            double[] ground = Buildings.Shaking(1, 300).X.ToArray();
            for (int i = 0; i < ground.Length; i++)
            {
                // Two different failures, one of which crushes and tears every fibre on its way.
                Assert.False(i % 100 == 50 && integrator.TryAdvance(0.01, new(wild, 0)));
                Assert.True(integrator.TryAdvance(0.01, new(4 * ground[i], 0)), $"Step {i} after {wild}.");
            }

            return new Span<double>(state[compiled.Regions.Displacement], state.Unknowns).ToArray();
        }

        Assert.Equal(Displacements(double.NaN), Displacements(1e12));
    }

    [Fact]
    public void A_cancelled_run_stops() =>
        Assert.Throws<OperationCanceledException>(() => PreparedModel.Prepare(Buildings.Wall()).Run(Buildings.Shaking(1), null, new CancellationToken(true)));
}
