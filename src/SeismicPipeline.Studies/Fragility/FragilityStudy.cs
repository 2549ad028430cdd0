using SeismicPipeline.Assessment;
using SeismicPipeline.Solver;

namespace SeismicPipeline.Studies;

/// <summary>One model's runs, and what is to be fitted to them.</summary>
/// <param name="Limits">Beside collapse, which is always fitted.</param>
internal sealed record FragilityStudy(
    string Model,
    FragilityMethod Method,
    IntensityMeasure Measure,
    IReadOnlyList<FragilityRun> Runs,
    IReadOnlyList<LimitState> Limits,
    double CollapseIdr,
    FragilitySpec Spec)
{
    /// <summary>Of an IDA.</summary>
    public double Resolution { get; init; } = 0.05;

    /// <summary>With the method <c>p695</c>, the collapse margin is evaluated.</summary>
    public ScalingSpec? Scaling { get; init; }

    /// <summary>Whether two horizontal components acted together.</summary>
    public bool Spatial { get; init; }

    /// <summary>For the pushover that gives FEMA P695's ductility where the user does not.</summary>
    public PreparedModel? Prepared { get; init; }

    /// <summary>That the bootstrap may use.</summary>
    public int Threads { get; init; } = 1;

    public int Unanswered => Runs.Count(run => run.End == RunEnd.Unanswered);

    /// <summary>The readings of runs without an answer: left out and, only if there are any, taken as collapse.</summary>
    public IReadOnlyList<bool> Readings => Unanswered > 0 ? [false, true] : [false];

    public string? Extrapolation(FragilityCurve curve) =>
        FitNotes.Extrapolation(curve, Runs.Min(run => run.Intensity), Runs.Max(run => run.Intensity));

    public static string NameOfReading(bool unansweredCollapse) => unansweredCollapse ? "collapse" : "excluded";
}
