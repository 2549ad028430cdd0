using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>Another material that fails for good once its strain reaches a limit. The limits are signed.</summary>
public sealed record MinMax(Material Inner, double MinStrain = -1e16, double MaxStrain = 1e16) : Material
{
    internal override string? Fault =>
        Inner.Fault ?? Require(MinStrain < 0 && MaxStrain > 0, "it has failed at zero strain. Give a negative minimum and a positive maximum.");

    internal override bool IsConcrete => Inner.IsConcrete;

    internal override Law Law => Inner.Law.WithLimits(MinStrain, MaxStrain);
}

/// <summary>The constants are the two limits and what every trial writes is a mask of failed lanes, each followed by the inner law's.</summary>
internal readonly unsafe struct MinMaxLaw<TInner> : IFibreLaw
    where TInner : struct, IFibreLaw
{
    public static int HistorySize => TInner.HistorySize;

    public static int LastSize => 1 + TInner.LastSize;

    public static bool HasRarePath => TInner.HasRarePath;

    public static int Stages => TInner.Stages;

    [MethodImpl(Jit.Inline)]
    public static bool Trial<T>(T* constants, FibreMemory<T> memory, T strain, out T stress, out T tangent)
        where T : unmanaged, ILanes<T>
    {
        T failed = *memory.Now = *memory.Last | (strain <= constants[0]) | (strain >= constants[1]);
        bool rare = TInner.Trial(constants + 2, memory.Inner, strain, out stress, out tangent);
        stress = T.Select(failed, 0, stress);
        tangent = T.Select(failed, 0, tangent);
        return rare;
    }

    [MethodImpl(Jit.Inline)]
    public static void Prepare<T>(int stage, T* constants, FibreMemory<T> memory, RareWork<T>* work)
        where T : unmanaged, ILanes<T> => TInner.Prepare(stage, constants + 2, memory.Inner, work);

    [MethodImpl(Jit.Inline)]
    public static Correction<T> Finish<T>(T* constants, FibreMemory<T> memory, T strain, RareWork<T>* work)
        where T : unmanaged, ILanes<T>
    {
        var inner = TInner.Finish(constants + 2, memory.Inner, strain, work);
        T failed = *memory.Now;
        return new(T.Select(failed, 0, inner.Stress), T.Select(failed, 0, inner.UsualTangent), T.Select(failed, 0, inner.Tangent));
    }
}
