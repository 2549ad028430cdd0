using SeismicPipeline.Assessment;
using SeismicPipeline.Results;

namespace SeismicPipeline.Studies;

/// <summary>From one model's runs to its fragility tables. The same runs, in any order, give the same rows.</summary>
internal sealed class FragilityTables
{
    private readonly FragilityStudy study;

    private FragilityTables(FragilityStudy study) => this.study = study;

    public List<FragilityRow> Fragility { get; } = [];

    public List<FragilityDataRow> Data { get; } = [];

    public List<FragilityCurveRow> Curves { get; } = [];

    public List<IdaCurveRow> IdaCurves { get; } = [];

    public List<IdaFractileRow> IdaFractiles { get; } = [];

    public List<RiskRow> Risk { get; } = [];

    public List<P695Row> P695 { get; } = [];

    public List<string> Warnings { get; } = [];

    public static FragilityTables Of(FragilityStudy study, CancellationToken cancellation = default)
    {
        FragilityKeys.Check(study.Spec, study.Measure);
        var tables = new FragilityTables(study);
        LimitState[] limits = [LimitState.Collapse, .. study.Limits];
        var margin = P695Evaluation.For(study, cancellation);
        foreach (bool reading in study.Readings)
        {
            var fits = limits.Select(limit => (Limit: limit, Fit: new LimitFit(study.Method, study.Runs, limit, reading, study.Resolution)))
                .ToList();
            foreach (var (limit, fit) in fits)
            {
                tables.Add(limit, fit, reading, [.. tables.Crossings(limit, fits)], cancellation);
            }

            tables.P695.AddRange(margin is null ? [] : [margin.Row(fits[0].Fit.Result, reading)]);
        }

        tables.Data.AddRange(limits.SelectMany(limit => FragilityData.Rows(study, limit)));
        if (study.Method == FragilityMethod.Ida)
        {
            tables.IdaCurves.AddRange(IdaTables.Curves(study));
            tables.IdaFractiles.AddRange(IdaTables.Fractiles(study));
        }

        tables.Warnings.AddRange(tables.P695.Where(row => row.Note is not null)
            .Select(row => $"{study.Model}, FEMA P695: {row.Note}").Distinct());
        if (study.Unanswered > 0)
        {
            tables.Warnings.Add(
                $"{study.Model}: {study.Unanswered} of {study.Runs.Count} runs gave no answer. "
                + "Each curve is fitted without them, and with them as collapses.");
        }

        return tables;
    }

    private void Add(LimitState limit, LimitFit fit, bool reading, List<string> crossings, CancellationToken cancellation)
    {
        var (spec, curve) = (study.Spec, fit.Result.Curve);
        var bootstrap = fit.Resample(spec, study.Threads, cancellation);
        var (median, beta) = (bootstrap?.Median, bootstrap?.Beta);
        string?[] notes =
        [
            Advice(fit.Result),
            fit.Result.Note,
            curve is null ? null : study.Extrapolation(curve),
            curve is not null && spec.Resamples > 0 && bootstrap is null
                ? $"Bounds need at least {Bootstrap.FewestRecords} records."
                : FitNotes.OpenBounds(median, beta),
            .. crossings,
        ];
        var row = new FragilityRow
        {
            Model = study.Model,
            Limit = limit.Name,
            Method = study.Method.ToString().ToLowerInvariant(),
            Status = fit.Result.Status,
            Beta = curve?.Beta,
            BetaLow = beta?.Low,
            BetaHigh = beta?.High,
            Confidence = bootstrap is null ? null : spec.Confidence,
            BetaTotal = curve is null ? null : double.Hypot(curve.Beta, spec.ModellingUncertainty),
            Unconverged = FragilityStudy.NameOfReading(reading),
            UnconvergedRuns = study.Unanswered,
            Runs = study.Runs.Count,
            Measure = study.Measure.Name,
            Period = study.Measure.HasPeriod ? study.Measure.Period : null,
            Note = Remarks.Join(notes),
        }.WithMedian(curve?.Median, median?.Low, median?.High);
        Fragility.Add(row);
        Warn(row, row.Note);
        Curves.AddRange(curve is null ? [] : CurvePoints(row, curve, bootstrap));
        if (spec.Hazard is { } hazard)
        {
            AddRisk(row, curve, hazard);
        }
    }

    private string? Advice(CurveFit fit) => (study.Method, fit.Obstacle) switch
    {
        // An IDA chooses its own levels, and a cloud has none.
        (FragilityMethod.Ida, FitObstacle.NoExceedance) =>
            $"No record reaches the limit up to {study.Measure.Show(fit.High)}. Raise `highest`.",
        (FragilityMethod.Ida, FitObstacle.Separation or FitObstacle.OneLevel) =>
            "The records' capacities do not differ enough to fix a dispersion. Add records, or refine the resolution.",
        (FragilityMethod.Cloud, not FitObstacle.None) =>
            fit.Advice(study.Measure.Show) + " In a cloud, a level is a record of that intensity, as recorded or scaled.",
        _ => fit.Advice(study.Measure.Show),
    };

    private IEnumerable<string> Crossings(LimitState limit, List<(LimitState Limit, LimitFit Fit)> fits) =>
        from other in fits
        let own = fits.First(fit => fit.Limit == limit).Fit.Result.Curve
        where other.Limit != limit && own is not null && other.Fit.Result.Curve is not null
        let crossing = CurveCrossing.Find(own, other.Fit.Result.Curve!)
        where crossing is not null
        select $"The curve crosses that of {other.Limit.Name} at {study.Measure.Show(crossing.Value)}.";

    private IEnumerable<FragilityCurveRow> CurvePoints(FragilityRow row, FragilityCurve curve, Bootstrap? bootstrap)
    {
        // Even in ln im over the curve's rise, so that a steep curve is drawn as well as a flat one; and on to the highest run.
        double reach = Math.Max(curve.Beta, 0.01);
        double highest = study.Runs.Max(run => run.Intensity);
        double[] rise = [.. Enumerable.Range(-28, 57).Select(i => curve.Median * Math.Exp(reach * i / 8))];
        foreach (double intensity in highest > rise[^1] ? rise.Append(highest) : rise)
        {
            var bounds = bootstrap?.Probability(intensity);
            yield return new FragilityCurveRow
            {
                Model = row.Model,
                Limit = row.Limit,
                Unconverged = row.Unconverged,
                Intensity = intensity,
                Probability = curve.Probability(intensity),
                ProbabilityLow = bounds is { } low ? low.Low ?? 0 : null,
                ProbabilityHigh = bounds is { } high ? high.High ?? 1 : null,
            };
        }
    }

    private void AddRisk(FragilityRow row, FragilityCurve? curve, HazardCurve hazard)
    {
        bool otherPeriod = hazard.Period is { } period && !(Math.Abs((row.Period ?? 0) / period - 1) <= 0.05);
        var risk = curve is null || otherPeriod
            ? null
            : hazard.RiskOf(intensity => curve.Probability(intensity, study.Spec.ModellingUncertainty));
        string measure = row.Period is null ? row.Measure : $"at {row.Period:G3} s";
        string? note = otherPeriod
            ? $"No risk is given: the hazard curve is for {hazard.Period:G3} s, but the intensity is {measure}. Set the analysis's `period`."
            : risk?.Note;
        Risk.Add(new RiskRow
        {
            Model = row.Model,
            Limit = row.Limit,
            Unconverged = row.Unconverged,
            AnnualRate = risk?.AnnualRate,
            Probability50Years = risk?.ProbabilityIn50Years,
            Note = note ?? (curve is null ? "There is no fragility curve." : null),
        });
        Warn(row, note);
    }

    private void Warn(FragilityRow row, string? note)
    {
        string warning = $"{row.Model}, {row.Limit}: {note}";
        if (note is not null && !Warnings.Contains(warning))
        {
            Warnings.Add(row.Unconverged == "collapse" ? $"{row.Model}, {row.Limit}, with unanswered runs as collapses: {note}" : warning);
        }
    }
}
