using SeismicPipeline.Assessment;
using SeismicPipeline.Results;
using SeismicPipeline.Solver;

namespace SeismicPipeline.Studies;

/// <summary>Writes one model's runs as they come, and then what follows from all of them.</summary>
internal sealed class ModelAggregate(
    StudyContext study, StudyDefinition definition, PackagedModel packaged, StudyModel model, ResultWriter tables) : IDisposable
{
    private const int ShapesDrawn = 3;

    // The governing run is made again for its history, one model after another, which a long sweep cannot afford.
    private const int ModelsWithHistory = 24;

    private readonly string family = RunKeys.Family(packaged.Hash, definition.SettingsFor(packaged));
    private readonly ModelRunner runner = new(study, definition, packaged);
    private readonly List<FragilityRun> forFragility = [];

    // The levels of an IDA differ from record to record, so its fractiles take the place of statistics by level.
    private readonly ModelStatistics? statistics =
        definition.Analysis.Type == AnalysisType.Ida
            ? null
            : new(packaged.Name, ResponseQuantity.AllOf(model.Prepared, definition.SettingsFor(packaged)));

    private (RunRows Rows, (int Rank, double Drift) Weight)? governing;

    private bool IsSuite => definition.Analysis.Type == AnalysisType.Suite;

    public async Task AddAsync(RunRows rows, CancellationToken cancellation)
    {
        var (shaking, run) = (rows.Shaking, rows.Run);
        tables.Add(rows.Runs(family));
        tables.Add(rows.Storeys());
        tables.Add(rows.Points());
        tables.Add(rows.Walls());
        statistics?.Add(shaking, run);
        if (!IsSuite)
        {
            forFragility.Add(Demand.ForFragility(shaking, run.Intensity!.Value, run.Result, definition.Limits));
        }

        if (run.Result is not { } result)
        {
            return;
        }

        if (definition.Histories)
        {
            tables.Add(rows.Histories(await runner.HistoriesAsync(shaking, run.Factor, cancellation)));
        }

        // A collapse governs a suite. Where collapses are sought, the worst run that the building survived says more.
        int rank = result.Status switch { RunStatus.Unconverged => 0, RunStatus.Collapsed => IsSuite ? 3 : 1, _ => 2 };
        var weight = (rank, result.WorstDrift());
        governing = governing is { } other && other.Weight.CompareTo(weight) >= 0 ? other : (rows, weight);
    }

    /// <returns>Warnings.</returns>
    public async Task<IReadOnlyList<string>> FinishAsync(int index, AssessTables assessment, CancellationToken cancellation)
    {
        List<string> warnings = [];
        await study.TogetherAsync(
            [
                () => Task.Run(() => warnings = IsSuite ? [] : AddFragility(cancellation), cancellation),
                () => Task.Run(() => AddStatistics(assessment, cancellation), cancellation),
                () => AddModelAsync(withHistory: index < ModelsWithHistory, cancellation),
            ],
            cancellation);
        return warnings;
    }

    public ModelSummary Summary(ModelPlan plan) => new()
    {
        Name = packaged.Name,
        File = packaged.File,
        Hash = packaged.Hash,
        Spatial = packaged.Spatial,
        Elevations = [.. model.Prepared.Levels.Select(level => level.Elevation)],
        Mass = model.Prepared.TotalMass,
        ScalingPeriod = plan.Period,
        Parameters = packaged.Parameters,
    };

    public void Dispose() => statistics?.Dispose();

    private async Task AddModelAsync(bool withHistory, CancellationToken cancellation)
    {
        tables.Add(ModelRows.Members(packaged.Name, model.Prepared.Model));
        tables.Add(ModelRows.Modes(packaged.Name, model.Prepared, model.Modes));
        tables.Add(ModelRows.Shapes(packaged.Name, model.Prepared.Model, model.Modes.Take(ShapesDrawn)));
        if (withHistory && governing?.Rows is { } worst)
        {
            tables.Add(worst.RoofHistory(await runner.HistoriesAsync(worst.Shaking, worst.Run.Factor, cancellation)));
        }
    }

    /// <summary>With the static methods, which are set beside them.</summary>
    private void AddStatistics(AssessTables assessment, CancellationToken cancellation)
    {
        List<StatisticRow> ofSuite = IsSuite ? [.. statistics!.Rows()] : [];
        tables.Add(IsSuite ? ofSuite : statistics?.Rows() ?? []);
        if (definition.Assess is { } spec)
        {
            StudyAssessment.Add(assessment, spec, packaged.Name, model.Prepared, definition.Target!, ofSuite, cancellation);
        }
    }

    private List<string> AddFragility(CancellationToken cancellation)
    {
        var method = definition.Analysis.Type switch
        {
            AnalysisType.Stripes => FragilityMethod.Stripes,
            AnalysisType.Ida => FragilityMethod.Ida,
            _ => FragilityMethod.Cloud,
        };
        var runs = new FragilityStudy(
            packaged.Name,
            method,
            definition.MeasureFor(model.Modes[0].Period),
            forFragility,
            [.. definition.Limits.Select(limit => limit.State)],
            definition.Solver.CollapseDrift,
            definition.Fragility)
        {
            Scaling = definition.Analysis.SetsIntensity ? definition.Scaling : null,
            Spatial = packaged.Spatial,
            Prepared = model.Prepared,
            Threads = study.Threads,
        };
        var fits = FragilityTables.Of(
            definition.Analysis.Search is { } search ? runs with { Resolution = search.Resolution } : runs, cancellation);
        tables.Add(fits.Fragility);
        tables.Add(fits.Data);
        tables.Add(fits.Curves);
        tables.Add(fits.IdaCurves);
        tables.Add(fits.IdaFractiles);
        tables.Add(fits.Risk);
        tables.Add(fits.P695);
        return fits.Warnings;
    }
}
