using OxyPlot;

namespace SeismicPipeline.Results;

/// <summary>Drift against intensity: stripes, IDA curves or a cloud.</summary>
internal static class DemandCharts
{
    public static Chart? Of(StudyResults study, ModelResults model) => study.Summary.Analysis switch
    {
        "ida" => Ida(study, model),
        "stripes" => Scatter(study, model, "Stripes", logarithmic: false),
        "cloud" => Scatter(study, model, "Cloud", logarithmic: true),
        _ => null,
    };

    private static Chart Scatter(StudyResults study, ModelResults model, string title, bool logarithmic)
    {
        var intensity = model.Intensity;
        double collapse = study.Summary.CollapseIdr;
        var chart = new Chart(title, Measure.Drift.Heading, intensity.Heading) { LogX = true, LogY = logarithmic };
        DataPoint At(double? drift, double? level) => new(100 * (drift ?? double.NaN), intensity.Factor * (level ?? double.NaN));
        bool thinned = false;
        IEnumerable<DataPoint> Marks(string status, Func<RunRow, double?> drift)
        {
            // A long table is read anew for each status, but no further than its last such run.
            var runs = model.Runs.Where(run => run.Status == status).Take(model.Count(status));
            List<DataPoint> all = [.. runs.Select(run => At(drift(run), run.Intensity)).Distinct()];
            var drawn = study.Drawable(all, 1);
            thinned |= drawn.Count < all.Count;
            return drawn;
        }

        chart.Marks("Completed", Marks(Outcome.Completed, run => run.WorstIdr ?? run.MaxIdr), logarithmic ? Pen.Series(0) : Pen.Faint, 2.5)
            .Marks("Collapsed", Marks(Outcome.Collapsed, _ => collapse), Pen.Limit)
            .Marks("Unconverged, at its last step", Marks(Outcome.Unconverged, run => run.WorstIdr ?? run.MaxIdr), Pen.Series(1));
        if (!logarithmic)
        {
            var medians = model.Statistics.Where(row => row.Storey is null && row.Quantity is "max_idr" or "worst_idr")
                .GroupBy(row => row.Level)
                .Select(level => At(level.Max(row => row.Median), model.IntensityAt(level.Key))).OrderBy(point => point.Y);
            chart.Line("Median", medians, Pen.Series(0), marked: true);
        }

        string stopped = $"Collapses stand at {Measure.Drift.ShowGiven(collapse)}, where a run is stopped, so one cross may be several runs. ";
        chart.Note = (model.Count(Outcome.Collapsed) > 0 ? stopped : "") + (thinned ? "An even sample of the runs is drawn." : "");
        return WithLimits(chart, study);
    }

    private static Chart Ida(StudyResults study, ModelResults model)
    {
        var intensity = model.Intensity;
        double collapse = study.Summary.CollapseIdr;
        DataPoint At(double drift, double? level) => new(100 * drift, intensity.Factor * (level ?? double.NaN));

        // A curve ends at its first collapse, in a flat line from the last run that completed.
        IEnumerable<DataPoint> Curve(IEnumerable<IdaCurveRow> points)
        {
            double reached = 0;
            yield return At(0, 0);
            foreach (var point in points.Where(point => point.MaxIdr is not null).OrderBy(point => point.Intensity))
            {
                if (point.Status == Outcome.Collapsed)
                {
                    yield return At(collapse, reached > 0 ? reached : point.Intensity);
                    yield break;
                }

                yield return At(point.MaxIdr!.Value, reached = point.Intensity);
            }
        }

        var curves = study.RowsOf<IdaCurveRow>(model, row => row.Model).GroupBy(row => (row.Record, row.Angle, row.Swapped)).ToList();
        var drawn = study.Drawable(curves, 12);
        var fractiles = study.RowsOf<IdaFractileRow>(model, row => row.Model)
            .Where(row => row.MaxIdr <= collapse).OrderBy(row => row.MaxIdr).ToList();
        var chart = new Chart("IDA curves", Measure.Drift.Heading, intensity.Heading) { XMax = 100 * collapse }
            .Lines("Each record", drawn.Select(Curve).Where(curve => curve.Skip(1).Any()), Pen.Faint)
            .Line("Median", fractiles.Select(row => At(row.MaxIdr, row.P50)), Pen.Series(0) with { Width = 2.4 })
            .Lines(
                "16 and 84 %",
                [fractiles.Select(row => At(row.MaxIdr, row.P16)), fractiles.Select(row => At(row.MaxIdr, row.P84))],
                Pen.Series(0) with { Width = 1.4, Dashes = [4, 2] });
        chart.Note = "A curve runs flat from its last completed run where the next one collapsed."
            + (drawn.Count < curves.Count ? $" {drawn.Count} of {Wording.Count(curves.Count, "curve")} are drawn." : "");
        return WithLimits(chart, study);
    }

    private static Chart WithLimits(Chart chart, StudyResults study)
    {
        foreach (var (index, limit) in study.Summary.Limits.Where(limit => limit.Quantity == "max_idr").Take(4).Index())
        {
            chart.Rule(limit.Name, 100 * limit.Value, Pen.Series(index + 1) with { Width = 1.3 });
        }

        return chart;
    }
}
