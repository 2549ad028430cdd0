using System.CommandLine;
using SeismicPipeline.Cli;
using SeismicPipeline.Results;
using SeismicPipeline.Testing;

namespace SeismicPipeline.Bench;

/// <summary>Whole studies as a user runs them: from the start of the process, through files and Parquet, to the report.</summary>
internal sealed class StudyBenchmark : Command
{
    private static readonly Dictionary<string, Func<StudyTimer, bool, IEnumerable<Measured>>> Cases = new()
    {
        ["bergen"] = Bergen,
        ["library"] = Library,
        ["cores"] = Cores,
        ["ida"] = Ida,
        ["growth"] = Growth,
        ["memory"] = Memory,
    };

    public StudyBenchmark()
        : base("studies", "Times whole studies of the Bergen wall, and measures their memory.")
    {
        var only = new Option<string[]>("--only")
        {
            Description = "The cases to run; all by default.",
            AllowMultipleArgumentsPerToken = true,
        };
        var small = new Option<bool>("--small")
        {
            Description = "Run small, on artificial records, to see that it works. The targets do not apply.",
        };
        var tool = new Option<string>("--tool")
        {
            Description = "An installed seismic to time, in place of the one built here. Only the packed tool is compiled ahead of time.",
        };
        only.AcceptOnlyFromAmong([.. Cases.Keys]);
        Add(only);
        Add(small);
        Add(tool);
        SetAction(parsed =>
        {
            List<Measured> figures = [];
            foreach (string name in parsed.GetValue(only) is [_, ..] some ? some : [.. Cases.Keys])
            {
                Terminal.Message($"{name} ...");
                using var timer = new StudyTimer(parsed.GetValue(tool));
                figures.AddRange(Cases[name](timer, parsed.GetValue(small)));
            }

            Terminal.Table(
                ["figure", "measured", "target", ""],
                figures.Select(figure => new object?[] { figure.What, figure.Value, figure.Target, figure.Met ? "" : "MISSED" }));
            return parsed.GetValue(small) || figures.TrueForAll(figure => figure.Met) ? ExitCode.Done : ExitCode.Incomplete;
        });
    }

    private static string Real(string name, StudyTimer timer, bool small) => small ? timer.Records(4, 500) : Repository.RealRecord(name);

    private static IEnumerable<Measured> Bergen(StudyTimer timer, bool small)
    {
        string real = timer.Study(Real("bergen", timer, small), StudyTimer.ScaledToTarget + "\nsolver: {integrator: hht, alpha: 0.9}");
        yield return new("Bergen study, seven real records, s", timer.Median(small ? 1 : 5, real).Seconds, AtMost: 2);
        yield return new("examples/bergen, s", timer.Median(small ? 1 : 5, Repository.File("examples/bergen/study.yaml")).Seconds, AtMost: 2);
    }

    private static IEnumerable<Measured> Library(StudyTimer timer, bool small)
    {
        string study = timer.Study(Real("library", timer, small), StudyTimer.ScaledToTarget);
        var (two, one) = (timer.Run(study, watchMemory: true), timer.Run(study, jobs: 1));
        yield return new($"library, {two.Results.Summary.Runs} runs, s", two.Seconds, AtMost: 30);
        yield return new("library, MB", two.Megabytes!.Value, AtMost: 500);
        yield return new("library, two cores against one, start-up included", one.Seconds / two.Seconds);
        byte[] Bytes(TimedStudy run, string table) => File.ReadAllBytes(Path.Combine(run.Results.Location, table + Table.Extension));
        yield return new(
            "library, tables that differ with --jobs 1",
            two.Results.Tables.Count(table => !Bytes(one, table).SequenceEqual(Bytes(two, table))),
            AtMost: 0);
        foreach (string set in new[] { "AVX512", "AVX2" })
        {
            var narrow = timer.Run(study, switchedOff: set);
            double difference = two.Results.Rows<RunRow>().Zip(narrow.Results.Rows<RunRow>())
                .Max(runs => Math.Abs(runs.First.RoofDisplacement!.Value - runs.Second.RoofDisplacement!.Value));
            yield return new($"library without {set}, s", narrow.Seconds);
            yield return new($"library without {set}, largest change in a roof displacement, m", difference, AtMost: 1e-8);
        }
    }

    /// <summary>At two sizes, since start-up and the report take about as long on two cores as on one.</summary>
    private static IEnumerable<Measured> Cores(StudyTimer timer, bool small) =>
        small ? Cores(timer, records: 4, levels: 2, turns: 1) : [.. Cores(timer, 100, 30, turns: 3), .. Cores(timer, 100, 100, turns: 3)];

    private static IEnumerable<Measured> Cores(StudyTimer timer, int records, int levels, int turns)
    {
        string study = timer.Study(timer.Records(records, 2000), Stripes(levels));

        // A virtual core's speed changes by a quarter from one minute to the next, so the cases take turns and all their times count.
        var rounds = Enumerable.Range(0, turns)
            .Select(_ => (One: timer.Run(study, jobs: 1), Two: timer.Run(study), Apart: timer.SideBySide(study))).ToList();
        double one = rounds.Sum(round => round.One.Seconds);
        yield return new(
            $"two cores against one, {rounds[0].Two.Results.Summary.Runs} runs", one / rounds.Sum(round => round.Two.Seconds), AtLeast: 1.8);
        yield return new("in the worst round", rounds.Min(round => round.One.Seconds / round.Two.Seconds));
        yield return new("in the best round", rounds.Max(round => round.One.Seconds / round.Two.Seconds));
        yield return new("what the machine gives two processes that share nothing", one / rounds.Sum(round => round.Apart));
    }

    private static IEnumerable<Measured> Ida(StudyTimer timer, bool small)
    {
        var ida = timer.Run(timer.Study(Real("far-field", timer, small), "analysis: {type: ida, resolution: 0.05}\ncollapse_idr: 0.03"));
        var summary = ida.Results.Summary;
        yield return new($"IDA of the far-field set, {summary.Runs} runs ({summary.Unconverged} unconverged), s", ida.Seconds, AtMost: 120);
    }

    private static IEnumerable<Measured> Growth(StudyTimer timer, bool small)
    {
        var (count, samples) = small ? (2, 200) : (200, 2000);
        double Seconds(int records, int length) => timer.Run(timer.Study(timer.Records(records, length), StudyTimer.ScaledToTarget)).Seconds;
        double usual = Seconds(count, samples);
        yield return new($"time for {10 * count} records over that for {count}", Seconds(10 * count, samples) / usual, AtMost: 12);
        yield return new($"time for {10 * samples} samples over that for {samples}", Seconds(count, 10 * samples) / usual, AtMost: 12);
    }

    private static IEnumerable<Measured> Memory(StudyTimer timer, bool small)
    {
        string records = timer.Records(small ? 4 : 200, 250);
        TimedStudy Watched(int levels) => timer.Run(timer.Study(records, Stripes(levels)), watchMemory: true);
        var (few, many) = (Watched(small ? 2 : 50), Watched(small ? 20 : 500));
        yield return new($"{few.Results.Summary.Runs} runs, MB", few.Megabytes!.Value);
        yield return new($"{many.Results.Summary.Runs} runs, MB", many.Megabytes!.Value);
        yield return new("memory for ten times the runs", many.Megabytes.Value / few.Megabytes.Value, AtMost: 1.25);
    }

    private static string Stripes(int levels) =>
        $"analysis: {{type: stripes, levels: {{from: {5.0 / levels:R}, to: 5, step: {5.0 / levels:R}}}}}\nlimits: {{damage: 0.002}}";

    private sealed record Measured(string What, double Value, double? AtMost = null, double? AtLeast = null)
    {
        public bool Met => Value <= (AtMost ?? double.MaxValue) && Value >= (AtLeast ?? 0);

        public string Target => AtMost is { } most ? $"at most {most}" : AtLeast is { } least ? $"at least {least}" : "";
    }
}
