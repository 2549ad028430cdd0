using System.Text.RegularExpressions;

namespace SeismicPipeline.Motions;

/// <summary>Metadata by file name or record sequence number: PEER's search report, a flatfile, or the user's own table.</summary>
internal sealed partial class RecordCatalogue
{
    private static readonly string[] RsnColumn = ["rsn", "record sequence number", "nga number"];
    private static readonly string[] NameColumn = ["record", "file", "file name", "record name", "name"];
    private static readonly string[] FirstColumn = ["horizontal-1 acc. filename", "file name (horizontal 1)", "file x", "h1", "x"];
    private static readonly string[] SecondColumn = ["horizontal-2 acc. filename", "file name (horizontal 2)", "file y", "h2", "y"];
    private static readonly string[] VerticalColumn = ["vertical acc. filename", "file name (vertical)", "file z", "vertical file", "z"];

    private readonly Dictionary<string, Entry?> byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<int, Entry> byRsn = [];

    private RecordCatalogue(DelimitedTable table)
    {
        var columns = new MetadataColumns(table);
        int? rsn = table.Find(RsnColumn);
        int? first = table.Find(FirstColumn), second = table.Find(SecondColumn), vertical = table.Find(VerticalColumn);

        // "File Name (Horizontal 1)" is a "file name" too.
        int? name = first is null ? table.Find(NameColumn) : table.Find("record", "file"), recording = table.Find("recording");
        if ((rsn ?? name ?? first ?? recording) is null)
        {
            throw new InputException(
                table.HeaderPlace, "no column says which record a row describes.", "Head one column `record`, `file` or `rsn`.");
        }

        int? factor = table.Find("scale factor");
        foreach (var row in table.Rows)
        {
            HasScaleFactors |= Numbers.ParseOrNull(MetadataColumns.Text(row, factor) ?? "") is > 0 and not 1;
            var metadata = columns.Read(row) with { Rsn = (int?)MetadataColumns.Number(row, rsn) };
            string? x = MetadataColumns.Text(row, first), y = MetadataColumns.Text(row, second), own = MetadataColumns.Text(row, name);
            string? group = MetadataColumns.Text(row, recording)
                ?? (x is null || y is null ? null : metadata.Rsn is { } known ? $"RSN{known}" : own ?? RecordNames.Stem(x));
            var entry = new Entry(row.Place, metadata, group);

            // Rows that name their files may well share a number, one for each component.
            if (metadata.Rsn is { } number && !byRsn.TryAdd(number, entry) && (own ?? x) is null && byRsn[number].Metadata != metadata)
            {
                throw Repeated($"RSN {number}", entry, byRsn[number]);
            }

            Add(own ?? (first is null ? group : null), entry);
            Add(x, entry);
            Add(y, entry);
            Add(MetadataColumns.Text(row, vertical), entry with { IsVertical = true });
        }
    }

    /// <summary>Whether it gives a record a factor other than 1, which its user may well think is applied.</summary>
    public bool HasScaleFactors { get; }

    public static bool IsPeerReport(ReadOnlySpan<byte> bytes) =>
        TextFile.TryDecode(bytes[..Math.Min(bytes.Length, 512)]) is { } start
        && start.Contains("PEER Ground Motion Database", StringComparison.OrdinalIgnoreCase)
        && start.Contains("Search Report", StringComparison.OrdinalIgnoreCase);

    public static RecordCatalogue Read(InputFile file) => new(Table(file));

    /// <summary>The factors of a search that was scaled on PEER's site, by horizontal file. The files come unscaled all the same.</summary>
    public static Dictionary<string, double> PeerFactors(InputFile report)
    {
        var table = Table(report);
        int factor = table.Column("scale factor");
        int[] files = [table.Column(FirstColumn), table.Column(SecondColumn)];
        Dictionary<string, double> factors = [];
        foreach (var row in table.Rows)
        {
            double value = row.Number(factor) is > 0 and var given
                ? given
                : throw new InputException(row.Place, "a scale factor must be above zero.", "Mend the row, or delete it.");
            foreach (string file in files.Select(column => MetadataColumns.Text(row, column)).OfType<string>())
            {
                factors[RecordNames.FileName(file)] = value;
            }
        }

        return factors;
    }

    /// <summary>The record with what this catalogue knows of it, which goes before what its header said.</summary>
    public RecordInfo Describe(RecordInfo record) =>
        Find(record) is not { } entry ? record : record with
        {
            Metadata = entry.Metadata.Over(record.Metadata),
            Recording = record.Metadata.Rsn is null ? entry.Recording ?? record.Recording : record.Recording,
            IsVertical = entry.IsVertical || record.IsVertical,
        };

    public bool Lists(RecordInfo record) => Find(record) is not null;

    private static DelimitedTable Table(InputFile file)
    {
        string[] keys = [.. RsnColumn, .. NameColumn, .. FirstColumn, "recording"];
        return IsPeerReport(file.Bytes) ? DelimitedTable.Parse(MetadataTable(file), file.Name, keys) : file.Table(keys);
    }

    /// <summary>The report's table of records, under as many blank lines as stood above it so that line numbers hold.</summary>
    private static string MetadataTable(InputFile report)
    {
        string text = report.Text();
        var table = RecordsTable().Match(text);
        return table.Success
            ? new string('\n', text.AsSpan(0, table.Index).Count('\n')) + table.Value
            : throw new InputException(new Place(report.Name), "PEER's report has no table of records.", "Download it again, or delete it.");
    }

    /// <summary>The header, and the rows after it that start with their number.</summary>
    [GeneratedRegex(@"^[ ""]*Result ID.*(?:\n(?>[\s,;]*)""?[0-9]+""? *[,;\t].*)*", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex RecordsTable();

    private Entry? Find(RecordInfo record) =>
        new[] { record.Name, RecordNames.FileName(record.File), RecordNames.Stem(record.File), record.Recording }
            .Select(byName.GetValueOrDefault).FirstOrDefault(entry => entry is not null)
        ?? (record.Metadata.Rsn is { } rsn ? byRsn.GetValueOrDefault(rsn) : null);

    private void Add(string? file, Entry entry)
    {
        string key = RecordNames.FileName(file ?? "");
        if (key.Length == 0 || byName.TryAdd(key, entry) || byName[key] is not { } earlier || earlier.Metadata == entry.Metadata)
        {
            return;
        }

        // Flatfiles repeat file names from one earthquake to the next; such a name then finds nothing, and the number decides.
        byName[key] = earlier.Metadata.Rsn != entry.Metadata.Rsn ? null : throw Repeated(key, entry, earlier);
    }

    private static InputException Repeated(string record, Entry entry, Entry earlier) =>
        new(entry.Place, $"{record} is also on line {earlier.Place.Line}, with other values.", "Keep one row for it.");

    private sealed record Entry(Place Place, RecordMetadata Metadata, string? Recording, bool IsVertical = false);
}
