namespace SeismicPipeline.Assessment;

/// <summary>The fit of one limit state to a study's runs, under one reading of the runs that gave no answer.</summary>
internal sealed class LimitFit
{
    private readonly Dictionary<string, int> records;
    private readonly Func<int[], CurveFit> fit;

    /// <param name="unansweredCollapse">Whether runs without an answer are taken as collapses; else they are left out.</param>
    /// <param name="resolution">Of an IDA: a narrower bracket is taken as the intensity at its middle.</param>
    public LimitFit(
        FragilityMethod method, IReadOnlyList<FragilityRun> runs, LimitState limit, bool unansweredCollapse, double resolution = 0.05)
    {
        // In a fixed order, so that neither a sum nor a resample depends on which run ended first.
        FragilityRun[] ordered = [.. IdaCurve.Split(runs).SelectMany(curve => curve.Runs)];
        records = ordered.Select(run => run.Record).Distinct().Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        fit = method switch
        {
            FragilityMethod.Stripes => Stripes(ordered, limit, unansweredCollapse),
            FragilityMethod.Ida => Ida(ordered, limit, unansweredCollapse, resolution),
            _ => Cloud(ordered, limit, unansweredCollapse),
        };
        Result = fit([.. records.Select(_ => 1)]);
    }

    public CurveFit Result { get; }

    public int Records => records.Count;

    public Bootstrap? Resample(FragilitySpec spec, int threads = 1, CancellationToken cancellation = default) =>
        Result.Curve is { } curve ? Bootstrap.OfRecords(curve, Records, fit, spec, threads, cancellation) : null;

    private Func<int[], CurveFit> Stripes(FragilityRun[] runs, LimitState limit, bool unansweredCollapse)
    {
        var outcomes = runs.Where(run => unansweredCollapse || limit.IsExceededBy(run) is not null)
            .GroupBy(run => Capacity.OfRun(run.Intensity, limit.IsExceededBy(run) ?? true), run => records[run.Record])
            .Select(outcome => (Capacity: outcome.Key, Records: outcome.ToArray()))
            .ToList();
        return weights =>
            MaximumLikelihood.Lognormal(outcomes.Select(outcome => outcome.Capacity with { Weight = outcome.Records.Sum(i => weights[i]) }));
    }

    private Func<int[], CurveFit> Ida(FragilityRun[] runs, LimitState limit, bool unansweredCollapse, double resolution)
    {
        var curves = IdaCurve.Split(runs)
            .Select(curve => (Capacity: curve.Capacity(limit, unansweredCollapse, resolution), Record: records[curve.Runs[0].Record]))
            .ToList();
        return weights => MaximumLikelihood.Lognormal(curves.Select(curve => curve.Capacity with { Weight = weights[curve.Record] }));
    }

    /// <summary>A run that stopped early has no peak to regress on, so it is left out even where it had passed the limit.</summary>
    private Func<int[], CurveFit> Cloud(FragilityRun[] runs, LimitState limit, bool unansweredCollapse)
    {
        var points = runs.Where(run => unansweredCollapse || run.End != RunEnd.Unanswered)
            .Select(run =>
                (Point: new CloudPoint(run.Intensity, run.End == RunEnd.Completed ? limit.DemandOf(run) : null), Record: records[run.Record]))
            .ToList();
        return weights => CloudRegression.Fit(
            [.. points.Where(run => weights[run.Record] > 0).Select(run => run.Point with { Weight = weights[run.Record] })],
            limit.Threshold);
    }
}
