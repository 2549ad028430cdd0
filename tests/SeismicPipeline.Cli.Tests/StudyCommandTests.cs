using System.Diagnostics;
using System.Text.Json;
using SeismicPipeline.Studies;

namespace SeismicPipeline.Cli.Tests;

public sealed class StudyCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_study_that_init_writes_runs_as_it_is_and_the_exit_code_follows_the_input()
    {
        Assert.Equal(0, Tool.Run(folder.Root, "init", "my study").ExitCode);
        var run = Tool.Run(folder.Root, "run", "my study/study.yaml", "--out", "out");
        Assert.Equal(0, run.ExitCode);
        Assert.Contains("7 runs, 7 computed and 0 reused; 7 completed", run.Output);
        Assert.Contains("artificial", run.Error);
        Assert.True(File.Exists(folder["out/report.html"]));
        Assert.Contains("7 runs needed, 7 cached, 0 to compute", Tool.Run(folder.Root, "check", "my study/study.yaml").Output);

        folder.Write("my study/records/cut.AT2", File.ReadAllText(folder["my study/records/artificial-1.AT2"])[..5000]);
        var withRejected = Tool.Run(folder.Root, "run", "my study/study.yaml", "--out", "out");
        Assert.Equal(3, withRejected.ExitCode);
        Assert.Contains("rejected: records/cut.AT2", withRejected.Error);

        folder.Write("my study/study.yaml", "modle: wall4.yaml");
        var bad = Tool.Run(folder.Root, "run", "my study/study.yaml", "--out", "out");
        Assert.Equal((2, ""), (bad.ExitCode, bad.Output));
        Assert.Equal(1, Summary("out").GetProperty("rejected_records").GetInt32());

        Assert.Equal(2, Tool.Run(folder.Root, "init", "my study").ExitCode);
        Assert.Equal("modle: wall4.yaml", File.ReadAllText(folder["my study/study.yaml"]));
    }

    [Fact]
    public void Init_names_the_study_after_its_folder_and_brings_the_schemas()
    {
        Assert.Equal(0, Tool.Run(folder.Root, "init", "Kari's #2: wall/").ExitCode);

        Assert.StartsWith("Kari's #2: wall: 7 runs needed", Tool.Run(folder.Root, "check", "Kari's #2: wall/study.yaml").Output);
        foreach (var (file, kind) in new[] { ("study", "study"), ("wall4", "model") })
        {
            string hint = File.ReadLines(folder[$"Kari's #2: wall/{file}.yaml"]).First().Split("$schema=")[1];
            Assert.Equal(File.ReadAllText(Repository.File($"schemas/{kind}.schema.json")), File.ReadAllText(folder[$"Kari's #2: wall/{hint}"]));
        }
    }

    [Theory]
    [InlineData("target: {code: EC8, type: 1, ground: A, ag: 0.25}", "PGA 0.0255 g")]
    [InlineData("analysis: {type: stripes, levels: [0.2, 0.4 g]}", "Levels: 2, 0.0204 to 0.4 g")]
    [InlineData("analysis: {type: stripes, measure: pgv, levels: [30 cm/s]}", "Levels: 1, 0.3 m/s")]
    [InlineData("scaling: {method: factor, values: {A: 2.5, B: 0.75}}", "0.75 to 2.5")]
    public void Check_shows_how_strong_the_shaking_is(string line, string shown)
    {
        UsersFiles.WriteTo(folder);
        folder.Write("study.yaml", $"model: wall4.yaml\nrecords: [A.AT2, B.AT2]\n{line}");
        Assert.Contains(shown, Tool.Run(folder.Root, "check", "study.yaml").Output);
    }

    [Fact]
    public void PEERs_scale_factors_are_applied_on_request_and_never_passed_over_in_silence()
    {
        UsersFiles.WriteTo(folder);
        folder.Write("recorded.yaml", "model: wall4.yaml\nrecords: peer.zip");
        folder.Write("scaled.yaml", "model: wall4.yaml\nrecords: peer.zip\nscaling: {method: factor, file: peer/_SearchResults.csv}");

        var scaled = Tool.Run(folder.Root, "check", "scaled.yaml");

        Assert.Contains("1.1 to 1.7", scaled.Output);
        Assert.DoesNotContain("unscaled", scaled.Error);
        Assert.Contains("unscaled", Tool.Run(folder.Root, "check", "recorded.yaml").Error);
    }

    [Theory]
    [InlineData("[x, y]", 100, @"mechanism.* node \d")]
    [InlineData("all", 0, "no horizontal mass")]
    public void A_model_that_cannot_vibrate_is_refused_before_any_run(string support, int mass, string cause)
    {
        folder.Write("column.yaml", $$$"""
            sections:
              column: {type: elastic, modulus: 3e7, area: 0.5, inertia_z: 0.125}
            nodes:
              - {id: 1, x: 0, y: 0, fixed: {{{support}}}}
              - {id: 2, x: 0, y: 3, mass: {x: {{{mass}}}}}
            elements:
              - {id: 1, type: elastic, nodes: [1, 2], section: column}
            damping: {mass: 1.5}
            """);
        folder.Write("study.yaml", $"model: column.yaml\nrecords: '{Repository.File("examples/bergen/records")}'");

        var run = Tool.Run(folder.Root, "run", "study.yaml", "--out", "out");

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Matches("column.yaml.*" + cause, run.Error);
        Assert.Equal(["column.yaml", "study.yaml"], Directory.GetFileSystemEntries(folder.Root).Select(Path.GetFileName).Order());
    }

    [Theory]
    [InlineData("TERM")]
    [InlineData("KILL")]
    public void A_study_that_is_stopped_leaves_no_results_and_keeps_its_finished_runs(string signal)
    {
        folder.Write("study.yaml", $$$"""
            model: '{{{Repository.File("examples/bergen/wall4.yaml")}}}'
            records: '{{{Repository.File("examples/bergen/records")}}}'
            analysis: {type: stripes, levels: {from: 0.01, to: 10, step: 0.01}}
            """);
        using var process = Process.Start(Tool.StartInfo(folder.Root, "run", "study.yaml", "--out", "out", "--cache", "cache", "--jobs", "1"));
        bool Cached() => Directory.Exists(folder["cache"])
            && Directory.EnumerateFiles(folder["cache"], "*", SearchOption.AllDirectories).Any(path => !path.EndsWith("partial", StringComparison.Ordinal));
        while (!process.WaitForExit(50) && !Cached())
        {
        }

        if (signal == "KILL" || OperatingSystem.IsWindows())
        {
            process.Kill();
        }
        else
        {
            Process.Start("sh", ["-c", $"kill -{signal} {process.Id}"]).WaitForExit();
        }

        process.WaitForExit();
        Assert.NotEqual(0, process.ExitCode);
        Assert.DoesNotContain("   at ", process.StandardError.ReadToEnd());
        Assert.Equal(["cache", "study.yaml"], Directory.GetFileSystemEntries(folder.Root).Select(Path.GetFileName).Order());
        Assert.Matches("7000 runs needed, [1-9][0-9]* cached, [1-9]", Tool.Run(folder.Root, "check", "study.yaml", "--cache", "cache").Output);
    }

    [Fact]
    public void The_time_remaining_leaves_out_the_runs_that_came_from_the_cache()
    {
        var (log, clock) = (new StringWriter(), new ManualClock());
        using var bar = new ProgressBar(log, redraws: false, clock);
        var status = new StudyStatus(StudyId.Parse("a"), "a", "", StudyPhase.Analysing, default) { Runs = 1000, RunsDone = 900 };
        bar.Show(status);
        clock.Seconds = 1;
        bar.Show(status with { RunsDone = 902 });
        clock.Seconds = 10;
        bar.Show(status with { RunsDone = 920 });
        Assert.Equal(
            ["[#####################---] 900 of 1000 runs", "[######################--] 920 of 1000 runs, 40 s left", ""], log.ToString().Split(log.NewLine));
    }

    private JsonElement Summary(string results) => JsonElement.Parse(File.ReadAllText(folder[$"{results}/summary.json"]));

    private sealed class ManualClock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
