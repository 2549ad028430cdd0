using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>Kent-Scott-Park concrete with Yassin's cyclic rules and linear tension softening (OpenSees's Concrete02).</summary>
public sealed record YassinConcrete(
    double Strength, double PeakStrain, double ResidualStrength, double CrushingStrain, double UnloadingRatio, double TensileStrength,
    double SofteningModulus) : Material
{
    internal override string? Fault =>
        RequirePositive(("strength", Strength), ("peak strain", PeakStrain))
        ?? KentParkEnvelope.Fault(PeakStrain, ResidualStrength, CrushingStrain)
        ?? Require(UnloadingRatio is >= 0 and < 1, "its unloading ratio λ is not between 0 and 1. The usual value is 0.1.")
        ?? Require(
            TensileStrength >= 0 && SofteningModulus >= 0 && double.IsFinite(TensileStrength + SofteningModulus),
            "its tensile strength or softening modulus is negative. Give both as magnitudes.");

    internal override bool IsConcrete => true;

    internal override Law Law
    {
        get
        {
            var envelope = KentParkEnvelope.Of(Strength, PeakStrain, ResidualStrength, CrushingStrain);
            double modulus = envelope.Modulus;
            double focus = (UnloadingRatio * modulus * CrushingStrain - ResidualStrength) / (modulus * (1 - UnloadingRatio));
            return Law.Vector<YassinLaw>(
                Law.Pack(new YassinLaw.Constants<double>
                {
                    Envelope = envelope,
                    FocusStrain = focus,
                    FocusStress = modulus * focus,
                    Softening = -SofteningModulus,
                    SofteningIntercept = TensileStrength * (1 + SofteningModulus / modulus),
                }),
                Law.Pack(new YassinLaw.History<double> { Line = new() { Slope = modulus }, MaxOpening = TensileStrength / modulus, TensionSecant = modulus }));
        }
    }
}

/// <summary>
/// Yassin (1994). All reloading lines in compression pass through one focus R. The stress moves elastically between
/// the reloading line and a line of half its slope. Tension is measured from where those two meet zero stress; it softens
/// linearly and unloads along the secant.
/// </summary>
internal readonly unsafe struct YassinLaw : IFibreLaw
{
    public static int HistorySize => sizeof(History<double>) / sizeof(double);

    public static int LastSize => 1;

    public static bool HasRarePath => true;

    [MethodImpl(Jit.Inline)]
    public static bool Trial<T>(T* constants, FibreMemory<T> memory, T strain, out T stress, out T tangent)
        where T : unmanaged, ILanes<T>
    {
        var s = (History<T>*)memory.History;
        T opening = strain - s->Line.PlasticStrain, modulus = ((Constants<T>*)constants)->Envelope.Modulus;

        // Each trial leaves E·ε − σ, which fixes the elastic line through its point.
        T trial = T.MulAdd(modulus, strain, -*memory.Last);
        T upperSlope = T.IfLess(0, opening, s->TensionSecant, s->Line.Slope * 0.5);
        T lowerSlope = T.IfLess(0, opening, upperSlope, s->Line.Slope);
        T lower = lowerSlope * opening, upper = upperSlope * opening;
        tangent = T.IfLess(trial, lower, lowerSlope, T.IfLess(upper, trial, upperSlope, T.IfLess(0, opening, upperSlope, modulus)));
        stress = T.Min(T.Max(trial, lower), upper);
        *memory.Now = T.MulAdd(modulus, strain, -stress);
        return T.AnyLess(strain, s->Line.MinStrain, s->MaxOpening, opening);
    }

    [MethodImpl(Jit.Inline)]
    public static Correction<T> Finish<T>(T* constants, FibreMemory<T> memory, T strain, RareWork<T>* work)
        where T : unmanaged, ILanes<T>
    {
        Trial(constants, memory, strain, out T usualStress, out T usualTangent);
        var c = (Constants<T>*)constants;
        History<T>* s = (History<T>*)memory.History, n = (History<T>*)memory.NewHistory(HistorySize);
        T opening = strain - s->Line.PlasticStrain;
        T loads = strain < s->Line.MinStrain;
        T cracks = opening > s->MaxOpening;
        T envelope = KentParkEnvelope.Stress(&c->Envelope, strain, out T slope);
        T softened = T.Max(T.MulAdd(c->Softening, opening, c->SofteningIntercept), 0);
        T holds = softened > 0;
        T stress = T.Select(loads, envelope, T.Select(cracks, softened, usualStress));
        *memory.Now = T.MulAdd(c->Envelope.Modulus, strain, -stress);

        T reloadingSlope = (envelope - c->FocusStress) / (strain - c->FocusStrain);
        n->Line.MinStrain = T.Select(loads, strain, s->Line.MinStrain);
        n->Line.Slope = T.Select(loads, reloadingSlope, s->Line.Slope);
        n->Line.PlasticStrain = T.Select(loads, strain - envelope / reloadingSlope, s->Line.PlasticStrain);

        // A crack that carries nothing has no more to remember, and never takes this path again.
        n->MaxOpening = T.Select(cracks, T.Select(holds, opening, double.PositiveInfinity), s->MaxOpening);
        n->TensionSecant = T.Select(cracks, softened / opening, s->TensionSecant);
        return new(stress - usualStress, usualTangent, T.Select(loads, slope, T.Select(cracks, holds & c->Softening, usualTangent)));
    }

    public struct Constants<T>
    {
        public KentParkEnvelope<T> Envelope;
        public T FocusStrain, FocusStress, Softening, SofteningIntercept;
    }

    public struct History<T>
    {
        public UnloadingLine<T> Line;
        public T MaxOpening, TensionSecant;
    }
}
