namespace SeismicPipeline.Solver;

/// <summary>
/// A law evaluated for one vector of fibres at a time, with branches as masks. A law needs only <see cref="Trial"/>. One with a costly
/// path that few fibres take can leave it to <see cref="Finish"/>, which keeps the loop over all the fibres short and free of branches.
/// </summary>
internal unsafe interface IFibreLaw
{
    /// <summary>The variables in <see cref="FibreMemory{T}.History"/>.</summary>
    static virtual int HistorySize => 0;

    /// <summary>The variables in <see cref="FibreMemory{T}.Last"/>. They start as zeros.</summary>
    static virtual int LastSize => 0;

    /// <summary>Whether the law is straight between kinks and keeps nothing but its history, so that <see cref="Margin"/> applies.</summary>
    static virtual bool HasMargin => false;

    /// <summary>Whether <see cref="Trial"/> is only the usual path.</summary>
    static virtual bool HasRarePath => false;

    /// <summary>Whether the usual path's tangent is positive and the same for all fibres, so that their stiffness need not be summed.</summary>
    static virtual bool HasOneModulus => false;

    /// <summary>The stages of <see cref="Prepare"/>, three at most.</summary>
    static virtual int Stages => 0;

    /// <summary>How far the strain can move either way on its straight branch. Negative where the trial changes the history.</summary>
    static virtual T Margin<T>(T* history, T strain)
        where T : unmanaged, ILanes<T> => 0;

    /// <summary>Stress and tangent at a strain, from what was committed alone. Returns whether any lane needs the rare path.</summary>
    static abstract bool Trial<T>(T* constants, FibreMemory<T> memory, T strain, out T stress, out T tangent)
        where T : unmanaged, ILanes<T>;

    /// <summary>A piece of a long rare path. Every fibre does one stage before any does the next, so the processor overlaps them.</summary>
    static virtual void Prepare<T>(int stage, T* constants, FibreMemory<T> memory, RareWork<T>* work)
        where T : unmanaged, ILanes<T>
    {
    }

    /// <summary>The rare path, for all the lanes of a vector in which any needs it.</summary>
    static virtual Correction<T> Finish<T>(T* constants, FibreMemory<T> memory, T strain, RareWork<T>* work)
        where T : unmanaged, ILanes<T> => default;
}

/// <summary>What one stage of a rare path hands to the next.</summary>
internal struct RareWork<T>
{
    public T First, Second, Third;
}

/// <summary>What a rare path adds to the usual path's stress, and the tangent that it puts in place of the usual one.</summary>
internal readonly struct Correction<T>(T stress, T usualTangent, T tangent)
{
    public readonly T Stress = stress, UsualTangent = usualTangent, Tangent = tangent;
}
