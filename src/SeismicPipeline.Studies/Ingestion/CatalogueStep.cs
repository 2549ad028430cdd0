using SeismicPipeline.Assessment;
using SeismicPipeline.Motions;
using SeismicPipeline.Results;

namespace SeismicPipeline.Studies;

/// <summary>
/// Settles what only the whole list of records can: copies, names, metadata, which components act together, and the selection.
/// </summary>
internal static class CatalogueStep
{
    private const int MostNamed = 10;

    /// <returns>The number of work items of the next step.</returns>
    public static async Task<int> RunAsync(StudyContext study, CancellationToken cancellation)
    {
        var package = await study.PackageAsync(cancellation);
        var definition = await study.DefinitionAsync(cancellation);
        List<IngestedRecord> read = [];
        for (int batch = 0; batch < study.State.IngestItems; batch++)
        {
            read.AddRange((await IngestedBatch.ReadAsync(study, batch, cancellation)).Records);
        }

        List<string> warnings = [];
        var wanted = Wanted(read, package, definition, warnings);
        var infos = RecordList.Reconcile(
            wanted.Select(record => record.Info), await MetadataAsync(study, package, wanted, warnings, cancellation));

        // A copy is passed over, but the entry that named it still wants its original: in a stripe, or in a pair.
        List<IngestedRecord> records = [];
        List<(int Record, PackagedRecordFile File)> mentions = [];
        Dictionary<(string, string?), int> originals = [];
        foreach (var (record, info) in wanted.Zip(infos))
        {
            var key = (record.Info.Name, record.Info.Hash ?? record.Info.Reason);
            if (info.Status != RecordStatus.PassedOver)
            {
                originals.TryAdd(key, records.Count);
                records.Add(record with { Info = info });
            }

            if (originals.TryGetValue(key, out int original))
            {
                mentions.Add((original, package.Records[record.File]));
            }
        }

        warnings.AddRange(Twins(records));
        var (singles, pairs) = new Grouping(records, mentions, definition, package.Models.Any(model => model.Spatial), warnings).Groups();
        var catalogue = new Catalogue(records, singles, pairs, warnings);
        RefuseIfEmpty(catalogue, read, definition);
        catalogue = definition.Selection is { } spec ? await CatalogueSelection.ApplyAsync(study, catalogue, spec, cancellation) : catalogue;
        await catalogue.StoreAsync(study, cancellation);
        return MeasureStep.Items(package, definition, await Catalogue.ReadAsync(study, cancellation));
    }

    private static List<IngestedRecord> Wanted(
        List<IngestedRecord> read, StudyPackage package, StudyDefinition definition, List<string> warnings)
    {
        // A folder may hold a file that states no unit, and a second entry give it one.
        var readable = read.Where(record => record.Info.Status == RecordStatus.Ok)
            .ToLookup(record => record.Info.File, record => record.File);
        bool IsReadElsewhere(IngestedRecord record) =>
            record.Info.Status == RecordStatus.Rejected && !package.Records[record.File].Named
                && readable[record.Info.File].Any(file => file != record.File);
        bool IsIdleVertical(IngestedRecord record) =>
            !definition.Excitation.Vertical && (record.Info.IsVertical || package.Records[record.File].Role == RecordRole.Z);

        var named = read.Where(record => package.Records[record.File].Named).GroupBy(record => record.Info.File);
        warnings.AddRange(named.Where(file => file.All(IsIdleVertical))
            .Select(file => $"{file.Key} is a vertical component and is left out. `excitation: {{vertical: true}}` would apply it."));
        return read.FindAll(record => record.Info.Status != RecordStatus.PassedOver && !IsReadElsewhere(record) && !IsIdleVertical(record));
    }

    private static async Task<List<RecordCatalogue>> MetadataAsync(
        StudyContext study, StudyPackage package, List<IngestedRecord> records, List<string> warnings, CancellationToken cancellation)
    {
        async Task<RecordCatalogue> ReadAsync(PackagedFile file) =>
            RecordCatalogue.Read(new InputFile(file.Name, await study.InputAsync(file.Hash, cancellation)));

        List<RecordCatalogue> catalogues = [];
        foreach (var file in package.Catalogues)
        {
            catalogues.Add(await ReadAsync(file));
            if (!records.Exists(record => catalogues[^1].Lists(record.Info)))
            {
                warnings.Add($"{file.Name} describes none of the study's records. Check the column that names them.");
            }
        }

        foreach (var file in package.PeerReports)
        {
            try
            {
                catalogues.Add(await ReadAsync(file));
                if (catalogues[^1].HasScaleFactors
                    && await study.DefinitionAsync(cancellation) is { Scaling.Method: ScalingMethod.None, Analysis.SetsIntensity: false })
                {
                    warnings.Add($"{file.Name} gives scale factors, but PEER's files are unscaled and are run as recorded. "
                        + "`scaling: {method: factor, file: _SearchResults.csv}` applies them, with that file unpacked.");
                }
            }
            catch (InputException damaged)
            {
                // The user did not ask for this file, so it stops nothing.
                warnings.Add($"PEER's report is not used. {damaged.Message.ReplaceLineEndings(" ")}");
            }
        }

        return catalogues;
    }

    private static IEnumerable<string> Twins(List<IngestedRecord> records) => records
        .Where(record => record.Info.Status == RecordStatus.Ok)
        .GroupBy(record => record.Info.Hash, record => record.Info.Name)
        .Where(names => names.Count() > 1)
        .Select(names => $"{Wording.Some(names, MostNamed)} hold the same samples, and each counts as a record.");

    private static void RefuseIfEmpty(Catalogue catalogue, List<IngestedRecord> read, StudyDefinition definition)
    {
        var covered = catalogue.Singles.SelectMany(single => single.Levels ?? []).ToHashSet();
        int bare = definition.Records.Any(entry => entry.Stripe is not null)
            ? definition.Levels.FirstOrDefault(level => !covered.Contains(level))
            : 0;
        if (catalogue.Singles.Count > 0 && bare == 0)
        {
            return;
        }

        var rejected = catalogue.Records.Where(record => record.Info.Status == RecordStatus.Rejected);
        List<string> reasons = [.. rejected.Select(record => record.Info.Reason!)];
        if (reasons.Count == 0)
        {
            reasons.AddRange(read.Select(record => record.Info).Where(info => info.IsVertical || info.Status == RecordStatus.PassedOver)
                .Select(info => $"{info.File}: {(info.IsVertical ? "is a vertical component." : info.Reason)}"));
        }

        string remedy = reasons.Count > MostNamed
            ? $"... and {reasons.Count - MostNamed} more. Mend these first."
            : "Mend these, or name others.";
        throw new InputException(
            (definition.Records.FirstOrDefault(entry => entry.Stripe == bare) ?? definition.Records[0]).Place,
            $"there is no record that can be run{(bare > 0 ? $" at level {bare}" : "")}.",
            string.Join('\n', [.. reasons.Take(MostNamed), remedy]));
    }
}
