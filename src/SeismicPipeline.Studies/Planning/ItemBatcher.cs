using SeismicPipeline.Solver;

namespace SeismicPipeline.Studies;

/// <summary>Gathers cases into work items of about one length, and stores each item as it fills.</summary>
/// <param name="study">Whose items they are.</param>
/// <param name="totalSeconds">A guess at the whole study's time on one core.</param>
internal sealed class ItemBatcher(StudyContext study, double totalSeconds)
{
    // Bounds on what an item holds in memory and reads, however quick its runs are.
    private const int MostRuns = 1000;
    private const int MostPacks = 64;

    private readonly string plan = $"{Guid.NewGuid():N}";
    private readonly HashSet<string> packs = [];

    // On the queues an item costs a dozen storage calls, and a large study should still fill a few hundred cores.
    // In one process items are nearly free, and small ones keep every core busy to the end.
    private readonly double targetSeconds = study.Options.LocalJobs is { } jobs
        ? Math.Min(totalSeconds / (64 * jobs), 0.5)
        : Math.Clamp(totalSeconds / 1000, 5, 30);

    private List<RunCase> cases = [];
    private (int Runs, int Cached, double Seconds) open;
    private (int Items, long Runs, long Cached) stored;
    private double secondsLeft = totalSeconds;

    // The last items of one process get shorter and shorter, so that its threads end together.
    private double SecondsWanted => study.Options.LocalJobs is { } jobs
        ? Math.Clamp(secondsLeft / (2 * jobs), targetSeconds / 16, targetSeconds)
        : targetSeconds;

    private bool IsFull => study.Options.RunsPerItem is { } wanted
        ? open.Runs >= wanted
        : open.Seconds >= SecondsWanted || open.Runs >= MostRuns || packs.Count >= MostPacks;

    /// <summary>Adds a run, or a search of several. Those that follow each other with one model and shaking become one case.</summary>
    public async Task AddAsync(RunCase part, int runs, int cached, double secondsEach, CancellationToken cancellation)
    {
        if (cases is [.., var last] && last.Model == part.Model && ReferenceEquals(last.Shaking, part.Shaking))
        {
            cases[^1] = last with { Levels = [.. last.Levels, .. part.Levels], Packs = [.. last.Packs.Union(part.Packs)] };
        }
        else
        {
            cases.Add(part);
        }

        packs.UnionWith(part.Packs);
        open = (open.Runs + runs, open.Cached + cached, open.Seconds + ((runs - cached) * secondsEach));
        if (IsFull)
        {
            await StoreAsync(cancellation);
        }
    }

    public async Task<RunPlan> FinishAsync(bool isEstimate, CancellationToken cancellation)
    {
        if (cases.Count > 0)
        {
            await StoreAsync(cancellation);
        }

        return new RunPlan(plan, stored.Items, stored.Runs, stored.Cached, isEstimate, PreparedModel.SolverVersion);
    }

    private async Task StoreAsync(CancellationToken cancellation)
    {
        var item = new WorkItem(cases, open.Runs - open.Cached);
        await study.Store.WriteAsync(WorkItem.Key(study.Id, plan, stored.Items), Documents.ToBytes(item), cancellation);
        stored = (stored.Items + 1, stored.Runs + open.Runs, stored.Cached + open.Cached);
        secondsLeft -= open.Seconds;
        (cases, open) = ([], default);
        packs.Clear();
    }
}
