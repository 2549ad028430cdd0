using System.Diagnostics;
using SeismicPipeline.Motions;
using SeismicPipeline.Results;
using SeismicPipeline.Testing;

namespace SeismicPipeline.Bench;

/// <summary>One <c>seismic run</c>, from the start of its process to the end.</summary>
/// <param name="Megabytes">The peak, if it was watched.</param>
internal sealed record TimedStudy(double Seconds, double? Megabytes, ResultSet Results);

/// <summary>Writes studies of the Bergen wall into a scratch folder, and runs each in a process of its own, without a cache.</summary>
/// <param name="tool">An installed <c>seismic</c>, or null for the one built beside the benchmarks.</param>
internal sealed class StudyTimer(string? tool) : IDisposable
{
    public const string ScaledToTarget = "target: {code: EC8, type: 1, ground: C, ag: 0.85}\nscaling: {method: sa, period: 0.48}";

    private readonly ScratchFolder folder = new();
    private int files;

    public string Study(string records, string keys) =>
        folder.Write(
            $"study{++files}.yaml",
            $"model: '{Repository.File("examples/bergen/wall4.yaml")}'\nrecords: {{path: '{records}', unit: g}}\n{keys}\n");

    /// <summary>
    /// A folder of different records made from the example's artificial ones, each begun at another point and repeated to the length
    /// wanted.
    /// </summary>
    public string Records(int count, int samples)
    {
        var originals = RecordSet.Load([Repository.File("examples/bergen/records")], new ReadOptions()).Select(read => read.Motion!).ToList();
        string name = $"records{++files}";
        for (int i = 0; i < count; i++)
        {
            var original = originals[i % originals.Count];
            var source = original.Acceleration;
            double[] values = [.. Enumerable.Range(i / originals.Count, samples).Select(k => source.Span[k % source.Length])];
            folder.Write(
                $"{name}/r{i}x.AT2", RecordWriter.At2(new Accelerogram($"r{i}x", original.TimeStep, values), "ARTIFICIAL", $"r{i}, X"));
        }

        return folder[name];
    }

    /// <param name="watchMemory">Watching takes 2 % of a core, which a study on both cores would lose and a study on one would not.</param>
    public TimedStudy Run(string study, int jobs = 2, string? switchedOff = null, bool watchMemory = false)
    {
        string output = folder[$"results{Interlocked.Increment(ref files)}"];
        string[] arguments = ["run", study, "--out", output, "--no-cache", "--jobs", $"{jobs}"];
        var start = tool is null
            ? new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "seismic.dll"), .. arguments])
            : new ProcessStartInfo(tool, arguments);
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        if (switchedOff is not null)
        {
            start.Environment[$"DOTNET_Enable{switchedOff}"] = "0";
        }

        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var (_, messages) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        long peak = 0;
        while (!process.WaitForExit(watchMemory ? 25 : Timeout.Infinite))
        {
            peak = Math.Max(peak, PeakMemory(process));
        }

        double seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode is 0 or 3
            ? new TimedStudy(seconds, watchMemory ? peak / 1e6 : null, ResultSet.Open(output))
            : throw new IOException($"seismic run ended with exit code {process.ExitCode}:\n{messages.Result}");
    }

    /// <summary>The run of the median time.</summary>
    public TimedStudy Median(int repeats, string study, int jobs = 2) =>
        Enumerable.Range(0, repeats).Select(_ => Run(study, jobs)).OrderBy(run => run.Seconds).ElementAt(repeats / 2);

    /// <summary>Runs a study twice at once, in two processes of one job each. Gives the seconds a study takes at their joint rate.</summary>
    public double SideBySide(string study)
    {
        var other = Task.Run(() => Run(study, jobs: 1));
        return 1 / ((1 / Run(study, jobs: 1).Seconds) + (1 / other.Result.Seconds));
    }

    public void Dispose() => folder.Dispose();

    private static long PeakMemory(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }
}
