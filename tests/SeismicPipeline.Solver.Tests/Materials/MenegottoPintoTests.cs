namespace SeismicPipeline.Solver.Tests;

/// <summary>The kernel skips the curve where it is straight. Here it is held against the equations written out, which skip nothing.</summary>
public class MenegottoPintoTests
{
    [Fact]
    public void Random_bars_follow_the_published_equations_through_small_cycles_and_large()
    {
        var random = new Random(1);
        double Between(double low, double high) => low + (high - low) * random.NextDouble();
        for (int bar = 0; bar < 400; bar++)
        {
            var isotropic = bar % 3 == 0 ? new IsotropicHardening(Between(0, 0.05), Between(1, 5), Between(0, 0.05), Between(1, 5)) : null;
            var steel = new MenegottoPinto(Between(2e5, 6e5), 2e8, Between(0, 0.1), Between(10, 30), Between(0, 0.95), Between(0.05, 0.3), isotropic);
            var (probe, plain) = (new MaterialProbe(steel), new PlainSteel(steel));
            double reach = steel.YieldStress / steel.Modulus * Between(0.5, bar % 4 == 0 ? 10 : 1.5), strain = 0;
            for (int turn = 1; turn <= 30; turn++)
            {
                double step = (Between(-reach, reach) * Math.Min(1, turn / 15.0) - strain) / 8;
                for (int i = random.Next(8); i < 8; i++)
                {
                    Assert.Equal(plain.MoveTo(strain += step), probe.Trial(strain).Stress, 2e-7 * steel.YieldStress);
                    probe.Commit();
                }
            }
        }
    }

    /// <summary>Filippou, Popov and Bertero (1983).</summary>
    private sealed class PlainSteel(MenegottoPinto steel)
    {
        private double strain, stress, sense, reversalStrain, reversalStress, max, min, span, r;

        public double MoveTo(double next)
        {
            var (fy, e, b, r0, cr1, cr2, iso) = steel;
            double yield = fy / e;
            if (Math.Sign(next - strain) != sense)
            {
                bool first = sense == 0;
                (sense, reversalStrain, reversalStress) = (Math.Sign(next - strain), strain, stress);
                (max, min) = (Math.Max(max, Math.Max(strain, yield)), Math.Min(min, Math.Min(strain, -yield)));
                double growth = first || iso is null ? 0
                    : (sense < 0 ? iso.A1 : iso.A3) * Math.Pow((max - min) / (2 * (sense < 0 ? iso.A2 : iso.A4) * yield), 0.8);

                // Where the elastic line through the reversal meets σ = b·E·ε ± (1 − b)·fy.
                double corner = (sense * (1 - b) * fy * (1 + growth) - stress + e * strain) / ((1 - b) * e);
                double xi = Math.Abs((sense > 0 ? max : min) - corner) / yield;
                (span, r) = (corner - strain, r0 * (1 - cr1 * xi / (cr2 + xi)));
            }

            double travel = (strain = next) - reversalStrain;
            return stress = reversalStress + e * travel * (b + (1 - b) / Math.Pow(1 + Math.Pow(Math.Abs(travel / span), r), 1 / r));
        }
    }
}
