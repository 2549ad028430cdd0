namespace SeismicPipeline.Solver;

/// <summary>What one pass over the fibres goes by.</summary>
internal unsafe struct Pass
{
    /// <summary>That of the vector of sections whose turn it is.</summary>
    public Journal* Journal;

    /// <summary>The regions of the bank whose turn it is.</summary>
    public double* History, Scratch;

    /// <inheritdoc cref="Tangent.Floor"/>
    public double LeastTangent;

    /// <summary>Vectors of sections are left as they were while the squares of their moves add up to less than this.</summary>
    public double Negligible;

    /// <summary>What every trial writes anew is not journalled but kept in two buffers. This says that the second is the committed one.</summary>
    public bool Swapped;

    /// <summary>Whether a run of fibres may go on from its last sweep. Not after a roll-back, which must leave no trace.</summary>
    public bool MayExtend;
}
