using SeismicPipeline.Cli;

namespace SeismicPipeline.Bench;

/// <summary>Works out a million runs on 250 cores from one measured study, in the steps of docs/scale.md. Nothing here is measured.</summary>
internal static class MillionRuns
{
    private const double Runs = 1e6, Cores = 250, GigabytesACore = 2;

    // Azure's published targets for a standard account, and the timeout in host.json.
    private const double CallsASecond = 20_000, TimeoutSeconds = 1800;

    public static void Print(int measuredRuns, double cpuSeconds, int calls, double scaleSeconds, double aggregateSeconds)
    {
        double times = Runs / measuredRuns;
        double work = cpuSeconds * times, spread = work / Cores, scale = scaleSeconds * times, aggregate = aggregateSeconds * times;
        double rate = calls * times / spread;
        Terminal.Result();
        Terminal.Result("Worked out for a million such runs on 250 such cores, with everything in proportion to the runs:");
        Terminal.Table(
            ["figure", "working", "value"],
            [
                ["CPU time (core-hours)", $"1e6 x {1000 * cpuSeconds / measuredRuns:G3} ms", work / 3600],
                ["analyse stage (min)", $"{work:F0} s / {Cores}", spread / 60],
                ["scale stage, on one core (min)", $"{times:G4} x {scaleSeconds:G3} s", scale / 60],
                ["aggregate stage, on one core (min)", $"{times:G4} x {aggregateSeconds:G3} s", aggregate / 60],
                ["in all, without scaling out (min)", "the three stages", (spread + scale + aggregate) / 60],
                ["storage calls", $"1e6 x {(double)calls / measuredRuns:G3}", calls * times],
                ["storage calls a second", $"{calls * times:F0} / {spread:F0} s", rate],
                ["share of an account's target (%)", $"{rate:F0} / {CallsASecond}", 100 * rate / CallsASecond],
                ["Flex Consumption usage (GB-s)", $"{GigabytesACore} GB x {work:F0} s", GigabytesACore * work],
                ["runs that one aggregation holds", $"{measuredRuns} x {TimeoutSeconds} s / {aggregateSeconds:G3} s",
                    measuredRuns * TimeoutSeconds / aggregateSeconds],
            ]);
    }
}
