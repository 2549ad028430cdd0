using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>Elastic, perfectly plastic (OpenSees's ElasticPP).</summary>
public sealed record ElasticPlastic(double Modulus, double TensileYieldStrain, double CompressiveYieldStrain, double InitialStrain = 0) : Material
{
    internal override string? Fault =>
        RequirePositive(("modulus", Modulus))
        ?? Require(
            TensileYieldStrain >= 0 && CompressiveYieldStrain >= 0 && double.IsFinite(InitialStrain),
            "a yield strain is negative. Give both as magnitudes.");

    internal override Law Law => Law.Vector<ElasticPlasticLaw>(
        Law.Pack(new ElasticPlasticLaw.Constants<double> { Modulus = Modulus, Upper = TensileYieldStrain, Lower = -CompressiveYieldStrain }), [InitialStrain]);
}

/// <summary>The history is the strain at zero stress.</summary>
internal readonly unsafe struct ElasticPlasticLaw : IFibreLaw
{
    public static int HistorySize => 1;

    [MethodImpl(Jit.Inline)]
    public static bool Trial<T>(T* constants, FibreMemory<T> memory, T strain, out T stress, out T tangent)
        where T : unmanaged, ILanes<T>
    {
        var c = (Constants<T>*)constants;
        T trial = strain - *memory.History;
        T elastic = T.Min(T.Max(trial, c->Lower), c->Upper);
        T yields = (trial > c->Upper) | (trial < c->Lower);
        stress = c->Modulus * elastic;
        tangent = T.Select(yields, 0, c->Modulus);
        if (T.Any(yields))
        {
            *memory.NewHistory(HistorySize) = T.Select(yields, strain - elastic, *memory.History);
        }
        return false;
    }

    public struct Constants<T>
    {
        public T Modulus, Upper, Lower;
    }
}
