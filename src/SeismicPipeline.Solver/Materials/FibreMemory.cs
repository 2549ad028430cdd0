using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>What a vector of fibres remembers, as committed and as the trial leaves it. A law may have either part, both or neither.</summary>
internal readonly unsafe struct FibreMemory<T>(T* history, T* last, T* now, Journal* journal)
    where T : unmanaged
{
    /// <summary>What changes seldom, such as the largest strain so far.</summary>
    public readonly T* History = history;

    /// <summary>What every trial writes anew, such as the strain.</summary>
    public readonly T* Last = last, Now = now;

    /// <summary>For a law that wraps another, and keeps the first of the variables that every trial writes.</summary>
    public FibreMemory<T> Inner
    {
        [MethodImpl(Jit.Inline)]
        get => new(History, Last + 1, Now + 1, journal);
    }

    /// <summary>That of a later fibre of the same run.</summary>
    [MethodImpl(Jit.Inline)]
    public FibreMemory<T> Skip<TLaw>(nint fibres)
        where TLaw : IFibreLaw => new(History + fibres * TLaw.HistorySize, Last + fibres * TLaw.LastSize, Now + fibres * TLaw.LastSize, journal);

    /// <summary>Where to write the whole history anew, in a trial that changes it. Once a trial at most.</summary>
    [MethodImpl(Jit.Inline)]
    public T* NewHistory(int size) => journal->Replace(History, size);
}
