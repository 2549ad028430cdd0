namespace SeismicPipeline.Solver.Tests;

public class MaterialPropertyTests
{
    public static TheoryData<string> Names => [.. SampleMaterials.All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_tangent_is_the_slope_of_the_stress(string name)
    {
        var (material, reach) = SampleMaterials.All[name];
        double modulus = new MaterialProbe(material).Trial(0).Tangent, h = 1e-6 * reach;
        foreach (double[] path in Paths(reach))
        {
            var probe = new MaterialProbe(material);
            foreach (double strain in path)
            {
                // The central difference or, at a kink, the slope on one side.
                double above = probe.Trial(strain + h).Stress, below = probe.Trial(strain - h).Stress;
                var (stress, tangent) = probe.Trial(strain);
                double miss = new[] { (above - below) / 2, above - stress, stress - below }.Min(rise => Math.Abs(rise / h - tangent));
                Assert.True(miss <= 2e-4 * modulus, $"At {strain} the tangent {tangent} misses by {miss}.");
                probe.Commit();
            }
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Trials_that_are_not_committed_leave_no_trace(string name)
    {
        var (material, reach) = SampleMaterials.All[name];
        var random = new Random(7);
        foreach (double[] path in Paths(reach))
        {
            MaterialProbe straight = new(material), disturbed = new(material);
            foreach (double strain in path)
            {
                disturbed.Trial(10 * reach * (random.NextDouble() - 0.5));
                disturbed.Trial(random.Next(4) == 0 ? double.NaN : reach * (random.NextDouble() - 0.5));
                Assert.Equal(straight.Trial(strain), disturbed.Trial(strain));
                straight.Commit();
                disturbed.Commit();
            }
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_vector_width_gives_the_same_bits(string name)
    {
        var (material, reach) = SampleMaterials.All[name];
        foreach (double[] path in Paths(reach))
        {
            var probes = Enum.GetValues<VectorWidth>().Select(width => new MaterialProbe(material, width)).ToList();
            foreach (double strain in path)
            {
                var results = probes.Select(probe => probe.Trial(strain)).Distinct().ToList();
                Assert.True(double.IsFinite(Assert.Single(results).Stress));
                probes.ForEach(probe => probe.Commit());
            }
        }
    }

    [Theory]
    [InlineData("concrete01")]
    [InlineData("concrete04")]
    [InlineData("concrete04-softening")]
    public void A_section_that_skips_its_straight_fibres_gives_the_forces_of_one_that_never_does(string name)
    {
        var (material, reach) = SampleMaterials.All[name];
        var section = new FibreSection([new(material, 1, 0.5, 0.1), new(material, 2, -0.2, 0.3), new(material, 1, -0.1, -0.7)]);
        foreach (double[] path in Paths(reach / 2))
        {
            SectionProbe skipping = new(section), sweeping = new(section);
            foreach (double strain in path)
            {
                foreach (double near in new[] { 0.9 * strain, 1.001 * strain, strain })
                {
                    sweeping.Forget();
                    SectionForces expected = sweeping.Trial(near, near * Math.Sin(1e3 * near), near),
                        actual = skipping.Trial(near, near * Math.Sin(1e3 * near), near);
                    Assert.Equal(expected.Axial, actual.Axial, 1e-6);
                    Assert.Equal(expected.MomentZ, actual.MomentZ, 1e-6);
                    Assert.Equal(expected.MomentY, actual.MomentY, 1e-6);
                }

                skipping.Commit();
                sweeping.Commit();
            }
        }
    }

    /// <summary>Seeded cycles of growing size, with small inner ones.</summary>
    private static IEnumerable<double[]> Paths(double reach) => Enumerable.Range(1, 12).Select(seed =>
    {
        var random = new Random(seed);
        List<double> path = [0];
        for (int turn = 1; turn <= 30; turn++)
        {
            double from = path[^1], swing = reach * Math.Pow(turn / 30.0, 2) * (2 * random.NextDouble() - 1);
            double to = random.Next(3) == 0 ? from + swing / 10 : swing;
            path.AddRange(Enumerable.Range(1, 5).Select(i => from + (to - from) * i / 5));
        }

        return path.Skip(1).ToArray();
    });
}
