using SeismicPipeline.Motions;
using SeismicPipeline.Results;

namespace SeismicPipeline.Studies;

/// <summary>How a study is run on this machine. Nothing here changes a result.</summary>
internal sealed record LocalOptions
{
    public int Jobs { get; init; } = Environment.ProcessorCount;

    /// <summary>Where finished runs are kept; null to keep none.</summary>
    public string? Cache { get; init; }

    /// <summary>Called from any thread, at each step and after each run.</summary>
    public Action<StudyStatus>? Progress { get; init; }
}

/// <summary>What a study would do, found without running it.</summary>
internal sealed record StudyCheck(
    string Name,
    IReadOnlyList<CheckedModel> Models,
    IReadOnlyList<RecordRow> Records,
    string? Selection,
    RunPlan Plan,
    IReadOnlyList<string> Warnings,
    StudyDefinition Definition);

internal sealed record CheckedModel(string Name, int Storeys, double FirstPeriod, ModelPlan Plan);

/// <summary>The pipeline on this machine: the same stages as on the queues, over threads and a temporary file.</summary>
internal sealed class LocalRunner : IDisposable
{
    private static readonly StudyId Id = StudyId.Parse("local");

    private readonly LocalOptions options;
    private readonly PackedStudy study;
    private readonly LocalStore store;
    private readonly LocalQueue queue = new();
    private readonly StudyClient client;
    private readonly PipelineOptions settings;
    private readonly Pipeline pipeline;
    private volatile StudyState? latest;
    private long computed;

    private LocalRunner(string studyFile, LocalOptions options, CancellationToken cancellation)
    {
        this.options = options;
        study = new PackedStudy(studyFile, cancellation);
        store = new LocalStore(study.Inputs, options.Cache);
        client = new StudyClient(store, queue) { FilesPerItem = Math.Clamp(study.Package.Records.Count / (8 * options.Jobs), 1, 16) };
        settings = new PipelineOptions { LocalJobs = options.Jobs, RunComputed = () => Report(Interlocked.Increment(ref computed)) };
        pipeline = new Pipeline(store, queue, settings);
    }

    /// <summary>The cache that a study has unless the user names another: a hidden folder beside its file.</summary>
    public static string CacheBeside(string studyFile) => Path.Combine(Path.GetDirectoryName(studyFile) ?? "", ".seismic", "cache");

    /// <exception cref="InputException">The input is bad, and nothing was computed.</exception>
    public static async Task<Summary> RunAsync(
        string studyFile, string folder, LocalOptions options, CancellationToken cancellation = default)
    {
        if (options.Jobs > 1)
        {
            WarmUp.StartOnce();
        }

        using var runner = new LocalRunner(studyFile, options, cancellation);
        ResultFolder.Check(folder);
        if (options.Cache is { } cache)
        {
            ResultFolder.CheckWritable(cache, "Give another folder with --cache, or do without by --no-cache.");
        }

        await runner.WorkAsync(Stage.Aggregate, cancellation);
        return await runner.client.DownloadAsync(Id, folder, cancellation);
    }

    /// <summary>Reads, scales and plans everything, and writes nothing.</summary>
    public static async Task<StudyCheck> CheckAsync(string studyFile, LocalOptions options, CancellationToken cancellation = default)
    {
        using var runner = new LocalRunner(studyFile, options, cancellation);
        await runner.WorkAsync(Stage.Scale, cancellation);
        var state = (await StudyState.ReadAsync(runner.store, Id, cancellation))!;
        var context = new StudyContext(runner.store, Id, state, runner.settings, runner.pipeline.Memory);
        var package = runner.study.Package;
        var catalogue = await Catalogue.ReadAsync(context, cancellation);
        List<CheckedModel> models = [];
        List<string> warnings = [.. package.Warnings, .. catalogue.Warnings];
        foreach (var (index, packaged) in package.Models.Index())
        {
            var model = await context.ModelAsync(packaged, cancellation);
            models.Add(new CheckedModel(
                packaged.Name, model.Prepared.Levels.Count, model.Modes[0].Period, await ModelPlan.ReadAsync(context, index, cancellation)));
            warnings.AddRange(models[^1].Plan.Warnings);
        }

        var used = models.SelectMany(model => model.Plan.RecordsUsed()).ToHashSet();
        return new StudyCheck(
            package.Name, models, [.. catalogue.Rows(used)], catalogue.Selection, state.Plan!, [.. warnings.Distinct()], runner.study.Definition);
    }

    public void Dispose()
    {
        store.Dispose();
        study.Dispose();
    }

    private async Task WorkAsync(Stage last, CancellationToken cancellation)
    {
        string package = await study.Package.StoreAsync(store, cancellation);

        // What was read and prepared for the checks need not be again.
        pipeline.Memory.Packages.Add(package, study.Package);
        pipeline.Memory.Definitions.Add(package, study.Definition);
        foreach (var (hash, model) in study.FirstModels)
        {
            pipeline.Memory.Models.Add(hash, model);
        }

        await client.StartAsync(package, Id, cancellation);
        await queue.DrainAsync(
            (message, token) => message.Stage <= last ? HandleAsync(message, token) : Task.CompletedTask, options.Jobs, cancellation);
    }

    private async Task HandleAsync(WorkMessage message, CancellationToken cancellation)
    {
        if (options.Progress is not null && latest?.Step != Steps.Of(message).Step)
        {
            latest = await StudyState.ReadAsync(store, Id, cancellation);
            Report(Interlocked.Read(ref computed));
        }

        await pipeline.HandleAsync(message, cancellation);
    }

    private void Report(long runs) => options.Progress?.Invoke(latest!.ToStatus(Id, 0, runs));
}
