namespace SeismicPipeline.Solver;

/// <summary>
/// A law of straight branches whose rules have too many cases for vector lanes. <see cref="BranchingLaw{TLaw}"/> follows the branches,
/// and asks for the next one a spring at a time. Implement it on a readonly struct that holds the parameters.
/// </summary>
internal interface IScalarLaw
{
    /// <summary>How many numbers the law remembers.</summary>
    static abstract int StateSize { get; }

    /// <summary>The tangent of the unloaded spring.</summary>
    double InitialStiffness { get; }

    /// <summary>The strain, either way, within which a spring that has never passed it is linear and remembers nothing.</summary>
    double LinearRange { get; }

    /// <summary>Fills in the state of the unloaded spring, which arrives as zeros.</summary>
    void Initialise(Span<double> state);

    /// <summary>
    /// The branch at a strain, after a step from <paramref name="from"/> that left its branch or turned back. Stress and end are signed.
    /// <paramref name="state"/> arrives as a copy of the committed state and leaves as the trial state.
    /// </summary>
    Branch ChangeBranch(Span<double> state, SpringPoint from, double strain);
}

/// <summary>Where a spring was at the last commit, and all the work done on it.</summary>
internal readonly record struct SpringPoint(double Strain, double Stress, double Tangent, double Work);
