using System.CommandLine;
using SeismicPipeline.Assessment;
using SeismicPipeline.Motions;
using SeismicPipeline.Studies;

namespace SeismicPipeline.Cli;

internal sealed class CheckCommand : Command
{
    public CheckCommand()
        : base("check", "Validates a study, its models and its records, and says how many runs are needed and how many are cached.")
    {
        var options = new StudyOptions(this);
        SetAction(
            async (parsed, cancellation) => Print(await LocalRunner.CheckAsync(options.File(parsed), options.Read(parsed), cancellation)));
    }

    private static int Print(StudyCheck check)
    {
        StudyOutput.Warn(check.Warnings, check.Records, check.Models.SelectMany(model => model.Plan.Rules));
        int rejected = check.Records.Count(record => record.Status != "ok");
        int used = check.Records.Count(record => record.Used == true);
        var (plan, about) = (check.Plan, check.Plan.IsEstimate ? "about " : "");
        Terminal.Result($"{check.Name}: {about}{plan.Runs} runs needed, {plan.Cached} cached, {about}{plan.Runs - plan.Cached} to compute");
        Terminal.Result($"Records: {check.Records.Count - rejected} read, {used} used, {rejected} rejected");
        if (check.Selection is not null)
        {
            Terminal.Result($"Left after each step of the selection: {check.Selection}");
        }

        PrintIntensity(check.Definition);
        StudyOutput.Table(
            ["model", "storeys", "T1 (s)", "motions", "scaled at (s)", "factors"],
            check.Models.Select(model => new object?[]
            {
                model.Name, model.Storeys, model.FirstPeriod, model.Plan.Motions.Count, model.Plan.Period,
                check.Definition.Analysis.SetsIntensity ? null : Span([.. model.Plan.Motions.Select(motion => motion.Factor)]),
            }));
        return rejected > 0 ? ExitCode.Incomplete : ExitCode.Done;
    }

    /// <summary>In g, since a bare number that was meant in g is read in m/s², and gives a valid study that is ten times too weak.</summary>
    private static void PrintIntensity(StudyDefinition study)
    {
        if (study.Target is { } target)
        {
            Terminal.Result($"Target: {target.Description}{(target.Covers(0) ? $", PGA {target.Elastic(0) / Accelerogram.G:G3} g" : "")}");
        }

        if (study.Analysis.Stripes.Count > 0)
        {
            var (unit, size) = study.Analysis.Measure.Kind == IntensityKind.Pgv ? ("m/s", 1) : ("g", Accelerogram.G);
            var levels = study.Analysis.Stripes.Select(stripe => stripe.Intensity / size).ToList();
            Terminal.Result($"Levels: {levels.Count}, {Span(levels)} {unit}");
        }
    }

    private static string? Span(List<double> values) =>
        values.Count == 0 ? null : string.Join(" to ", new[] { values.Min(), values.Max() }.Select(value => $"{value:G3}").Distinct());
}
