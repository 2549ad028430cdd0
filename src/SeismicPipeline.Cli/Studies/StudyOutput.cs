using SeismicPipeline.Motions;
using SeismicPipeline.Results;
using SeismicPipeline.Studies;

namespace SeismicPipeline.Cli;

/// <summary>What the terminal shows of a finished study. It is read from the result files, so it cannot differ from them.</summary>
internal static class StudyOutput
{
    private const int MostListed = 10;
    private const int MostRows = 60;

    /// <returns>The exit code that the results call for.</returns>
    public static int Print(string folder)
    {
        var results = ResultSet.Open(folder);
        var summary = results.Summary;
        Warn(summary.Warnings, results.Rows<RecordRow>(), results.Rows<SuiteRuleRow>(rule => rule.Passed == false));
        if (summary.Unconverged + summary.Failed > 0)
        {
            List(results.Rows<RunRow>(run => run.Status is Outcome.Unconverged or Outcome.Failed && run.Direction == "x")
                .Select(run => $"{run.Status}: {run.Model}, {run.Record} at level {run.Level}: {run.Reason}"), "runs.parquet");
        }

        Terminal.Result($"{summary.Name}: {summary.Runs} runs, {summary.Computed} computed and {summary.Reused} reused; "
            + $"{summary.Completed} completed, {summary.Collapsed} collapsed, {summary.Unconverged} unconverged, {summary.Failed} failed");
        if (summary.Analysis == "suite")
        {
            if (summary.Settings.GetValueOrDefault("target.spectrum") is { } target)
            {
                Terminal.Result($"Target: {target}");
            }

            PrintSuite(results);
        }
        else
        {
            PrintFragility(results);
        }

        Terminal.Result();
        Terminal.Result($"Report: {Path.Combine(folder, Report.FileName)}");
        return StudyCounts.IsIncomplete(summary) ? ExitCode.Incomplete : ExitCode.Done;
    }

    /// <summary>All that weakens a study before any run is made.</summary>
    public static void Warn(IEnumerable<string> warnings, IReadOnlyList<RecordRow> records, IEnumerable<SuiteRuleRow> rules)
    {
        List(records.Where(record => record.Status != "ok").Select(record => $"rejected: {record.Reason}"), "records.parquet");
        var used = records.Where(record => record is { Status: "ok", Used: not false }).ToList();
        List(
            used.Where(record => record.Warning is not null).Select(record => $"warning: {record.Record}: {record.Warning}"),
            "records.parquet");
        List(warnings.Select(warning => "warning: " + warning), Summary.FileName);
        List(
            rules.Where(rule => rule.Passed == false)
                .Select(rule => $"note: {rule.Model}: the suite does not meet {rule.Code}: {rule.Rule} (found {rule.Actual:G3})"),
            "suite_rules.parquet");
        if (used.Count(record => record.Artificial) is > 0 and int artificial)
        {
            Terminal.Message($"note: {artificial} of the {used.Count} records are artificial.");
        }
    }

    public static void Table(IReadOnlyList<string> header, IEnumerable<IReadOnlyList<object?>> rows)
    {
        var all = rows.ToList();
        if (all.Count > 0)
        {
            Terminal.Result();
            Terminal.Table(header, all.Take(MostRows));
        }

        if (all.Count > MostRows)
        {
            Terminal.Result($"... and {all.Count - MostRows} more rows");
        }
    }

    private static void List(IEnumerable<string> lines, string where)
    {
        var all = lines.ToList();
        all.Take(MostListed).ToList().ForEach(Terminal.Message);
        if (all.Count > MostListed)
        {
            Terminal.Message($"... and {all.Count - MostListed} more, which {where} lists.");
        }
    }

    private static object? Figure(double? value) => value is double.PositiveInfinity ? "collapse" : value;

    private static void PrintSuite(ResultSet results)
    {
        // The worst of the whole building stands in both directions' rows, and is shown once.
        static bool HasDirection(StatisticRow row) =>
            row.Quantity is Demand.Drift or Demand.RoofDisplacement or Demand.BaseShear or "residual_idr";
        Table(
            ["model", "direction", "quantity", "completed", "mean", "median", "p84", "max", "design value"],
            results.Rows<StatisticRow>(row => row.Storey is null && (row.Direction == "x" || HasDirection(row))).Select(row => new[]
            {
                row.Model, HasDirection(row) ? row.Direction : "any", row.Quantity, row.Count,
                row.Mean, Figure(row.Median), Figure(row.P84), Figure(row.Max), row.DesignValue,
            }));
        Table(
            ["model", "direction", "method", "quantity", "value", "over time history", "status"],
            results.Rows<MethodComparisonRow>(row => row.Storey is null && row.Method != "time_history")
                .Select(row => new object?[]
                {
                    row.Model, row.Direction, row.Method, row.Quantity, row.Value, row.RatioToTimeHistory, row.Status,
                }));

        var verdict = Verdict.Of(new StudyResults(results));
        Terminal.Result($"\n{verdict.Headline}. {verdict.Detail}".TrimEnd());
    }

    private static void PrintFragility(ResultSet results)
    {
        var (unit, size) = results.Summary.IntensityMeasure == "pgv" ? ("m/s", 1) : ("g", Accelerogram.G);
        var fits = results.Rows<FragilityRow>();
        bool IsNews(string? note) => note is not null
            && !results.Summary.Warnings.Any(warning => warning.Contains(note, StringComparison.Ordinal));
        Table(
            ["model", "limit", "status", $"median {results.Summary.IntensityMeasure} ({unit})", "low", "high", "beta"],
            fits.Select(fit => new object?[]
            {
                fit.Model, Unanswered.Label(fit.Limit, fit.Unconverged), fit.Status,
                fit.Median / size, fit.MedianLow / size, fit.MedianHigh / size, fit.Beta,
            }));
        List(
            fits.Where(fit => IsNews(fit.Note))
                .Select(fit => $"note: {fit.Model}, {Unanswered.Label(fit.Limit, fit.Unconverged)}: {fit.Note}"),
            "fragility.parquet");
        Table(
            ["model", "limit", "annual rate", "in 50 years"],
            results.Rows<RiskRow>().Select(risk => new object?[]
            {
                risk.Model, Unanswered.Label(risk.Limit, risk.Unconverged), risk.AnnualRate, risk.Probability50Years,
            }));
        var margins = results.Rows<P695Row>();
        Table(
            ["model", "FEMA P695", "CMR", "SSF", "ACMR", "acceptable (20 %)", "verdict"],
            margins.Select(row => new object?[]
            {
                row.Model, Unanswered.Label("collapse", row.Unconverged), row.Cmr, row.Ssf, row.Acmr, row.Acceptable20,
                row.Passed switch { true => "pass", false => "fail", _ => null },
            }));
        List(margins.Where(row => IsNews(row.Note)).Select(row => $"note: {row.Model}, FEMA P695: {row.Note}"), "p695.parquet");
    }
}
