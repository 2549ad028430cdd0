using SeismicPipeline.Motions;

namespace SeismicPipeline.Assessment;

/// <summary>The user's own factor for each record. None is ever assumed for a record that the list leaves out.</summary>
internal sealed class OwnFactors(IReadOnlyDictionary<string, double> given, Place place)
{
    private readonly ILookup<string, KeyValuePair<string, double>>
        byName = given.ToLookup(entry => entry.Key, StringComparer.OrdinalIgnoreCase),
        byFile = given.ToLookup(entry => Path.GetFileNameWithoutExtension(entry.Key), StringComparer.OrdinalIgnoreCase);

    /// <summary>From a table with the columns <c>record</c> and <c>scale_factor</c>, or from the report of a search that PEER scaled.</summary>
    public static IReadOnlyDictionary<string, double> Read(byte[] bytes, string file)
    {
        if (RecordCatalogue.IsPeerReport(bytes))
        {
            return RecordCatalogue.PeerFactors(new InputFile(file, bytes));
        }

        string[] recordNames = ["record", "name", "file"], factorNames = ["scale_factor", "factor", "scale"];
        var table = DelimitedTable.Parse(bytes, file, [.. recordNames, .. factorNames]);
        (int record, int factor) = (table.Column(recordNames), table.Column(factorNames));
        Dictionary<string, double> factors = [];
        foreach (var row in table.Rows)
        {
            (string name, double value) = (row.Text(record), row.Number(factor));
            if (name.Length == 0 || value <= 0)
            {
                throw new InputException(row.Place, "a row needs a record's name and a factor above zero.", "Mend the row, or delete it.");
            }

            if (!factors.TryAdd(name, value) && factors[name] != value)
            {
                throw new InputException(row.Place, $"{Numbers.Quote(name)} has another factor further up.", "Keep one row a record.");
            }
        }

        return factors;
    }

    public double Of(MeasuredMotion motion) => Entries(motion) switch
    {
        [] => throw Missing([motion.Names[0]]),
        var entries when entries.Exists(entry => entry.Value != entries[0].Value) => throw new InputException(
            place, $"{string.Join(" and ", entries.Select(entry => entry.Key))} have different factors.", "Give one a record or pair."),
        var entries => entries[0].Value,
    };

    public double[] Of(IReadOnlyList<MeasuredMotion> suite, List<string> warnings)
    {
        if (suite.Where(motion => Entries(motion).Count == 0).Select(motion => motion.Names[0]).ToList() is [_, ..] missing)
        {
            throw Missing(missing);
        }

        if (given.Keys.Except(suite.SelectMany(Entries).Select(entry => entry.Key)).Order(StringComparer.Ordinal).ToList() is [_, ..] unused)
        {
            warnings.Add($"A scale factor is given for {Listed(unused)}, but no such record is in the suite.");
        }

        return [.. suite.Select(Of)];
    }

    private static string Listed(List<string> names) =>
        string.Join(", ", names.Take(5)) + (names.Count > 5 ? $" and {names.Count - 5} more" : "");

    private List<KeyValuePair<string, double>> Entries(MeasuredMotion motion) =>
        [.. motion.Names.SelectMany(name => byName.Contains(name) ? byName[name] : byFile[name])];

    private InputException Missing(List<string> names) =>
        new(place, $"no factor is given for {Listed(names)}.", "Give one for every record, under its name; 1 leaves it as recorded.");
}
