using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>Mander-Popovics concrete (OpenSees's Concrete04).</summary>
public sealed record PopovicsConcrete(
    double Strength, double PeakStrain, double CrushingStrain, double Modulus, double TensileStrength = 0, double UltimateTensileStrain = 0,
    double ResidualTensionRatio = 0.1) : Material
{
    internal override string? Fault =>
        RequirePositive(("strength", Strength), ("peak strain", PeakStrain), ("crushing strain", CrushingStrain), ("modulus", Modulus))
        ?? Require(Modulus > Strength / PeakStrain, "its modulus is not above the secant to the peak. Raise the modulus or the peak strain.")
        ?? Require(
            TensileStrength >= 0 && UltimateTensileStrain >= 0 && double.IsFinite(TensileStrength + UltimateTensileStrain),
            "its tensile strength or ultimate tensile strain is negative. Give both as magnitudes.")
        ?? Require(ResidualTensionRatio is > 0 and <= 1, "its residual tension ratio β is not between 0 and 1. The usual value is 0.1.");

    internal override bool IsConcrete => true;

    internal override Law Law
    {
        get
        {
            double cracking = TensileStrength / Modulus;
            bool tension = TensileStrength > 0;
            return Law.Vector<PopovicsLaw>(
                Law.Pack(new PopovicsLaw.Constants<double>
                {
                    Modulus = Modulus,
                    PeakSecant = Strength / PeakStrain,
                    PeakStrain = -PeakStrain,
                    CrushingStrain = -CrushingStrain,
                    R = Modulus / (Modulus - Strength / PeakStrain),
                    TensileStrength = TensileStrength,
                    CrackingStrain = cracking,
                    UltimateStrain = UltimateTensileStrain,
                    Decay = UltimateTensileStrain > cracking ? Math.Log2(ResidualTensionRatio) / (UltimateTensileStrain - cracking) : 0,
                }),
                Law.Pack(new PopovicsLaw.History<double>
                {
                    Line = new() { Slope = Modulus },
                    MaxStrain = tension ? cracking : double.PositiveInfinity,
                    TensionSecant = tension ? Modulus : 0,
                }));
        }
    }
}

/// <summary>
/// Popovics's (1973) curve as Mander, Priestley and Park (1988) use it, down to zero beyond the crushing strain:
/// <code>σ = fc·x·r / (r − 1 + x^r),   x = ε / εc,   r = E / (E − fc/εc)</code>
/// Unloading follows Karsan and Jirsa. Tension is measured from zero strain: linear up to ft, then decaying
/// exponentially to β·ft at the ultimate strain and zero beyond, with secant unloading.
/// </summary>
internal readonly unsafe struct PopovicsLaw : IFibreLaw
{
    private const double Ln2 = 0.6931471805599453;

    public static int HistorySize => sizeof(History<double>) / sizeof(double);

    public static bool HasRarePath => true;

    public static bool HasMargin => true;

    [MethodImpl(Jit.Inline)]
    public static T Margin<T>(T* history, T strain)
        where T : unmanaged, ILanes<T> =>
        T.Min(KarsanJirsa.Margin((UnloadingLine<T>*)history, strain), T.Min(T.Abs(strain), ((History<T>*)history)->MaxStrain - strain));

    [MethodImpl(Jit.Inline)]
    public static bool Trial<T>(T* constants, FibreMemory<T> memory, T strain, out T stress, out T tangent)
        where T : unmanaged, ILanes<T>
    {
        var s = (History<T>*)memory.History;
        stress = T.MulAdd(T.Max(strain, 0), s->TensionSecant, KarsanJirsa.Follow(&s->Line, strain, out tangent));
        tangent = T.IfLess(0, strain, s->TensionSecant, tangent);
        return T.AnyLess(strain, s->Line.MinStrain, s->MaxStrain, strain);
    }

    [MethodImpl(Jit.Inline)]
    public static Correction<T> Finish<T>(T* constants, FibreMemory<T> memory, T strain, RareWork<T>* work)
        where T : unmanaged, ILanes<T>
    {
        Trial(constants, memory, strain, out T usualStress, out T usualTangent);
        var c = (Constants<T>*)constants;
        History<T>* s = (History<T>*)memory.History, n = (History<T>*)memory.NewHistory(HistorySize);
        T loads = strain < s->Line.MinStrain, power = LaneMath.Pow(T.Max(strain / c->PeakStrain, 1e-100), c->R);
        T inverse = 1 / (c->R - 1 + power);
        T intact = strain >= c->CrushingStrain;
        T secant = intact & (c->PeakSecant * c->R * inverse);
        T stress = T.Select(loads, secant * strain, usualStress);
        T tangent = T.Select(loads, secant * (c->R - 1) * (1 - power) * inverse, usualTangent);
        KarsanJirsa.Unload(&s->Line, &n->Line, loads, strain, stress, c->PeakStrain, c->CrushingStrain, c->Modulus);

        // Crushed or fully cracked, a side has no more to remember, and never takes this path again.
        n->Line.MinStrain = T.Select(intact, n->Line.MinStrain, double.NegativeInfinity);
        (n->MaxStrain, n->TensionSecant) = (s->MaxStrain, s->TensionSecant);
        if (T.AnyLess(s->MaxStrain, strain))
        {
            T cracks = strain > s->MaxStrain, holds = strain <= c->UltimateStrain;
            T softened = holds & (c->TensileStrength * LaneMath.Exp2(c->Decay * (strain - c->CrackingStrain)));
            stress = T.Select(cracks, softened, stress);
            tangent = T.Select(cracks, softened * c->Decay * Ln2, tangent);
            n->MaxStrain = T.Select(cracks, T.Select(holds, strain, double.PositiveInfinity), s->MaxStrain);
            n->TensionSecant = T.Select(cracks, softened / strain, s->TensionSecant);
        }

        return new(stress - usualStress, usualTangent, tangent);
    }

    public struct Constants<T>
    {
        public T Modulus, PeakSecant, PeakStrain, CrushingStrain, R;

        /// <summary>Decay is the slope of log₂ σ against strain.</summary>
        public T TensileStrength, CrackingStrain, UltimateStrain, Decay;
    }

    public struct History<T>
    {
        public UnloadingLine<T> Line;
        public T MaxStrain, TensionSecant;
    }
}
