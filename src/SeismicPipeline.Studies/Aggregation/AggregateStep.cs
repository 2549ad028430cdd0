using System.Runtime.CompilerServices;
using SeismicPipeline.Motions;
using SeismicPipeline.Results;

namespace SeismicPipeline.Studies;

/// <summary>
/// Writes a study's tables, report and summary. The runs pass through one work item at a time, in the order of models, records
/// and levels, which does not depend on how they were batched or when they ended.
/// </summary>
internal static class AggregateStep
{
    public static async Task<Summary> RunAsync(StudyContext study, CancellationToken cancellation)
    {
        var catalogue = await Catalogue.ReadAsync(study, cancellation);
        var summary = StudySummary.Of(await study.PackageAsync(cancellation), await study.DefinitionAsync(cancellation), catalogue);
        using var tables = new ResultWriter();

        // These are there even if they have no rows, so that a query never has to ask.
        tables.Open<StoreyRow>();
        tables.Open<StatisticRow>();

        await study.TogetherAsync(
            [
                () => AddModelsAsync(study, catalogue, summary, tables, cancellation),
                () => AddSpectraAsync(study, catalogue, tables, cancellation),
            ],
            cancellation);
        summary.Tables = [.. tables.Tables];
        await tables.StoreAsync(study, summary, cancellation);
        return summary;
    }

    private static async Task AddModelsAsync(
        StudyContext study, Catalogue catalogue, Summary summary, ResultWriter tables, CancellationToken cancellation)
    {
        var package = await study.PackageAsync(cancellation);
        var definition = await study.DefinitionAsync(cancellation);
        List<string> warnings = [.. package.Warnings, .. catalogue.Warnings];
        List<ModelSummary> models = [];
        HashSet<string> used = [];
        var assessment = new AssessTables();
        await using var cases = CasesAsync(study, cancellation).GetAsyncEnumerator(cancellation);
        bool more = await cases.MoveNextAsync();
        foreach (var (index, packaged) in package.Models.Index())
        {
            var plan = await ModelPlan.ReadAsync(study, index, cancellation);
            using var model = new ModelAggregate(study, definition, packaged, await study.ModelAsync(packaged, cancellation), tables);
            for (; more && cases.Current.Case.Model == index; more = await cases.MoveNextAsync())
            {
                foreach (var run in cases.Current.Runs)
                {
                    await model.AddAsync(new RunRows(packaged.Name, summary.Count(run), cases.Current.Case.Shaking, run), cancellation);
                }
            }

            warnings.AddRange([.. plan.Warnings, .. await model.FinishAsync(index, assessment, cancellation)]);
            tables.Add(plan.Rules);
            used.UnionWith(plan.RecordsUsed());
            models.Add(model.Summary(plan));
        }

        foreach (var (table, parquet) in assessment.Files())
        {
            tables.Add(table, parquet);
        }

        double?[] factors = [.. models.Select(model => definition.Assess?.Settings.Behaviour.Value(model.Elevations.Count)).Distinct()];
        tables.Add(definition.Target is { } target ? SuiteTables.Target(target, factors is [var shared] ? shared : null) : []);
        tables.Add(catalogue.Rows(used));
        summary.RejectedRecords = catalogue.Records.Count(record => record.Info.Status == RecordStatus.Rejected);
        summary.Models = models;
        summary.Warnings = [.. warnings.Concat(assessment.Warnings).Distinct()];
    }

    private static async IAsyncEnumerable<(RunCase Case, RunOutcome[] Runs)> CasesAsync(
        StudyContext study, [EnumeratorCancellation] CancellationToken cancellation)
    {
        for (int index = 0; index < study.State.Plan!.Items; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (item, outcomes) = (WorkItem.ReadAsync(study, index, cancellation), RunOutcome.ReadAsync(study, index, cancellation));
            await Task.WhenAll(item, outcomes);
            foreach (var pair in (await item).Cases.Zip(await outcomes))
            {
                yield return pair;
            }
        }
    }

    private static async Task AddSpectraAsync(StudyContext study, Catalogue catalogue, ResultWriter tables, CancellationToken cancellation)
    {
        var definition = await study.DefinitionAsync(cancellation);
        var (periods, dampings, _) = definition.Spectra;
        foreach (var batch in catalogue.Records.Where(record => record.Info.Status == RecordStatus.Ok).GroupBy(record => record.Batch))
        {
            double[][] spectra = await IngestedBatch.ReadSpectraAsync(study, batch.Key, cancellation);
            tables.Add(batch.SelectMany(record => dampings.Zip(spectra[record.Slot].Chunk(periods.Length))
                .SelectMany(spectrum => RecordRows.Spectrum(record.Info.Name, periods, spectrum.First, spectrum.Second))));
        }

        int pairBatches = PairSpectraBatch.Count(await study.PackageAsync(cancellation), definition, catalogue);
        for (int batch = 0; batch < pairBatches; batch++)
        {
            tables.Add(await PairSpectraBatch.ReadAsync(study, batch, cancellation));
        }
    }
}
