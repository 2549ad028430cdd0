using System.Collections.Concurrent;
using System.Diagnostics;
using SeismicPipeline.Results;
using SeismicPipeline.Studies;

namespace SeismicPipeline.Azure.Tests;

public sealed class FailingItemTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_item_that_always_throws_ends_as_failed_runs_with_the_reason_and_is_not_cached(bool serviceBus)
    {
        await using var site = await Site.CreateAsync(serviceBus: serviceBus);
        var store = new BreakingStore(site.Cloud.Store);
        site.WorkHere(store, store.Watch);
        var id = await site.SubmitAsync();
        var results = await site.ResultsAsync(id);

        Assert.Equal((12, 10, 2), (results.Summary.Runs, results.Summary.Completed, results.Summary.Failed));
        Assert.All(results.Rows<RunRow>(run => run.Status == "failed"), run =>
        {
            Assert.Contains("The disk is on fire at https://store/x?sig=[redacted]", run.Reason);
            Assert.Null(run.MaxIdr);
        });
        Assert.Equal([1, 2, 3, 4, 5], store.Attempts);
        Assert.True((await site.Cloud.Studies.StatusAsync(id, default)).Incomplete);

        store.Mended = true;
        var again = await site.SubmitAsync();
        Assert.Equal(2, (await site.ResultsAsync(again)).Summary.Computed);
        await site.AssertEqualToLocalRunAsync(again);
    }

    [Fact]
    public async Task A_run_that_does_not_converge_is_a_result_and_its_item_is_traced_once()
    {
        ConcurrentQueue<Activity> traces = [];
        using var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "SeismicPipeline",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = traces.Enqueue,
        };
        ActivitySource.AddActivityListener(listener);
        await using var site = await Site.CreateAsync(new SmallStudy(1, "collapse_idr: 0.9") { Name = "brittle" });

        // The loaded node without mass has nothing to hold it once the spring below it has broken.
        site.Folder.Write("tall.yaml", """
            nodes:
              - {id: 1, x: 0, y: 0, fixed: all}
              - {id: 2, x: 0, y: 0.5, fixed: [y, rz], load: {x: -0.1}}
              - {id: 3, x: 0, y: 1, fixed: [y, rz], mass: {x: 1}}
            materials:
              brittle: {type: min_max, inner: {type: elastic, modulus: 100}, min_strain: -0.01, max_strain: 0.01}
              weak: {type: elastic_plastic, modulus: 1000, tensile_yield_strain: 0.001, compressive_yield_strain: 0.00001}
            elements:
              - {id: 1, type: two_node_link, nodes: [1, 2], springs: {y: brittle}}
              - {id: 2, type: two_node_link, nodes: [2, 3], springs: {y: weak}}
            damping: none
            """);
        site.WorkHere();
        var id = await site.SubmitAsync();
        var summary = (await site.ResultsAsync(id)).Summary;
        await site.QueuesDrainAsync();

        Assert.Equal((1, 1, 0), (summary.Completed, summary.Unconverged, summary.Failed));
        var trace = Assert.Single(traces, trace => (string)trace.GetTagItem("seismic.study") == id.ToString() && trace.OperationName == "analyse");
        Assert.Equal((0, ActivityStatusCode.Unset), (trace.GetTagItem("seismic.item"), trace.Status));
    }

    /// <summary>Refuses to cache the runs of the second analyse item.</summary>
    private sealed class BreakingStore(IBlobStore store) : IBlobStore, IDeliveryHandler
    {
        private readonly AsyncLocal<bool> breaking = new();
        private IDeliveryHandler handler;

        public bool Mended { get; set; }

        public ConcurrentQueue<long> Attempts { get; } = [];

        public BreakingStore Watch(IDeliveryHandler inner)
        {
            handler = inner;
            return this;
        }

        public async Task HandleAsync(Delivery delivery, CancellationToken cancellation)
        {
            if (!Mended && WorkMessage.TryParse(delivery.Text, out var message, out _) && message is { Stage: Stage.Analyse, Item: 1 })
            {
                Attempts.Enqueue(delivery.Attempt);
                breaking.Value = true;
            }

            await handler.HandleAsync(delivery, cancellation);
        }

        public Task GiveUpAsync(Delivery delivery, CancellationToken cancellation) => handler.GiveUpAsync(delivery, cancellation);

        public Task WriteAsync(string key, ReadOnlyMemory<byte> content, CancellationToken cancellation) =>
            breaking.Value && key.StartsWith(Keys.Cache, StringComparison.Ordinal)
                ? throw new InvalidOperationException("The disk is on fire at https://store/x?sig=c2VjcmV0")
                : store.WriteAsync(key, content, cancellation);

        public Task<Blob> ReadAsync(string key, CancellationToken cancellation) => store.ReadAsync(key, cancellation);

        public Task<bool> TryCopyToAsync(string key, Stream destination, CancellationToken cancellation) =>
            store.TryCopyToAsync(key, destination, cancellation);

        public Task WriteAsync(string key, Stream content, CancellationToken cancellation) => store.WriteAsync(key, content, cancellation);

        public Task<bool> TryCreateAsync(string key, ReadOnlyMemory<byte> content, CancellationToken cancellation) =>
            store.TryCreateAsync(key, content, cancellation);

        public Task<bool> TryReplaceAsync(string key, ReadOnlyMemory<byte> content, string version, CancellationToken cancellation) =>
            store.TryReplaceAsync(key, content, version, cancellation);

        public IAsyncEnumerable<string> ListAsync(string prefix, CancellationToken cancellation) => store.ListAsync(prefix, cancellation);

        public Task DeleteAsync(string key, CancellationToken cancellation) => store.DeleteAsync(key, cancellation);
    }
}
