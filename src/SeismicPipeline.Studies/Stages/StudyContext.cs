using System.Text;
using SeismicPipeline.Models;
using SeismicPipeline.Motions;

namespace SeismicPipeline.Studies;

/// <summary>One study as a work item sees it: its inputs and records, from the process's memory or else from the store.</summary>
internal sealed record StudyContext(IBlobStore Store, StudyId Id, StudyState State, PipelineOptions Options, WorkerMemory Memory)
{
    /// <summary>A worker keeps to its one thread; <c>seismic run</c> lends a step with few items the threads that would idle.</summary>
    public int Threads => Math.Max(1, (Options.LocalJobs ?? 1) / State.ItemsOf(State.Step));

    public Task<StudyPackage> PackageAsync(CancellationToken cancellation) =>
        Memory.Packages.GetAsync(State.Package, () => StudyPackage.ReadAsync(Store, State.Package, cancellation));

    public Task<StudyDefinition> DefinitionAsync(CancellationToken cancellation) => Memory.Definitions.GetAsync(State.Package, async () =>
    {
        var package = await PackageAsync(cancellation);
        Dictionary<string, (string Name, byte[] Bytes)> files = [];
        foreach (var (path, file) in package.SideFiles)
        {
            files[path] = (file.Name, await InputAsync(file.Hash, cancellation));
        }

        return StudyDefinition.Read(YamlFile.Parse(package.Text, package.File), path => files[path.Text()]);
    });

    public async Task<byte[]> InputAsync(string hash, CancellationToken cancellation) =>
        (await Store.RequireAsync(Keys.Input(hash), cancellation)).ToArray();

    public Task<StudyModel> ModelAsync(PackagedModel model, CancellationToken cancellation) => Memory.Models.GetAsync(
        model.Hash,
        async () => new StudyModel(
            ModelLoader.Parse(Encoding.UTF8.GetString(await InputAsync(model.Hash, cancellation)), model.File).Prepare()));

    public async Task<Accelerogram> RecordAsync(StoredRecord record, CancellationToken cancellation)
    {
        var batch = await Memory.Samples.GetAsync(
            $"{State.Execution}/{record.Batch}", () => IngestedBatch.ReadSamplesAsync(this, record.Batch, cancellation));
        var samples = batch[record.Slot];
        return new Accelerogram(
            record.Name, record.TimeStep, record.Delay == 0 ? samples : (double[])[.. new double[record.Delay], .. samples]);
    }

    /// <summary>Maps in order, on as many <see cref="Threads"/> as there are.</summary>
    public async Task<TResult[]> MapAsync<T, TResult>(IReadOnlyList<T> sources, Func<T, Task<TResult>> map, CancellationToken cancellation)
    {
        var results = new TResult[sources.Count];
        await Parallel.ForAsync(0, sources.Count, Limits(cancellation), async (i, _) => results[i] = await map(sources[i]));
        return results;
    }

    /// <summary>Does parts that do not depend on each other: side by side where there are <see cref="Threads"/>, and else in order.</summary>
    public Task TogetherAsync(IReadOnlyList<Func<Task>> parts, CancellationToken cancellation) =>
        Parallel.ForAsync(0, parts.Count, Limits(cancellation), async (i, _) => await parts[i]());

    private ParallelOptions Limits(CancellationToken cancellation) =>
        new() { MaxDegreeOfParallelism = Threads, CancellationToken = cancellation };
}
