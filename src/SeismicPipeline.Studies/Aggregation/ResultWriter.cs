using SeismicPipeline.Results;

namespace SeismicPipeline.Studies;

/// <summary>
/// Streams a study's tables into temporary files, so that memory does not grow with the rows, and then into the store.
/// Several threads may add rows at once, but each to tables of its own: that keeps the order of the rows.
/// </summary>
internal sealed class ResultWriter : IDisposable
{
    private readonly SortedDictionary<string, FileStream> files = new(StringComparer.Ordinal);
    private readonly Dictionary<Type, (object Writer, Action Complete)> writers = [];

    public IEnumerable<string> Tables => files.Keys;

    /// <summary>Adds rows to their table. A table that never gets a row is not written, unless it is <see cref="Open"/>ed.</summary>
    public void Add<TRow>(IEnumerable<TRow> rows)
        where TRow : class
    {
        TableWriter<TRow>? writer = null;
        foreach (var row in rows)
        {
            (writer ??= Open<TRow>()).Add(row);
        }
    }

    public TableWriter<TRow> Open<TRow>()
        where TRow : class
    {
        lock (files)
        {
            if (!writers.TryGetValue(typeof(TRow), out var open))
            {
                var writer = new TableWriter<TRow>(NewFile(Table<TRow>.Name));
                writers[typeof(TRow)] = open = (writer, writer.Complete);
            }

            return (TableWriter<TRow>)open.Writer;
        }
    }

    /// <summary>Adds a whole table that is Parquet already.</summary>
    public void Add(string table, ReadOnlySpan<byte> parquet) => NewFile(table).Write(parquet);

    /// <summary>Completes the tables, makes the report from them, and stores all, the summary last.</summary>
    public async Task StoreAsync(StudyContext study, Summary summary, CancellationToken cancellation)
    {
        await study.TogetherAsync([.. writers.Values.Select(open => (Func<Task>)(() => Task.Run(open.Complete, cancellation)))], cancellation);
        writers.Clear();
        string prefix = Keys.Results(study.Id);
        foreach (var (table, file) in files)
        {
            await study.Store.WriteAsync(prefix + table + Table.Extension, Rewound(file), cancellation);
        }

        using var page = new MemoryStream();
        Stream? OpenTable(string name) => files.TryGetValue(Path.GetFileNameWithoutExtension(name), out var file) ? Rewound(file) : null;
        Report.Write(new ResultSet(summary.Name, OpenTable, summary), page);
        await study.Store.WriteAsync(prefix + Report.FileName, page.ToArray(), cancellation);
        await study.Store.WriteAsync(prefix + Summary.FileName, summary.ToBytes(), cancellation);
    }

    public void Dispose()
    {
        foreach (var file in files.Values)
        {
            file.Dispose();
        }
    }

    /// <summary>For a reader who may dispose of it.</summary>
    private static InlineStream Rewound(FileStream file) => new(file) { Position = 0 };

    private FileStream NewFile(string table)
    {
        lock (files)
        {
            return files[table] = ScratchFile.Create();
        }
    }
}
