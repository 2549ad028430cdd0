using System.CommandLine;
using System.Diagnostics;
using SeismicPipeline.Cli;
using SeismicPipeline.Testing;

namespace SeismicPipeline.Bench;

/// <summary>The whole of <c>seismic assess</c> on the Bergen wall, from starting the process to its last table.</summary>
internal sealed class AssessBenchmark : Command
{
    private const double TargetSeconds = 2;

    private readonly Option<int> repeats = new("--repeats") { Description = "How many times to run it.", DefaultValueFactory = _ => 5 };
    private readonly Option<string> tool = new("--tool") { Description = "An installed `seismic` to time, in place of this build." };

    public AssessBenchmark()
        : base("assess", "Times `seismic assess` on the Bergen wall, start-up included.")
    {
        Add(repeats);
        Add(tool);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        List<double> seconds = [];
        for (int i = 0; i < Math.Max(1, parsed.GetValue(repeats)); i++)
        {
            using var folder = new ScratchFolder();
            string[] arguments = ["assess", Repository.File("examples/bergen/wall4.yaml"), "--type", "1", "--ground", "C", "--ag", "0.85", "--q",
                "3.6", "--out", folder.Root];
            var start = parsed.GetValue(tool) is { } installed
                ? new ProcessStartInfo(installed, arguments)
                : new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "seismic.dll"), .. arguments]);
            start.RedirectStandardOutput = true;

            var clock = Stopwatch.StartNew();
            using var process = Process.Start(start)!;
            process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            seconds.Add(clock.Elapsed.TotalSeconds);
            if (process.ExitCode != ExitCode.Done || !File.Exists(folder["n2.parquet"]))
            {
                Terminal.Message("`seismic assess` failed, so there is nothing to time.");
                return ExitCode.Error;
            }
        }

        seconds.Sort();
        double median = seconds[seconds.Count / 2];
        Terminal.Table(["runs", "median (s)", "slowest (s)", "target (s)", "met"],
            [[seconds.Count, median, seconds[^1], TargetSeconds, median < TargetSeconds ? "yes" : "no"]]);
        return ExitCode.Done;
    }
}
