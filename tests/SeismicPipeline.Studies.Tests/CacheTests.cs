using SeismicPipeline.Results;

namespace SeismicPipeline.Studies.Tests;

public sealed class CacheTests : IDisposable
{
    private readonly StudyFolder folder = new(records: 4);

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_second_run_computes_nothing_and_gives_the_same_tables()
    {
        var first = await folder.RunAsync();
        var check = await folder.CheckAsync();
        var second = await folder.RunAsync("# only a comment has changed");
        Assert.Equal((4, 0), Counts(first));
        Assert.Equal((4L, 4L), (check.Plan.Runs, check.Plan.Cached));
        Assert.Equal((0, 4), Counts(second));
        Assert.Equal((0L, 0.0), (second.Summary.SolverSteps, second.Summary.SolverSeconds));
        Same.Tables(first, second);
    }

    [Fact]
    public async Task Only_what_changed_is_computed_again()
    {
        const string Models = "models: {a: wall4.yaml, b: other.yaml}";
        string wall = File.ReadAllText(folder["wall4.yaml"]);
        folder.Write("other.yaml", wall.Replace("bar_size: 20 mm", "bar_size: 16 mm"));
        Assert.Equal((8, 0), Counts(await folder.RunAsync(Models)));

        folder.Write("wall4.yaml", "# reworded\n" + wall.Replace("length: 4.5 m", "length: 4500 mm"));
        File.Move(folder["records/r1.AT2"], folder["records/z.AT2"]);
        Assert.Equal((0, 8), Counts(await folder.RunAsync(Models)));

        folder.Write("other.yaml", wall.Replace("bar_size: 20 mm", "bar_size: 12 mm"));
        Assert.Equal((4, 4), Counts(await folder.RunAsync(Models)));

        folder.Record("records/r2.AT2", seed: 22);
        Assert.Equal((2, 6), Counts(await folder.RunAsync(Models)));
    }

    [Theory]
    [InlineData("solver: {integrator: hht}", 4)]
    [InlineData("solver: {tail: 1}", 4)]
    [InlineData("solver: {substeps: 2}", 4)]
    [InlineData("solver: {tolerance: 1e-7}", 4)]
    [InlineData("collapse_idr: 0.05", 4)]
    [InlineData("scaling: {method: factor, value: 1.000001}", 4)]
    [InlineData("walls: true", 4)]
    [InlineData("histories: true", 4)]
    [InlineData("limits: {damage: 0.001}", 0)]
    [InlineData("spectra: {periods: [1]}", 0)]
    [InlineData("analysis: cloud", 0)]
    public async Task A_setting_is_in_the_key_just_if_it_decides_the_run(string line, int toCompute)
    {
        await folder.RunAsync();
        Assert.Equal(4 - toCompute, (await folder.CheckAsync(line)).Plan.Cached);
    }

    [Fact]
    public async Task An_interrupted_study_leaves_no_results_and_goes_on_where_it_stopped()
    {
        using var interrupt = new CancellationTokenSource();
        void Watch(StudyStatus status)
        {
            if (status.RunsDone == 2)
            {
                interrupt.Cancel();
            }
        }

        var options = new LocalOptions { Jobs = 1, Cache = folder.Cache, Progress = Watch };
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => LocalRunner.RunAsync(folder.Study(), folder["out"], options, interrupt.Token));
        Assert.False(Directory.Exists(folder["out"]));

        var resumed = await folder.RunAsync();
        Assert.Equal((2, 2), Counts(resumed));
        Same.Tables(await folder.RunAsync(new LocalOptions()), resumed);
    }

    [Fact]
    public async Task A_damaged_cache_is_computed_again_and_mended()
    {
        var first = await folder.RunAsync();
        foreach (var (index, path) in Directory.GetFiles(folder.Cache, "*", SearchOption.AllDirectories).Index())
        {
            byte[] bytes = File.ReadAllBytes(path);
            bytes[^9] ^= 1;
            File.WriteAllBytes(path, index % 2 == 0 ? bytes : bytes[..(5 * index)]);
        }

        var second = await folder.RunAsync();
        Assert.Equal((4, 0), Counts(second));
        Same.Tables(first, second);
        Assert.Equal((0, 4), Counts(await folder.RunAsync()));
    }

    [Theory]
    [InlineData(StudyFolder.Target, "scaling: ec8", "solver: {tail: 1}", "histories: true", "walls: true")]
    [InlineData(StudyFolder.Target, "scaling: ec8", "assess: true")]
    public async Task Results_are_the_same_bit_for_bit_for_any_number_of_jobs(params string[] study)
    {
        var one = await folder.RunAsync(new LocalOptions { Jobs = 1 }, study);
        Same.Tables(one, await folder.RunAsync(new LocalOptions { Jobs = 2 }, study));
        Same.Tables(one, await folder.RunAsync(new LocalOptions { Jobs = 7 }, study));
    }

    [Fact]
    public async Task Check_follows_a_cached_search_to_its_end()
    {
        string[] ida = ["analysis: {type: ida, resolution: 0.2}", "collapse_idr: 0.002", "fragility: {resamples: 0}"];
        Assert.True((await folder.CheckAsync(ida)).Plan.IsEstimate);
        Assert.False(Directory.Exists(folder.Cache));
        long runs = (await folder.RunAsync(ida)).Summary.Runs;
        var plan = (await folder.CheckAsync(ida)).Plan;
        Assert.Equal((runs, runs, false), (plan.Runs, plan.Cached, plan.IsEstimate));
        Assert.Equal(0, (await folder.RunAsync(ida)).Summary.Computed);
    }

    [Fact]
    public async Task A_bounded_cache_drops_what_was_used_longest_ago()
    {
        var cache = new BoundedCache<string>(capacity: 2, _ => 1);
        string loads = "";
        foreach (char key in "abacab")
        {
            await cache.GetAsync($"{key}", () => Task.FromResult(loads += key));
        }

        Assert.Equal("abcb", loads);
    }

    private static (int Computed, int Reused) Counts(ResultSet results) => (results.Summary.Computed, results.Summary.Reused);
}
