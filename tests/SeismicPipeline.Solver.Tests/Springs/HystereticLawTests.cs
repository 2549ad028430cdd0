namespace SeismicPipeline.Solver.Tests;

public class HystereticLawTests
{
    private static readonly TrilinearBackbone Backbone = new(500, 0.0025, 550, 0.0275, 100, 0.15);

    [Theory]
    [InlineData("materials/hysteretic.csv", 1e-6)]
    [InlineData("materials/hysteretic-pinched.csv", 1e-3)]
    [InlineData("springs/hysteretic-exhausted.csv", 1e-6)]
    [InlineData("springs/hysteretic-damaged.csv", 1e-6)]
    public void FollowsOpenSees(string file, double tolerance) => Assert.InRange(SpringCurves.Miss(file, FromArguments), 0, tolerance);

    [Fact]
    public void PartialUnloadingReturnsToTheBackboneElastically()
    {
        double[] stresses = SpringCurves.Follow(new Hysteretic(Backbone, Backbone), 0.01, 0.009, 0.0095, 0.011);
        Assert.Equal([515, 315, 415, 517], stresses.Select(stress => Math.Round(stress, 8)));
    }

    [Fact]
    public void FaultsNameTheParameter()
    {
        Assert.Null(new Hysteretic(Backbone, Backbone).Fault);
        Assert.Contains("negative backbone's strains", new Hysteretic(Backbone, Backbone with { Strain2 = 0.001 }).Fault);
        Assert.Contains("positive backbone's stresses", new Hysteretic(Backbone with { Stress1 = double.NaN }, Backbone).Fault);
        Assert.Contains("pinching", new Hysteretic(Backbone, Backbone, PinchStrain: 1.2).Fault);
        Assert.Contains("damage", new Hysteretic(Backbone, Backbone, EnergyDamage: -1).Fault);
    }

    private static Hysteretic FromArguments(double[] a) => new(
        new(a[0], a[1], a[2], a[3], a[4], a[5]), new(-a[6], -a[7], -a[8], -a[9], -a[10], -a[11]), a[12], a[13], a[14], a[15], a[16]);
}
