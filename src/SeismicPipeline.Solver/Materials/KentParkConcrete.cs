using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>Kent-Scott-Park concrete without tension (OpenSees's Concrete01).</summary>
public sealed record KentParkConcrete(double Strength, double PeakStrain, double ResidualStrength, double CrushingStrain) : Material
{
    internal override string? Fault =>
        RequirePositive(("strength", Strength), ("peak strain", PeakStrain)) ?? KentParkEnvelope.Fault(PeakStrain, ResidualStrength, CrushingStrain);

    internal override bool IsConcrete => true;

    internal override Law Law => Law.Vector<KentParkLaw>(
        Law.Pack(KentParkEnvelope.Of(Strength, PeakStrain, ResidualStrength, CrushingStrain)),
        Law.Pack(new UnloadingLine<double> { Slope = 2 * Strength / PeakStrain }));
}

/// <summary>The Kent-Park envelope, with unloading and reloading along one Karsan-Jirsa line.</summary>
internal readonly unsafe struct KentParkLaw : IFibreLaw
{
    public static int HistorySize => sizeof(UnloadingLine<double>) / sizeof(double);

    public static bool HasRarePath => true;

    public static bool HasMargin => true;

    [MethodImpl(Jit.Inline)]
    public static T Margin<T>(T* history, T strain)
        where T : unmanaged, ILanes<T> => KarsanJirsa.Margin((UnloadingLine<T>*)history, strain);

    [MethodImpl(Jit.Inline)]
    public static bool Trial<T>(T* constants, FibreMemory<T> memory, T strain, out T stress, out T tangent)
        where T : unmanaged, ILanes<T>
    {
        var line = (UnloadingLine<T>*)memory.History;
        stress = KarsanJirsa.Follow(line, strain, out tangent);
        return T.AnyLess(strain, line->MinStrain);
    }

    [MethodImpl(Jit.Inline)]
    public static Correction<T> Finish<T>(T* constants, FibreMemory<T> memory, T strain, RareWork<T>* work)
        where T : unmanaged, ILanes<T>
    {
        Trial(constants, memory, strain, out T usualStress, out T usualTangent);
        var line = (UnloadingLine<T>*)memory.History;
        var c = (KentParkEnvelope<T>*)constants;
        T loads = strain < line->MinStrain;
        T stress = T.Select(loads, KentParkEnvelope.Stress(c, strain, out T slope), usualStress);
        KarsanJirsa.Unload(line, (UnloadingLine<T>*)memory.NewHistory(HistorySize), loads, strain, stress, c->PeakStrain, c->CrushingStrain, c->Modulus);
        return new(stress - usualStress, usualTangent, T.Select(loads, slope, usualTangent));
    }
}
