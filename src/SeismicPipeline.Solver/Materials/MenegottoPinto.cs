using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>Menegotto-Pinto steel (OpenSees's Steel02).</summary>
public sealed record MenegottoPinto(
    double YieldStress, double Modulus, double HardeningRatio, double R0 = 15, double CR1 = 0.925, double CR2 = 0.15,
    IsotropicHardening? Isotropic = null) : Material
{
    /// <summary>The |ε*|^R below which a branch is straight to 1e-8.</summary>
    private const double Straight = 1e-7;

    internal override string? Fault =>
        RequirePositive(("yield stress", YieldStress), ("modulus", Modulus), ("R0", R0), ("cR2", CR2))
        ?? Require(CR1 is >= 0 and < 1, "its cR1 is not between 0 and 1. The usual value is 0.925.")
        ?? EnvelopeGrowth.SteelFault(HardeningRatio, Isotropic);

    internal override Law Law
    {
        get
        {
            double yieldStrain = YieldStress / Modulus;
            var growth = EnvelopeGrowth.Of(Isotropic, yieldStrain);

            // The ε* up to which a branch is straight is convex in ξ, so its tangent at ξ = 0 is a safe bound. With a span of 2·εy at
            // most, a plastic strain p then takes this many times p/(1 − b) off the limit, and so does isotropic growth of the yield strain.
            double loss = 1 - 2 * Math.Log(Straight) * CR1 / (R0 * CR2);
            double grown = Math.Max(growth.Compression, growth.Tension) * Math.Pow(2 * yieldStrain, EnvelopeGrowth.Exponent) * yieldStrain;
            double limit = yieldStrain - loss * grown * (1 + grown / yieldStrain);
            double[] constants = Law.Pack(new MenegottoPintoConstants<double>
            {
                Modulus = Modulus,
                Hardening = HardeningRatio * Modulus,
                Softening = (1 - HardeningRatio) * Modulus,
                SpanPerStrain = HardeningRatio / (1 - HardeningRatio),
                SpanPerStress = -1 / ((1 - HardeningRatio) * Modulus),
                YieldStrain = yieldStrain,
                CR2 = CR2 * yieldStrain,
                RIntercept = R0 * CR2 * yieldStrain,
                RSlope = R0 * (1 - CR1),
                LimitPerTravel = Math.Pow(Straight, -1 / R0),
                LimitPerStress = -loss / ((1 - HardeningRatio) * Modulus),
                FirstLimit = limit,
                Growth = growth,
            });
            double[] history = Law.Pack(new MenegottoPintoHistory<double> { Limit = limit, Max = yieldStrain, Min = -yieldStrain });
            return Isotropic is null or { A1: 0, A3: 0 }
                ? Law.Vector<MenegottoPintoLaw<KinematicOnly>>(constants, history)
                : Law.Vector<MenegottoPintoLaw<AlsoIsotropic>>(constants, history);
        }
    }
}

/// <summary>
/// Menegotto and Pinto (1973), with the hardening of Filippou, Popov and Bertero (1983). Each branch curves from its
/// reversal point (εr, σr) towards the point ε0 where the elastic line meets the hardening line:
/// <code>
/// σ = σr + E·(ε − εr)·(b + (1 − b) / (1 + |ε*|^R)^(1/R)),   ε* = (ε − εr) / (ε0 − εr)
/// R = R0·(1 − cR1·ξ / (cR2 + ξ)),   ξ = |εm − ε0| / εy
/// </code>
/// where εm is the largest strain so far in the direction of loading. In a vector some lane reverses in nearly half of all steps, so
/// a reversal costs no more than any step: ε0 and R are not stored, but follow from the reversal point. The usual path is the elastic
/// line, which a bar that has not yielded follows for the first 40 % or so of each branch.
/// </summary>
internal readonly unsafe struct MenegottoPintoLaw<THardening> : IFibreLaw
    where THardening : struct
{
    /// <summary>The |ε*|^R below which three terms of the binomial series are good to 1e-8.</summary>
    private const double Gentle = 3e-3;

    public static int HistorySize => sizeof(MenegottoPintoHistory<double>) / sizeof(double);

    public static int LastSize => sizeof(MenegottoPintoPoint<double>) / sizeof(double);

    public static bool HasRarePath => true;

    public static bool HasOneModulus => true;

    public static int Stages => 3;

    [MethodImpl(Jit.Inline)]
    public static bool Trial<T>(T* constants, FibreMemory<T> memory, T strain, out T stress, out T tangent)
        where T : unmanaged, ILanes<T>
    {
        var c = (MenegottoPintoConstants<T>*)constants;
        MenegottoPintoPoint<T>* last = (MenegottoPintoPoint<T>*)memory.Last, now = (MenegottoPintoPoint<T>*)memory.Now;
        T progress = (strain - last->Strain) * (last->Strain - last->ReversalStrain);
        T reversalStrain = T.IfLess(progress, 0, last->Strain, last->ReversalStrain);
        T reversalStress = T.IfLess(progress, 0, last->Stress, last->ReversalStress);
        T travel = strain - reversalStrain;
        now->Strain = strain;
        now->Stress = stress = T.MulAdd(tangent = c->Modulus, travel, reversalStress);
        now->ReversalStrain = reversalStrain;
        now->ReversalStress = reversalStress;
        return T.AnyLess(((MenegottoPintoHistory<T>*)memory.History)->Limit, T.Abs(T.MulAdd(travel, c->LimitPerTravel, reversalStrain)));
    }

    [MethodImpl(Jit.Inline)]
    public static void Prepare<T>(int stage, T* constants, FibreMemory<T> memory, RareWork<T>* work)
        where T : unmanaged, ILanes<T>
    {
        if (stage == 0)
        {
            FindBranch((MenegottoPintoConstants<T>*)constants, memory, out work->First, out work->Second, out work->Third);
        }
        else if (stage == 1)
        {
            work->First = LaneMath.Pow(work->First, work->Second);
        }
        else
        {
            T x = work->First, inverseR = work->Third;
            work->Second = T.AnyLess(Gentle, x)
                ? LaneMath.Pow(x + 1, -inverseR)
                : T.MulAdd(x * inverseR, T.MulAdd(x * 0.5, inverseR + 1, -1), 1);
        }
    }

    [MethodImpl(Jit.Inline)]
    public static Correction<T> Finish<T>(T* constants, FibreMemory<T> memory, T strain, RareWork<T>* work)
        where T : unmanaged, ILanes<T>
    {
        var c = (MenegottoPintoConstants<T>*)constants;
        var now = (MenegottoPintoPoint<T>*)memory.Now;
        var history = (MenegottoPintoHistory<T>*)memory.History;
        T knee = work->Second, reversal = now->ReversalStrain, softening = c->Softening;
        T sag = (knee - 1) * (softening * (now->Strain - reversal));
        T stress = now->Stress += sag;

        // The limit is lowered by a little more than it must be, so that it is not written again in every step.
        T limit = T.MulAdd(T.Abs(T.MulAdd(-c->Modulus, now->Strain, stress)), c->LimitPerStress, c->FirstLimit);
        limit = T.IfLess(c->YieldStrain, T.Abs(now->Strain), -1, T.IfLess(limit, 0, -1, limit));
        if (T.AnyLess(history->Max, reversal, reversal, history->Min) | T.AnyLess(limit, history->Limit))
        {
            var next = (MenegottoPintoHistory<T>*)memory.NewHistory(HistorySize);
            next->Limit = T.Min(history->Limit, limit - 0.01 * c->YieldStrain);
            next->Max = T.Max(history->Max, reversal);
            next->Min = T.Min(history->Min, reversal);
        }

        return new(sag, c->Modulus, T.MulAdd(knee, softening / (work->First + 1), c->Hardening));
    }

    /// <summary>|ε*|, R and 1/R at the trial point.</summary>
    [MethodImpl(Jit.Inline)]
    private static void FindBranch<T>(MenegottoPintoConstants<T>* c, FibreMemory<T> memory, out T progress, out T r, out T inverseR)
        where T : unmanaged, ILanes<T>
    {
        var now = (MenegottoPintoPoint<T>*)memory.Now;
        var history = (MenegottoPintoHistory<T>*)memory.History;
        T reversal = now->ReversalStrain, travel = now->Strain - reversal;
        T yieldStrain = c->YieldStrain | (travel & -0.0);
        if (typeof(THardening) == typeof(AlsoIsotropic))
        {
            // The first branch, from the origin, has the first yield stress.
            T growth = T.IfLess(travel, 0, c->Growth.Compression, c->Growth.Tension) & (T.Abs(reversal) + T.Abs(now->ReversalStress) > 0);
            T range = T.Max(history->Max, reversal) - T.Min(history->Min, reversal);
            yieldStrain *= T.MulAdd(growth, LaneMath.Pow<T>(range, EnvelopeGrowth.Exponent), 1);
        }

        T span = T.MulAdd(now->ReversalStress, c->SpanPerStress, T.MulAdd(reversal, c->SpanPerStrain, yieldStrain));
        T excursion = T.Abs(T.IfLess(travel, 0, history->Min, history->Max) - reversal - span);
        T above = T.MulAdd(excursion, c->RSlope, c->RIntercept), below = excursion + c->CR2;
        progress = T.Max(T.Abs(travel), 1e-100) / T.Max(T.Abs(span), 1e-100);
        r = above / below;
        inverseR = below / above;
    }
}

/// <summary>Most steel has no isotropic hardening, and its kernel is compiled without that branch.</summary>
internal readonly struct KinematicOnly;

internal readonly struct AlsoIsotropic;

internal struct MenegottoPintoConstants<T>
{
    /// <summary>E, b·E and (1 − b)·E.</summary>
    public T Modulus, Hardening, Softening;

    /// <summary>ε0 − εr = ±εy + SpanPerStrain·εr + SpanPerStress·σr.</summary>
    public T YieldStrain, SpanPerStrain, SpanPerStress;

    /// <summary>R = (RIntercept + RSlope·ξ·εy) / (CR2 + ξ·εy).</summary>
    public T CR2, RIntercept, RSlope;

    /// <summary>For <see cref="MenegottoPintoHistory{T}.Limit"/>, which falls from its first value with |σ − E·ε|.</summary>
    public T LimitPerTravel, LimitPerStress, FirstLimit;
    public EnvelopeGrowth<T> Growth;
}

internal struct MenegottoPintoHistory<T>
{
    /// <summary>Every branch is straight while |εr + LimitPerTravel·(ε − εr)| is within this. Negative once the bar has yielded.</summary>
    public T Limit;

    /// <summary>The extreme reversal strains, from ±εy.</summary>
    public T Max, Min;
}

internal struct MenegottoPintoPoint<T>
{
    public T Strain, Stress, ReversalStrain, ReversalStress;
}
