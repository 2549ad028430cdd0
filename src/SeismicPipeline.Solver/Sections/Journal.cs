using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>
/// What the last trial of a vector of sections would change in their fibres' history. Committing a step applies it; a failed
/// step is rolled back by forgetting it, so the committed state is never touched by a trial.
/// </summary>
internal unsafe struct Journal(double* values, Journal.Change* changes)
{
    private double* nextValue;
    private Change* nextChange;

    /// <summary>Before each trial.</summary>
    [MethodImpl(Jit.Inline)]
    public void Clear()
    {
        nextValue = values;
        nextChange = changes;
    }

    /// <summary>Room for the vectors that will replace those of <paramref name="history"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public T* Replace<T>(T* history, int count)
        where T : unmanaged
    {
        T* room = (T*)nextValue;
        nextValue = (double*)(room + count);
        *nextChange++ = new() { History = (double*)history, Count = count };
        return room;
    }

    [MethodImpl(Jit.Inline)]
    public readonly void Apply<T>()
        where T : unmanaged
    {
        T* from = (T*)values;
        for (Change* change = changes, end = nextChange; change < end; change++)
        {
            T* to = (T*)change->History;
            T* stop = from + change->Count;
            do
            {
                *to++ = *from++;
            }
            while (from < stop);
        }
    }

    internal struct Change
    {
        public double* History;
        public long Count;
    }
}
