using SeismicPipeline.Assessment;

namespace SeismicPipeline.Testing;

internal sealed class CurvatureDemandCase() : VerificationCase(Topic.Sections, "Required curvature ductility, T1 ≥ TC", "Čičak, Vlašić and Skokandić")
{
    public override IEnumerable<Figure> Figures() =>
        from given in new[]
            { (Q0: 3.6, Steel: SteelClass.C, Value: 6.2), (Q0: 3.6, Steel: SteelClass.B, Value: 9.3), (Q0: 5.4, Steel: SteelClass.C, Value: 9.8) }
        select new Figure($"q₀ {given.Q0}, class {given.Steel} steel", given.Value, new CurvatureDemand(given.Q0, 0.9, 0.6, given.Steel).Ductility, 0.005);
}
