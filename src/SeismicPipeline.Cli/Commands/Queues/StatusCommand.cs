using System.CommandLine;
using SeismicPipeline.Azure;
using SeismicPipeline.Results;
using SeismicPipeline.Studies;

namespace SeismicPipeline.Cli;

internal sealed class StatusCommand : Command
{
    private static readonly string[] Columns = ["id", "name", "status", "runs", "runs_done", "started", "incomplete", "reason"];

    private readonly Argument<string?> study = new("ID")
    {
        Description = "What `seismic submit` printed. By default all studies.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<bool> json = new("--json") { Description = "Print an object for one study, or an array for all." };

    public StatusCommand()
        : base("status", "Says how far a submitted study has come, or lists all studies in the store.")
    {
        Add(study);
        Add(json);
        SetAction(RunAsync);
    }

    private static object?[] Row(StudyStatus status) =>
    [
        status.Id.ToString(), status.Name, QueueOutput.NameOf(status.Phase), status.Runs, status.RunsDone, QueueOutput.Time(status.Started),
        status.Incomplete, status.Reason,
    ];

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        StudyId? id = parsed.GetValue(study) is { } text ? StudyId.Parse(text) : null;
        await using var cloud = await Cloud.ConnectAsync(queues: false, cancellation);
        if (id is null)
        {
            List<StudyStatus?> all = [];
            await foreach (var some in cloud.Studies.ListAsync(cancellation).Chunk(16))
            {
                all.AddRange(await Task.WhenAll(some.Select(other => cloud.Studies.FindAsync(other, cancellation))));
            }

            // A reason may be many lines long, so the table leaves it to `status ID`.
            Range shown = parsed.GetValue(json) ? .. : ..^1;
            var rows = all.OfType<StudyStatus>().OrderByDescending(status => status.Started).Select(status => Row(status)[shown]);
            QueueOutput.Print(parsed.GetValue(json), Columns[shown], [.. rows], "The store has no studies.");
            return ExitCode.Done;
        }

        var one = await cloud.Studies.StatusAsync(id.Value, cancellation);
        if (parsed.GetValue(json))
        {
            Terminal.Result(JsonRows.Build(writer => QueueOutput.WriteObject(writer, Columns, Row(one))));
            return ExitCode.Done;
        }

        Terminal.Result($"{one.Id}: {QueueOutput.NameOf(one.Phase)}" + (one.Runs > 0 ? $", {one.RunsDone} of {one.Runs} runs" : ""));
        if ((one.Incomplete ? "A record was rejected, or a run failed or did not converge." : one.Reason) is { } remark)
        {
            Terminal.Result(remark);
        }

        return ExitCode.Done;
    }
}
