using SeismicPipeline.Motions;

namespace SeismicPipeline.Studies;

/// <summary>The one document that says where a study stands. It only moves forward, and only by conditional writes.</summary>
/// <param name="Format">Of this document and the study's working files.</param>
/// <param name="Name">The study's own name.</param>
/// <param name="Package">The hash of its inputs.</param>
/// <param name="Execution">Tells this study from an earlier one, since deleted, that had the same id.</param>
/// <param name="Started">When it was submitted.</param>
/// <param name="FilesPerItem">Record files in an item of the ingest stage, at most.</param>
internal sealed record StudyState(int Format, string Name, string Package, string Execution, DateTimeOffset Started, int FilesPerItem)
{
    public const int CurrentFormat = 1;

    public Step Step { get; init; }

    /// <summary>Whether all messages of the current step have been sent.</summary>
    public bool Sent { get; init; }

    public int IngestItems { get; init; }

    public int MeasureItems { get; init; }

    /// <summary>Null until the runs are batched.</summary>
    public RunPlan? Plan { get; init; }

    /// <summary>Null while the study is under way.</summary>
    public StudyPhase? End { get; init; }

    public string? Reason { get; init; }

    public bool Incomplete { get; init; }

    public static async Task<StudyState?> ReadAsync(IBlobStore store, StudyId study, CancellationToken cancellation)
    {
        var state = await store.ReadAsync(Keys.State(study), cancellation) is { } blob ? Documents.Parse<StudyState>(blob.Content) : null;
        return state is { Format: > CurrentFormat }
            ? throw new InputException(
                new Place(study.ToString()), "This study was submitted by a newer version of seismic.", "Update this one.")
            : state;
    }

    /// <summary>Changes the state of a study that is under way, and leaves that of one that is over.</summary>
    public static Task<StudyState> UpdateAsync(
        IBlobStore store, StudyId study, Func<StudyState, StudyState> change, CancellationToken cancellation) =>
        store.UpdateAsync<StudyState>(
            Keys.State(study), state => state is null ? throw Unknown(study) : state.End is null ? change(state) : state, cancellation);

    public static InputException Unknown(StudyId study) => new(
        new Place(study.ToString()),
        "The store has no such study.",
        "Check the id that `seismic submit` printed, and that this is the same store. `seismic status` lists its studies.");

    public int ItemsOf(Step step) => step switch
    {
        Step.Ingest => IngestItems,
        Step.Measure => MeasureItems,
        Step.Analyse => Plan?.Items ?? 0,
        _ => 1,
    };

    public FanIn FanInOf(Step step, IBlobStore store, StudyId study) => new(store, study, step.ToString().ToLowerInvariant(), ItemsOf(step));

    /// <param name="study">The study's id.</param>
    /// <param name="itemsDone">Of the analyse stage.</param>
    /// <param name="computed">The runs computed so far, beside those that the plan found in the cache.</param>
    public StudyStatus ToStatus(StudyId study, int itemsDone, long computed)
    {
        var phase = End ?? Step switch
        {
            <= Step.Ingest => StudyPhase.Ingesting,
            <= Step.Dispatch => StudyPhase.Scaling,
            Step.Analyse => StudyPhase.Analysing,
            _ => StudyPhase.Aggregating,
        };
        long runs = Plan?.Runs ?? 0;
        return new StudyStatus(study, Name, Package, phase, Started)
        {
            Runs = runs,
            RunsDone = Step > Step.Analyse ? runs : Math.Min(runs, (Plan?.Cached ?? 0) + computed),
            Items = ItemsOf(Step.Analyse),
            ItemsDone = Step > Step.Analyse ? ItemsOf(Step.Analyse) : itemsDone,
            Reason = Reason,
            Incomplete = Incomplete,
        };
    }
}

/// <summary>How a study's runs were batched.</summary>
/// <param name="Id">Two deliveries of one message may batch differently, so each writes its items under an id of its own.</param>
/// <param name="Items">Work items of the analyse stage.</param>
/// <param name="Runs">All runs, the cached ones included.</param>
/// <param name="Cached">Runs found in the cache.</param>
/// <param name="IsEstimate">Whether a search decides the number of runs as it goes.</param>
/// <param name="SolverVersion">Of the worker that planned them.</param>
internal sealed record RunPlan(string Id, int Items, long Runs, long Cached, bool IsEstimate, int SolverVersion);
