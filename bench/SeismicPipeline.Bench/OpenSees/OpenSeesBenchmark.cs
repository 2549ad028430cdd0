using System.CommandLine;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SeismicPipeline.Cli;
using SeismicPipeline.Solver;
using SeismicPipeline.Testing;

namespace SeismicPipeline.Bench;

/// <summary>OpenSees and this solver side by side: the same models, records, time step and tolerance, on one core each.</summary>
internal sealed class OpenSeesBenchmark : Command
{
    private static readonly TimeHistorySettings Settings = new();

    private readonly Option<string> openSees = OpenSeesProgram.PathOption(required: false);
    private readonly Option<string> records = new("--records")
    {
        Description = "A folder with the FEMA P695 far-field records as PEER names them.",
        DefaultValueFactory = _ => Repository.RealRecord("far-field"),
    };

    private readonly Option<string[]> models = new("--models")
    {
        Description = "The models to run; all by default.",
        AllowMultipleArgumentsPerToken = true,
    };
    private readonly Option<int?> steps = new("--steps") { Description = "Run small: only this many steps around the peak of one record." };
    private readonly Option<int> turns = new("--turns")
    {
        Description = "How often the two programs take turns. The least time of each counts.",
        DefaultValueFactory = _ => 3,
    };

    public OpenSeesBenchmark()
        : base("opensees", "Times this solver beside OpenSees, or alone without --opensees.")
    {
        models.AcceptOnlyFromAmong([.. SpeedCase.All.Select(model => model.Name)]);
        Add(openSees);
        Add(records);
        Add(models);
        Add(steps);
        Add(turns);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var program = parsed.GetValue(openSees) is { } path ? new OpenSeesProgram(path) : null;
        List<object?[]> rows = [];
        List<string> faults = [];
        int turnCount = Math.Max(1, parsed.GetValue(turns));
        foreach (var model in SpeedCase.All.Where(model => parsed.GetValue(models) is not [_, ..] names || names.Contains(model.Name)))
        {
            var prepared = model.Prepare();
            var timer = program is null ? null : new OpenSeesTimer(program, prepared, Settings, turnCount);
            foreach (var (intensity, scale) in new[] { ("mild", model.Mild), ("strong", model.Strong) })
            {
                Terminal.Message($"{model.Name}, {intensity} ...");
                var whole = model.Motions(parsed.GetRequiredValue(records), scale, prepared.Model.IsSpatial);
                GroundMotion[] motions = parsed.GetValue(steps) is { } count ? [SpeedCase.Excerpt(whole.First(), count)] : [.. whole];
                rows.Add([model.Name, intensity,
                    .. Compare(model, prepared, timer, motions, turnCount, fault => faults.Add($"{model.Name}, {intensity}: {fault}"))]);
            }
        }

        Terminal.Table(["model", "intensity", "max drift %", "ours µs/step", "bytes/step", "OpenSees µs/step", "ratio", "target",
            "peaks differ %", "OpenSees settings"], rows);
        int bits = Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;
        Terminal.Result($"\n{Processor()}, {bits}-bit vectors, {RuntimeInformation.FrameworkDescription}");
        faults.ForEach(Terminal.Warning);
        return faults.Count == 0 ? ExitCode.Done : ExitCode.Incomplete;
    }

    private static object?[] Compare(
        SpeedCase model, PreparedModel prepared, OpenSeesTimer? timer, GroundMotion[] motions, int turns, Action<string> fault)
    {
        var results = motions.Select(motion => prepared.Run(motion, Settings)).ToList();
        int stepCount = motions.Sum(SpeedCase.StepsOf);
        timer?.Tune(motions[0]);

        // On a shared machine a core's speed changes by half within seconds. So the programs take turns at each record, and each
        // counts its best time for it.
        var trials = Enumerable.Range(0, turns).SelectMany(_ => motions.Index())
            .ToLookup(record => record.Index, record => (Ours: OurSeconds(prepared, record.Item), Theirs: timer?.Seconds(record.Item)));
        double ours = 1e6 * trials.Sum(record => record.Min(trial => trial.Ours)) / stepCount, bytes = BytesPerStep(prepared, motions[0]);
        if (results.Any(result => result.Status != RunStatus.Completed))
        {
            fault("a run of ours stopped before the end of its record, so its time does not count.");
        }

        if (bytes > 0) fault("the time step allocates.");
        object?[] own = [100 * results.Max(result => result.Directions.Max(direction => direction.Drift.Max())), ours, bytes];
        if (timer is null)
        {
            return [.. own, null, null, model.Target, null, null];
        }

        double? theirs = 1e6 * trials.Select(record => record.Min(trial => trial.Theirs)).Aggregate((a, b) => a + b) / stepCount;
        double worst = 0;
        foreach (var (motion, result) in motions.Zip(results))
        {
            double wider = ReferenceModels.WiderTolerance(model.Name, result.Directions[0].Displacement[^1]);
            var difference = PeakDifference.Of(result, timer.Peaks(motion));
            if (!difference.Agrees(wider))
            {
                Terminal.Message($"At its fastest settings OpenSees's peaks differ: {difference}. Comparing by KrylovNewton instead.");
                difference = PeakDifference.Of(result, timer.SurerPeaks(motion));
            }

            worst = Math.Max(worst, Math.Max(difference.Displacement, difference.Shear));
            if (!difference.Agrees(wider))
            {
                fault($"the peaks disagree: {difference}.");
            }
        }

        if (theirs is null) fault("OpenSees did not reach the end of a record.");
        if (theirs / ours < model.Target) fault("the ratio is below its target.");
        return [.. own, theirs, theirs / ours, model.Target, 100 * worst, timer.Chosen];
    }

    /// <summary>
    /// The mean of as many rounds as fill a second, after as many to let the compiler finish. Like OpenSees's, it is time on the
    /// processor.
    /// </summary>
    public static double OurSeconds(PreparedModel prepared, GroundMotion motion)
    {
        _ = Rounds();
        return Rounds();

        double Rounds()
        {
            var (started, watch, rounds) = (Environment.CpuUsage.TotalTime, Stopwatch.StartNew(), 0);
            for (; watch.Elapsed.TotalSeconds < 1; rounds++)
            {
                prepared.Run(motion, Settings);
            }

            return (Environment.CpuUsage.TotalTime - started).TotalSeconds / rounds;
        }
    }

    /// <summary>
    /// A run allocates its state and its result once. Anything more that the whole motion takes over its first two steps is the steps'
    /// own.
    /// </summary>
    private static double BytesPerStep(PreparedModel prepared, GroundMotion motion)
    {
        var start = motion with { X = motion.X[..3], Y = motion.Y.IsEmpty ? motion.Y : motion.Y[..3] };
        return (Allocated(motion) - Allocated(start)) / (SpeedCase.StepsOf(motion) - 2.0);

        long Allocated(GroundMotion run)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            prepared.Run(run, Settings);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    private static string Processor() =>
        (File.Exists("/proc/cpuinfo")
            ? File.ReadLines("/proc/cpuinfo").FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':')[1].Trim()
            : null)
        ?? Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER") ?? RuntimeInformation.ProcessArchitecture.ToString();
}
