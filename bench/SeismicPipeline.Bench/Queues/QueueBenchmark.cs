using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using SeismicPipeline.Cli;
using SeismicPipeline.Motions;
using SeismicPipeline.Results;
using SeismicPipeline.Testing;

namespace SeismicPipeline.Bench;

/// <summary>
/// One study by <c>seismic run</c>, and by <c>seismic submit --wait</c> with a <c>seismic worker</c> that is already up. Azurite
/// shares the cores. Both start with an empty cache, and storage calls are counted from Azurite's own access log.
/// </summary>
internal sealed class QueueBenchmark : Command
{
    private const int Models = 5, Stripes = 20;
    private const double MostRatio = 1.3, MostGrowth = 0.15;

    private static readonly TimeSpan Patience = TimeSpan.FromHours(4);

    private readonly Option<int> runs = new("--runs") { Description = "The size of the study; a multiple of 100.", DefaultValueFactory = _ => 10_000 };
    private readonly Option<string> study = new("--study") { Description = "A study of your own instead.", HelpName = "FILE" };

    public QueueBenchmark()
        : base("queues", "Times a study through Azurite against `seismic run`. Target: 10,000 runs in 1.3 times as long, with flat memory.")
    {
        Add(runs);
        Add(study);
        SetAction(RunAsync);
    }

    /// <summary>Five walls at twenty intensities. Each record is another blend of two of the example's, which are uncorrelated.</summary>
    private static string WriteStudy(ScratchFolder folder, int records)
    {
        double[][] example = [.. RecordSet.Load([Repository.File("examples/bergen/records")], new()).Select(reading => reading.Motion!.Acceleration.ToArray())];
        for (int record = 0; record < records; record++)
        {
            var (sin, cos) = Math.SinCos(0.1 + (1.3 * record / records));
            var blend = example[record % example.Length].Zip(example[(record + 1) % example.Length], (a, b) => (cos * a) + (sin * b));
            folder.Write($"records/blend-{record}.txt", string.Join('\n', blend.Select(value => value.ToString("G7", CultureInfo.InvariantCulture))));
        }

        string wall = File.ReadAllText(Repository.File("examples/bergen/wall4.yaml"));
        string[] models = [.. Enumerable.Range(0, Models).Select(model => $"wall{model}")];
        foreach (var (index, model) in models.Index())
        {
            folder.Write(model + ".yaml", wall.Replace("4.25 m", $"{4000 + (100 * index)} mm", StringComparison.Ordinal));
        }

        return folder.Write("study.yaml", $$"""
            models: {{{string.Join(", ", models.Select(model => $"{model}: {model}.yaml"))}}}
            records: [{path: records/, unit: m/s2, dt: 0.01}]
            analysis: {type: stripes, levels: {from: 0.04 g, to: {{0.04 * Stripes}} g, step: 0.04 g} }
            collapse_idr: 0.03
            limits: {damage: 0.005}
            solver: {integrator: hht, alpha: 0.9}
            """);
    }

    private static List<JsonNode> ItemsDone(Child worker) =>
    [
        .. worker.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!)
            .Where(line => (int)line["EventId"]! == 3).Select(line => line["State"]!),
    ];

    private static double Seconds(Child child) => child.Process.TotalProcessorTime.TotalSeconds;

    private static string Verdict(bool met) => met ? "met" : "missed";

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        using var folder = new ScratchFolder();
        string file = parsed.GetValue(study) is { } own ? Path.GetFullPath(own) : WriteStudy(folder, Math.Max(1, parsed.GetValue(runs) / (Models * Stripes)));

        var clock = Stopwatch.StartNew();
        using var run = Child.Seismic(folder.Root, [], "run", file, "--out", "local", "--cache", "cache");
        await run.Process.WaitForExitAsync(cancellation);
        double local = clock.Elapsed.TotalSeconds;
        await run.ExitsAsync(run.ExitCode == ExitCode.Incomplete ? ExitCode.Incomplete : ExitCode.Done);

        using var azurite = await Azurite.StartAsync(accessLog: true);
        Dictionary<string, string> settings = new() { ["SEISMIC_STORAGE"] = azurite.NewAccount().ConnectionString };
        using var worker = Child.Seismic(folder.Root, settings, "worker", "--json");
        while (worker.Error.Length == 0 && !worker.Process.HasExited)
        {
            await Task.Delay(50, cancellation);
        }

        var before = (Worker: Seconds(worker), Azurite: Seconds(azurite.Process), Log: azurite.Process.Output.Length);
        clock.Restart();
        using var submit = Child.Seismic(folder.Root, settings, "submit", file, "--wait", "--out", "queued");
        var ending = submit.ExitsAsync(run.ExitCode, Patience);
        List<double> memory = [];
        while (await Task.WhenAny(ending, Task.Delay(250, cancellation)) != ending)
        {
            cancellation.ThrowIfCancellationRequested();
            worker.Process.Refresh();
            memory.Add(worker.Process.HasExited ? throw new IOException(worker.Error) : worker.Process.WorkingSet64 / 1e6);
        }

        double queued = clock.Elapsed.TotalSeconds;
        await ending;
        var (workerSeconds, azuriteSeconds) = (Seconds(worker) - before.Worker, Seconds(azurite.Process) - before.Azurite);
        string[] calls = azurite.Process.Output[before.Log..].Split('\n', StringSplitOptions.RemoveEmptyEntries);
        await Task.Delay(1000, cancellation);

        var items = ItemsDone(worker).ToLookup(done => (string)done["Stage"]!, done => (double)done["Seconds"]!);
        var summary = ResultSet.Open(folder["queued"]).Summary;
        bool equal = Directory.GetFiles(folder["local"], "*" + Table.Extension)
            .All(table => File.ReadAllBytes(table).AsSpan().SequenceEqual(File.ReadAllBytes(folder["queued/" + Path.GetFileName(table)])));
        int queueCalls = calls.Count(line => line.Contains("/seismic-", StringComparison.Ordinal));

        // The first quarter is left out, since the runtime is still compiling and growing its heap.
        int quarter = memory.Count / 4;
        double[] quarters = [.. Enumerable.Range(0, 4).Select(q => memory.Skip(q * quarter).Take(quarter).Order().ElementAt(quarter / 2))];
        Terminal.Result($"{summary.Runs} runs of {summary.SolverSteps / summary.Runs} steps, on {Environment.ProcessorCount} cores");
        Terminal.Table(
            ["figure", "value", "target"],
            [
                ["seismic run (s)", local, null],
                ["through Azurite (s)", queued, null],
                ["ratio", queued / local, $"at most {MostRatio}: {Verdict(queued / local <= MostRatio)}"],
                ["tables", equal ? "equal" : "DIFFERENT", $"equal: {Verdict(equal)}"],
                .. quarters.Select((megabytes, q) => new object?[] { $"worker's median memory in quarter {q + 1} (MB)", megabytes, null }),
                ["growth from quarter 2 to 4 (%)", 100 * ((quarters[3] / quarters[1]) - 1),
                    $"at most {100 * MostGrowth}: {Verdict(quarters[3] <= (1 + MostGrowth) * quarters[1])}"],
                ["worker's peak memory (MB)", memory.Max(), null],
                ["analyse items", items["analyse"].Count(), null],
                ["shortest, longest (s)", $"{items["analyse"].Min():F1}, {items["analyse"].Max():F1}", null],
                ["blob calls", calls.Length - queueCalls, null],
                ["queue calls, polls included", queueCalls, null],
                ["storage calls a run", (double)calls.Length / summary.Runs, null],
                ["worker's CPU time a run (ms)", 1000 * workerSeconds / summary.Runs, null],
                ["Azurite's CPU time (s)", azuriteSeconds, null],
                ["scale and aggregate stages (s)", $"{items["scale"].Sum():F1}, {items["aggregate"].Sum():F1}", null],
            ]);
        MillionRuns.Print(summary.Runs, workerSeconds, calls.Length, items["scale"].Sum(), items["aggregate"].Max());
        return equal ? ExitCode.Done : ExitCode.Error;
    }
}
