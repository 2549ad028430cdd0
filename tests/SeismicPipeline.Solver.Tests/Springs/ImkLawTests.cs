namespace SeismicPipeline.Solver.Tests;

public class ImkLawTests
{
    private static readonly ImkBackbone Backbone = new(0.03, 0.15, 0.4, 500, 1.15, 0.2);
    private static readonly ImkBilinear Intact = new(2e5, Backbone, Backbone, default, default, default);

    [Theory]
    [InlineData("materials/imk-bilinear.csv", 1e-6)]
    [InlineData("springs/imk-bilinear-asymmetric.csv", 1e-6)]
    [InlineData("springs/imk-bilinear-fracture.csv", 1e-6)]
    public void BilinearFollowsOpenSees(string file, double tolerance) => Assert.InRange(SpringCurves.Miss(file, Bilinear), 0, tolerance);

    [Theory]
    [InlineData("materials/imk-peak-oriented.csv", 1e-6)]
    [InlineData("springs/imk-peak-oriented-asymmetric.csv", 1e-6)]
    public void PeakOrientedFollowsOpenSees(string file, double tolerance) => Assert.InRange(SpringCurves.Miss(file, PeakOriented), 0, tolerance);

    [Fact]
    public void MonotonicLoadingPassesYieldCappingResidualAndFailure()
    {
        double[] forces = SpringCurves.Follow(Intact, 0.0025, 0.0325, 0.1075, 0.3, 0.41);
        Assert.Equal([500, 575, 287.5, 100, 0], forces.Select(force => Math.Round(force, 8)));
    }

    // The first excursion dissipates about 10 kN·m, and the capacity is 0.015 × 500.
    [Fact]
    public void AnExcursionBeyondTheEnergyCapacityFailsTheSpringForGood() =>
        Assert.Equal([0, 0], SpringCurves.Follow(Intact with { Strength = new(0.015, 1) }, 0.0025, 0.02, 0.018, -0.01, 0.01)[^2..]);

    [Fact]
    public void FaultsNameTheParameter()
    {
        Assert.Null(Intact.Fault);
        Assert.Contains("stiffness", (Intact with { Stiffness = 0 }).Fault);
        Assert.Contains("negative side the residual ratio", (Intact with { Negative = Backbone with { ResidualRatio = 20 } }).Fault);
        Assert.Contains("capping ratio", (Intact with { Positive = Backbone with { CappingRatio = 575 } }).Fault);
        Assert.Contains("exponent", new ImkPeakOriented(2e5, Backbone, Backbone, default, default, new(1, 0), default).Fault);
    }

    private static ImkBilinear Bilinear(double[] a) =>
        new(a[0], Side(a, 1, a[19]), Side(a, 7, a[20]), new(a[13], a[16]), new(a[14], a[17]), new(a[15], a[18]));

    private static ImkPeakOriented PeakOriented(double[] a) =>
        new(a[0], Side(a, 1, a[21]), Side(a, 7, a[22]), new(a[13], a[17]), new(a[14], a[18]), new(a[15], a[19]), new(a[16], a[20]));

    private static ImkBackbone Side(double[] a, int i, double rate) => new(a[i], a[i + 1], a[i + 2], a[i + 3], a[i + 4], a[i + 5], rate);
}
