using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>Bilinear steel with kinematic and optional isotropic hardening (OpenSees's Steel01).</summary>
public sealed record BilinearSteel(double YieldStress, double Modulus, double HardeningRatio, IsotropicHardening? Isotropic = null) : Material
{
    internal override string? Fault =>
        RequirePositive(("yield stress", YieldStress), ("modulus", Modulus)) ?? EnvelopeGrowth.SteelFault(HardeningRatio, Isotropic);

    internal override Law Law => Law.Vector<BilinearSteelLaw>(
        Law.Pack(new BilinearSteelLaw.Constants<double>
        {
            Modulus = Modulus,
            Hardening = HardeningRatio * Modulus,
            Intercept = (1 - HardeningRatio) * YieldStress,
            Growth = EnvelopeGrowth.Of(Isotropic, YieldStress / Modulus),
        }),
        Law.Pack(new BilinearSteelLaw.History<double> { Upper = 1, Lower = 1 }));
}

/// <summary>An elastic trial stress held between the two hardening lines σ = b·E·ε ± (1 − b)·fy, which move out at reversals.</summary>
internal readonly unsafe struct BilinearSteelLaw : IFibreLaw
{
    public static int HistorySize => sizeof(History<double>) / sizeof(double);

    public static int LastSize => 2;

    [MethodImpl(Jit.Inline)]
    public static bool Trial<T>(T* constants, FibreMemory<T> memory, T strain, out T stress, out T tangent)
        where T : unmanaged, ILanes<T>
    {
        var c = (Constants<T>*)constants;
        var s = (History<T>*)memory.History;
        var last = (StrainAndStress<T>*)memory.Last;
        T step = strain - last->Strain;
        T trial = T.MulAdd(c->Modulus, step, last->Stress);
        T upper = T.MulAdd(c->Hardening, strain, c->Intercept * s->Upper);
        T lower = T.MulAdd(c->Hardening, strain, -c->Intercept * s->Lower);
        stress = T.Max(T.Min(trial, upper), lower);
        tangent = T.Select((trial > upper) | (trial < lower), c->Hardening, c->Modulus);
        *(StrainAndStress<T>*)memory.Now = new() { Strain = strain, Stress = stress };
        if (!T.Any(c->Growth.Compression + c->Growth.Tension > 0))
        {
            return false;
        }

        var n = (History<T>*)memory.NewHistory(HistorySize);
        T turnsDown = (s->Sense > 0) & (step < 0);
        T turnsUp = (s->Sense < 0) & (step > 0);
        n->Sense = T.Select(step > 0, 1, T.Select(step < 0, -1, s->Sense));
        n->MaxStrain = T.Select(turnsDown, T.Max(s->MaxStrain, last->Strain), s->MaxStrain);
        n->MinStrain = T.Select(turnsUp, T.Min(s->MinStrain, last->Strain), s->MinStrain);
        T range = LaneMath.Pow<T>(T.Max(n->MaxStrain - n->MinStrain, 1e-100), EnvelopeGrowth.Exponent);
        n->Upper = T.Select(turnsUp, T.MulAdd(c->Growth.Tension, range, 1), s->Upper);
        n->Lower = T.Select(turnsDown, T.MulAdd(c->Growth.Compression, range, 1), s->Lower);
        return false;
    }

    public struct StrainAndStress<T>
    {
        public T Strain, Stress;
    }

    public struct Constants<T>
    {
        public T Modulus, Hardening, Intercept;
        public EnvelopeGrowth<T> Growth;
    }

    public struct History<T>
    {
        public T Upper, Lower, Sense, MaxStrain, MinStrain;
    }
}
