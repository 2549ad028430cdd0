using System.Diagnostics;
using SeismicPipeline.Models;
using SeismicPipeline.Solver;

namespace SeismicPipeline.Bench;

/// <summary>Times OpenSees on the export of a model, at the fastest settings that it can be found to have.</summary>
/// <param name="program">OpenSees.</param>
/// <param name="model">What it runs.</param>
/// <param name="settings">Ours, which the export follows.</param>
/// <param name="turns">How often a setting is tried that may be the fastest.</param>
internal sealed class OpenSeesTimer(OpenSeesProgram program, PreparedModel model, TimeHistorySettings settings, int turns)
{
    /// <summary>A busy machine can make a run this much longer, so a setting is dropped only when it is slower still.</summary>
    private const double Noise = 1.6;

    /// <summary>
    /// One analyze command for all the steps that converge, and nothing recorded. Linux tells the time spent on the processor.
    /// </summary>
    private const string TimedRun = """
        proc now {} {
            if {[catch {open /proc/self/schedstat} file]} { return [expr {[clock microseconds] / 1e6}] }
            after 1
            set seconds [expr {[lindex [read $file] 0] / 1e9}]
            close $file
            return $seconds
        }
        startShaking
        set started [now]
        while {[set left [expr {$settings(steps) - round([getTime] / $settings(dt))}]] > 0} {
            if {[analyze $left $settings(dt)] != 0 && ![recover $settings(dt)]} exit
        }
        puts "seconds [expr {[now] - $started}]"

        """;

    private static readonly string[] Systems =
        ["BandGeneral", "BandSPD", "ProfileSPD", "SparseSYM", "SparseGeneral", "UmfPack", "FullGeneral"];
    private static readonly string[] Numberers = ["RCM", "Plain", "AMD"];
    private static readonly string[] Algorithms = ["Newton", "ModifiedNewton", "KrylovNewton", "SecantNewton", "BFGS"];

    private readonly string underGravity = OpenSeesExport.UnderGravity(model, settings);
    private readonly OrderedDictionary<string, string> chosen = [];

    public string Chosen => string.Join(", ", chosen.Values);

    /// <summary>
    /// Tries the equation solvers on an excerpt, since their cost hardly depends on the motion, and the algorithms on the whole of it.
    /// </summary>
    public void Tune(GroundMotion motion)
    {
        var excerpt = SpeedCase.Excerpt(motion, Math.Min(SpeedCase.StepsOf(motion), Math.Clamp(10_000 / model.Model.Elements.Count, 30, 400)));
        if (chosen.Count == 0)
        {
            // Without rigid floors the plain handler serves, and it costs nothing.
            if (model.Model.RigidFloors.Count > 0)
            {
                chosen["system"] = "ProfileSPD";
                Choose("constraints", ["Transformation", "Auto", "Penalty 1e13 1e13"], excerpt);
            }

            Choose("system", Systems, excerpt);
            Choose("numberer", Numberers, excerpt);
        }

        Choose("algorithm", Algorithms, motion);
    }

    /// <summary>Null if OpenSees does not reach the end of the motion.</summary>
    public double? Seconds(GroundMotion motion, TimeSpan? limit = null) =>
        program.Run(Script(motion) + TimedRun, limit) is var printed && printed.Text("seconds") is not null
            ? printed.Numbers("seconds")[0]
            : null;

    /// <summary>The same run again, untimed, for its peaks.</summary>
    public Printout Peaks(GroundMotion motion) => program.Run(Script(motion) + "shakeAndReport\n");

    /// <summary>By the export's own algorithm, for where the fastest one fails in some steps and so strays.</summary>
    public Printout SurerPeaks(GroundMotion motion) => program.Run(Script(motion) + "set settings(algorithm) KrylovNewton\nshakeAndReport\n");

    private string Script(GroundMotion motion) =>
        underGravity + OpenSeesExport.Motion(model, motion, settings)
            + string.Concat(chosen.Select(setting => $"set settings({setting.Key}) {{{setting.Value}}}\n"));

    private void Choose(string setting, string[] candidates, GroundMotion motion)
    {
        (string Name, double Seconds, TimeSpan? Limit) best = (candidates[0], double.PositiveInfinity, null);
        for (int turn = 0; turn < turns; turn++)
        {
            List<(string Name, double? Seconds)> tried = [];
            foreach (string candidate in candidates)
            {
                chosen[setting] = candidate;
                var watch = Stopwatch.StartNew();
                tried.Add((candidate, Seconds(motion, best.Limit)));
                if (tried[^1].Seconds is { } seconds && seconds < best.Seconds)
                {
                    best = (candidate, seconds, (Noise * watch.Elapsed) + TimeSpan.FromSeconds(1));
                }
            }

            candidates = [.. tried.Where(trial => trial.Seconds <= Noise * best.Seconds).Select(trial => trial.Name)];
        }

        chosen[setting] = best.Name;
    }
}
