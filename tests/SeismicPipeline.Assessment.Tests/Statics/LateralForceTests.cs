namespace SeismicPipeline.Assessment.Tests;

public class LateralForceTests
{
    [Fact]
    public void ReproducesTheGermanExample()
    {
        var target = new TargetSpec(
            new Dictionary<string, string> { ["code"] = "EC8-DE", ["ground"] = "C-S", ["sapr"] = "1.725", ["importance"] = "1.2" }).Build();
        double[] masses = [42_482 / 9.81, 41_428 / 9.81, 42_951 / 9.81, 44_457 / 9.81];
        var forces = LateralForces.Of(new DesignAction(target, 1.5), 0.3, masses, [5.7, 9.8, 13.9, 18.0], correction: 1);
        Assert.Equal(1.587, forces.Acceleration, 3);
        Close.To(27_715, forces.BaseShear, 1e-4);
        Assert.All(new[] { 3281.0, 5501, 8090, 10_843 }.Zip(forces.Forces), pair => Close.To(pair.First, pair.Second, 2e-4));
    }

    [Theory]
    [InlineData(1.2, 3, 0.85)]
    [InlineData(1.21, 3, 1)]
    [InlineData(0.5, 2, 1)]
    public void LambdaNeedsAShortPeriodAndThreeStoreys(double period, int storeys, double lambda)
    {
        double[] ones = [.. Enumerable.Repeat(1.0, storeys)];
        Assert.Equal(lambda, LateralForces.Of(new DesignAction(Buildings.Bergen, 1.5), period, ones, ones).Correction);
    }

    [Theory]
    [InlineData("C", 2.0, false)]
    [InlineData("C", 2.01, true)]
    [InlineData("A", 1.59, false)]
    [InlineData("A", 1.61, true)]
    public void SaysSoAboveItsPeriodLimit(string ground, double period, bool outside) =>
        Assert.Equal(outside, LateralForces.Of(new DesignAction(TargetSpec.Eurocode(1, ground, 1).Build(), 1.5), period, [1], [1]).Caveat is not null);

    [Theory]
    [InlineData("frame", "Dcm", 4, true, true, 2, 3.9)]
    [InlineData("frame", "Dch", 1, true, true, 2, 4.95)]
    [InlineData("frame", "Dch", 4, false, false, 2, 4.14)]
    [InlineData("frame", "Dcl", 4, true, true, 2, 1.5)]
    [InlineData("coupled_walls", "Dch", 4, true, true, 2, 5.4)]
    [InlineData("uncoupled_walls", "Dcm", 4, true, true, 1, 2.0)]
    [InlineData("torsionally_flexible", "Dcm", 4, false, false, 0.2, 1.5)]
    [InlineData("steel_frame", "Dch", 4, true, true, 0.2, 6.5)]
    public void BehaviourFactorFollowsTheCodesTables(string system, string ductility, int storeys, bool plan, bool elevation, double aspect, double q)
    {
        var behaviour = new BehaviourFactor
        {
            System = System(system),
            Ductility = Enum.Parse<DuctilityClass>(ductility),
            RegularInPlan = plan,
            RegularInElevation = elevation,
            WallAspect = aspect,
        };
        Assert.Equal(q, behaviour.Value(storeys), 10);
    }

    private static StructuralSystem System(string name) => StructuralSystem.All.Single(system => system.Name == name);
}
