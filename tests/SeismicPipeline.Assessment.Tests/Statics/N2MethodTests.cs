using SeismicPipeline.Solver;

namespace SeismicPipeline.Assessment.Tests;

public class N2MethodTests
{
    private const double Plateau = 2.44375;

    // An elastic, perfectly plastic curve is its own idealisation. m* = 100 t and Γ = 1.25.
    [Theory]
    [InlineData(1.0, 50, 1)] // Beyond TC: equal displacements.
    [InlineData(0.3, 400, 1)] // Still elastic.
    [InlineData(0.3, 100 * 1.25 * Plateau / 2, 1.5)] // qu = 2 and TC/T* = 2.
    [InlineData(0.15, 100 * 1.25 * 2.07719 / 5, 3)] // qu = 5 and TC/T* = 4 would give 3.4.
    public void ABilinearCurveGivesTheAnnexsTarget(double period, double strength, double increase)
    {
        double flexibility = Math.Pow(period / (2 * Math.PI), 2), yield = strength / 100 * flexibility;
        var curve = Buildings.Curve(PushoverEnd.MaxDisplacement, (yield, strength), (1, strength * (1 + 1e-12)));
        var n2 = N2Method.Solve(curve, new EquivalentSystem(100, 1.25), Buildings.Bergen);
        Close.To(period, n2.Iterated.Period, 1e-6);
        Close.To(1.25 * increase * Buildings.Bergen.Elastic(period) * flexibility, n2.Iterated.Target, 1e-5);
        Assert.Null(n2.Caveat);
    }

    [Fact]
    public void IterationEndsWhereTheIdealisationMeetsItsOwnTarget()
    {
        var random = new Random(6);
        for (int i = 0; i < 200; i++)
        {
            double scale = 0.002 + 0.05 * random.NextDouble(), strength = 100 + 500 * random.NextDouble();
            var curve = Buildings.Curve(PushoverEnd.MaxDisplacement,
                [.. Enumerable.Range(1, 500).Select(n => (n * 1e-3, strength * n * 1e-3 / (n * 1e-3 + scale)))]);
            var last = N2Method.Solve(curve, new EquivalentSystem(100, 1.3), Buildings.Bergen).Iterated;

            // The hyperbola's own force and area at the target.
            double force = strength * last.Target / (last.Target + scale), area = strength * (last.Target - scale * Math.Log(1 + last.Target / scale));
            Close.To(force, last.YieldShear, 0.01);
            Close.To(2 * (last.Target - area / force), last.YieldDisplacement, 0.04);
        }
    }

    [Theory]
    [InlineData(PushoverEnd.StrengthLost, 10, "has lost 20 %")]
    [InlineData(PushoverEnd.Unconverged, 59, "no equilibrium")]
    [InlineData(PushoverEnd.MaxDisplacement, 59, "was stopped")]
    public void ACurveThatEndsBeforeTheTargetSaysSo(PushoverEnd end, double last, string cause)
    {
        var n2 = N2Method.Solve(Buildings.Curve(end, (0.005, 60), (0.008, last)), new EquivalentSystem(100, 1), Buildings.Bergen);
        Assert.Null(n2.AtTarget);
        Assert.Contains(cause, n2.Caveat);
        Assert.Contains("before the target", n2.Caveat);
    }

    [Fact]
    public void TheBergenShapeGivesThePublishedSystem()
    {
        var system = EquivalentSystem.Of([196.5, 193, 192, 125], [0.11, 0.35, 0.66, 1]);
        Assert.Equal(341, system.Mass, 0);
        Close.To(1.453, system.Transformation, 0.002);
    }

    [Fact]
    public void PeriodBasedDuctilityTakesTheWholeWeight()
    {
        // C₀ = 150 / 125, and the curve passes 80 % of 400 kN at 0.14 m.
        var found = PushoverDuctility.Of(Buildings.Curve(PushoverEnd.StrengthLost, (0.1, 400), (0.15, 300)), [100, 100], [0.5, 1], Math.PI / 5);
        Assert.Equal(1.2 * 2 * 0.01, found.YieldDisplacement, 12);
        Assert.Equal(0.14 / 0.024, found.Ductility, 10);
        Assert.Null(found.Caveat);
        Assert.Contains("lower bound", PushoverDuctility.Of(Buildings.Curve(PushoverEnd.MaxDisplacement, (0.1, 400), (0.15, 390)), [100], [1], 1).Caveat);
    }
}
