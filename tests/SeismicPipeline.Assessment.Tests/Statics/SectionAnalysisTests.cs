using SeismicPipeline.Solver;

namespace SeismicPipeline.Assessment.Tests;

/// <summary>A 300 by 500 mm section with 1500 mm² of steel at a depth of 450 mm, and optionally as much at 50 mm.</summary>
public class SectionAnalysisTests
{
    private const double Width = 0.3, Height = 0.5, Depth = 0.45, Bars = 1500e-6, Fc = 30e3, Fy = 500e3, Es = 200e6;

    private static readonly KentParkConcrete ParabolaRectangle = new(Fc, 0.002, Fc, 0.0035);
    private static readonly BilinearSteel Steel = new(Fy, Es, 0);

    [Theory]
    [InlineData(0)]
    [InlineData(200)]
    public void CracksAtTheTransformedSectionsMoment(double axial)
    {
        const double Ec = 30e6, Fct = 3000;
        double area = Width * Height + 2 * Bars * Es / Ec, inertia = Width * Math.Pow(Height, 3) / 12 + 2 * Bars * Es / Ec * 0.2 * 0.2;
        var curve = Follow(Beam(new PopovicsConcrete(40e3, 0.002, 0.0035, Ec, Fct, Fct / Ec), top: true), axial);
        double moment = (Fct + axial / area) * inertia / (Height / 2);
        Close.To(moment, curve[SectionEvent.Cracking].State.Moment, 0.003);
        Close.To(moment / (Ec * inertia), curve[SectionEvent.Cracking].State.Curvature, 0.003);
    }

    // With the neutral axis at c, the top strain is η × 0.002, and the parabola gives fc·b·c·(η − η²/3) at c·(4 − η)/(12 − 4η) from the top.
    [Theory]
    [InlineData(0.17)]
    [InlineData(0.19)]
    public void YieldsWhereTheParabolicBlockSaysSo(double c)
    {
        double curvature = Fy / Es / (Depth - c), eta = curvature * c / 0.002;
        double block = Fc * Width * c * (eta - eta * eta / 3), arm = Height / 2 - c * (4 - eta) / (12 - 4 * eta);
        var yield = Follow(Beam(ParabolaRectangle), block - Bars * Fy)[SectionEvent.FirstYield];
        Assert.Equal("steel in tension", yield.Cause);
        Close.To(curvature, yield.State.Curvature, 0.003);
        Close.To(block * arm + Bars * Fy * 0.2, yield.State.Moment, 0.003);
    }

    // The parabola-rectangle block is 17/21·fc·b·c, at 99/238·c from the top.
    [Fact]
    public void CrushesAtTheUltimateMomentOfTheStressBlock()
    {
        double c = Bars * Fy / (17.0 / 21 * Fc * Width);
        var ultimate = Follow(Beam(ParabolaRectangle), 0)[SectionEvent.Ultimate];
        Assert.Equal("concrete crushing", ultimate.Cause);
        Close.To(Bars * Fy * (Depth - 99.0 / 238 * c), ultimate.State.Moment, 0.003);
        Close.To(0.0035 / c, ultimate.State.Curvature, 0.02);
    }

    [Fact]
    public void InteractionPassesThroughTheHandCalculatedPoints()
    {
        double c = Depth * 0.0035 / (0.0035 + Fy / Es), block = 17.0 / 21 * Fc * Width * c;
        var points = InteractionCurve.Of(new BentSection(Beam(ParabolaRectangle, top: true), 0, new())).ToList();
        SectionState Named(string name) => points.Single(point => point.Name == name).State;
        Close.To(block, Named(InteractionCurve.Balanced).Axial, 0.003);
        Close.To(block * (Height / 2 - 99.0 / 238 * c) + 2 * Bars * Fy * 0.2, Named(InteractionCurve.Balanced).Moment, 0.003);
        Close.To(-2 * Bars * Fy, Named(InteractionCurve.Tension).Axial, 1e-6);
        Close.To(Fc * Width * Height + 2 * Bars * Es * 0.002, Named(InteractionCurve.Compression).Axial, 1e-6);
        Assert.All(points.Zip(points.Skip(1)), pair => Assert.True(pair.Second.State.Axial >= pair.First.State.Axial - 1e-6));
    }

    [Fact]
    public void EachLimitCanGovern()
    {
        Assert.Equal("steel rupture", Follow(Beam(ParabolaRectangle), 0, new(Steel: 0.005))[SectionEvent.Ultimate].Cause);
        Assert.Equal("concrete at its peak strain", Follow(Beam(ParabolaRectangle), 2500)[SectionEvent.FirstYield].Cause);

        var softening = Follow(Beam(new KentParkConcrete(Fc, 0.002, 0, 0.02)), 1000);
        Assert.Contains("85 %", softening[SectionEvent.Ultimate].Cause);
        Close.To(0.85 * softening[SectionEvent.Peak].State.Moment, softening[SectionEvent.Ultimate].State.Moment, 1e-4);
    }

    [Fact]
    public void AConfinedCoreOutlastsItsCover()
    {
        PopovicsConcrete cover = new(Fc, 0.002, 0.0035, 30e6), core = new(1.3 * Fc, 0.005, 0.012, 30e6);
        var plain = Beam(cover, top: true);
        var confined = plain with { Fibres = [.. plain.Fibres.Select(f => f.Material == cover && Math.Abs(f.Y) < 0.23 ? f with { Material = core } : f)] };
        var curve = Follow(confined, 1000);
        Assert.Equal("confined concrete crushing", curve[SectionEvent.Ultimate].Cause);
        Close.To(-0.0035, curve[SectionEvent.Spalling].State.StrainAt(0.24975), 1e-4);
        Close.To(-0.012, curve[SectionEvent.Ultimate].State.StrainAt(0.22975), 1e-4);
        Assert.True(curve.Ductility > 2 * Follow(plain, 1000).Ductility);
        Assert.All(curve.Points, point => Close.To(1000, point.Axial, 1e-6));

        // The interaction curve counts on the cover, which the core's own limits would have crushed.
        Assert.True(InteractionCurve.Of(new BentSection(confined, 0, new())).Last().State.Axial > Fc * Width * Height);
        Close.To(-0.0035,
            InteractionCurve.Of(new BentSection(confined, 0, new())).Single(p => p.Name == InteractionCurve.Balanced).State.StrainAt(0.24975), 1e-6);
    }

    [Fact]
    public void TurningSectionAndBendingTogetherChangesNothing()
    {
        var random = new Random(8);
        var flanged = new FibreSection([.. Beam(ParabolaRectangle, layers: 50).Fibres, new(ParabolaRectangle, 0.01, 0.2, 0.3)]);
        var expected = Follow(flanged, 300)[SectionEvent.Ultimate].State;
        Assert.True(Math.Abs(expected.CrossMoment) > 10);
        for (int i = 0; i < 5; i++)
        {
            double degrees = 360 * random.NextDouble();
            var (sin, cos) = double.SinCosPi(degrees / 180);
            var turned = new FibreSection([.. flanged.Fibres.Select(f => f with { Y = f.Y * cos - f.Z * sin, Z = f.Y * sin + f.Z * cos })]);
            var found = MomentCurvature.Follow(new BentSection(turned, degrees, new()), 300)[SectionEvent.Ultimate].State;
            Close.To(expected.Curvature, found.Curvature, 1e-5);
            Close.To(expected.Moment, found.Moment, 1e-5);
            Close.To(expected.CrossMoment, found.CrossMoment, 1e-5);
        }
    }

    [Fact]
    public void LimitsOfTheMethodAreNamed()
    {
        var (tension, compression) = new BentSection(Beam(ParabolaRectangle), 0, new()).AxialCapacity();
        Close.To(Bars * Fy, tension, 1e-6);
        Close.To(Fc * Width * Height + Bars * Fy, compression, 1e-6);
        Assert.Null(Follow(Beam(ParabolaRectangle), 1.01 * compression));
        Assert.Contains("axial load alone", Follow(Beam(ParabolaRectangle), 0.99 * compression).Caveat);
        Assert.Contains("finer mesh", Follow(Beam(ParabolaRectangle, layers: 8), 0).Caveat);
        Assert.Contains("no ultimate point", Follow(new FibreSection([new(new Elastic(Es), 1, 1), new(new Elastic(Es), 1, -1)]), 0).Caveat);
    }

    [Fact]
    public void RequiredDuctilityMatchesPublishedValues() => new CurvatureDemandCase().Verify();

    [Fact]
    public void RequiredDuctilityRisesBelowTheCornerPeriod() => Assert.Equal(1 + 2 * 2 * 2, new CurvatureDemand(3, 0.3, 0.6, SteelClass.C).Ductility, 10);

    private static MomentCurvature Follow(FibreSection section, double axial, StrainLimits limits = null) =>
        MomentCurvature.Follow(new BentSection(section, 0, limits ?? new()), axial);

    private static FibreSection Beam(Material concrete, bool top = false, int layers = 1000) => new(
    [
        .. Enumerable.Range(0, layers).Select(i => new Fibre(concrete, Width * Height / layers, Height * ((i + 0.5) / layers - 0.5))),
        .. new[] { -0.2, 0.2 }.Take(top ? 2 : 1).Select(y => new Fibre(Steel, Bars, y)),
    ])
    { AboutCentroid = false };
}
