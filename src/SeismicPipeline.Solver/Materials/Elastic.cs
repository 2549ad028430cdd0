using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>Linear elasticity, optionally with another modulus in compression.</summary>
public sealed record Elastic(double Modulus, double? CompressionModulus = null) : Material
{
    internal override string? Fault =>
        Require(double.IsFinite(Modulus) && double.IsFinite(CompressionModulus ?? 0), "its modulus is not a finite number. Give one.");

    internal bool IsLinear => (CompressionModulus ?? Modulus) == Modulus;

    internal override Law Law => Law.Vector<ElasticLaw>([Modulus, CompressionModulus ?? Modulus], []);
}

internal readonly unsafe struct ElasticLaw : IFibreLaw
{
    [MethodImpl(Jit.Inline)]
    public static bool Trial<T>(T* constants, FibreMemory<T> memory, T strain, out T stress, out T tangent)
        where T : unmanaged, ILanes<T>
    {
        T tension = constants[0], compression = constants[1];

        // At zero strain the stiffer side counts, so that a law for compression only can take up gravity.
        tangent = T.Select(strain > 0, tension, T.Select(strain < 0, compression, T.Max(tension, compression)));
        stress = tangent * strain;
        return false;
    }
}
