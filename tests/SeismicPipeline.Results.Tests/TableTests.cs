using System.IO.Compression;
using System.Text.Json;

namespace SeismicPipeline.Results.Tests;

public class TableTests
{
    private static readonly Every[] Rows =
    [
        new() { Name = "Bergen Ø 地震", Shear = 1271.25, Count = 7, Steps = 5_000_000_000, Done = true, Median = double.PositiveInfinity, Storey = 2, Passed = false },
        new() { Name = null, Shear = -1e-300 },
        new() { Name = "", Shear = 0.1, Median = 0.30000000000000004 },
    ];

    [Fact]
    public void DuckDB_reads_every_type_with_its_nulls_and_infinities()
    {
        using var folder = new ScratchFolder();
        Table.Save(folder.Root, Rows);

        Assert.Equal(
            ["name VARCHAR", "shear_kn DOUBLE", "count INTEGER", "steps BIGINT", "done BOOLEAN", "median DOUBLE", "storey INTEGER", "passed BOOLEAN"],
            DuckDb.Query(folder.Root, "DESCRIBE FROM 'every.parquet'").Select(column => $"{column[0]} {column[1]}"));
        Assert.Equal(
            [
                ["Bergen Ø 地震", 1271.25, 7, 5_000_000_000, true, double.PositiveInfinity, 2, false],
                [null, -1e-300, 0, 0L, false, null, null, null],
                ["", 0.1, 0, 0L, false, 0.30000000000000004, null, null],
            ],
            DuckDb.Query(folder.Root, "FROM 'every.parquet'"));
    }

    [Fact]
    public void Inherited_columns_stand_where_the_table_says_and_read_back()
    {
        var row = new RecordRow { Record = "r", Status = "ok", Used = true, Rsn = 68, Vs30 = 316.5, PulsePeriod = 2 };

        Assert.Contains(",used,rsn,event,year,station,magnitude,mechanism,rjb_km,rrup_km,vs30_m_s,pulse_period_s,", Csv.ToText([row]));
        Assert.Equal([row], Table.Read<RecordRow>(new MemoryStream(Table.ToBytes([row]))));
    }

    [Fact]
    public void A_long_table_streams_in_row_groups_to_a_stream_that_cannot_seek_and_both_readers_agree()
    {
        var random = new Random(1);
        Every[] rows = [.. Enumerable.Range(0, 70_001).Select(i => new Every
        {
            Name = i % 11 == 0 ? null : $"r{random.Next(300)}", Shear = random.NextDouble(), Count = i, Done = i % 3 == 0,
            Storey = random.Next(4) == 0 ? null : i, Passed = i % 5 == 0 ? null : i % 2 == 0,
        })];
        using var packed = new MemoryStream();
        using (var forwardOnly = new GZipStream(packed, CompressionLevel.NoCompression, leaveOpen: true))
        {
            var writer = new TableWriter<Every>(forwardOnly);
            writer.AddRange(rows);
            Assert.True(packed.Length > 500_000, "Full row groups are written before the table ends.");
            writer.Complete();
        }

        using var folder = new ScratchFolder();
        using var file = new MemoryStream();
        packed.Position = 0;
        new GZipStream(packed, CompressionMode.Decompress).CopyTo(file);
        folder.Write("every.parquet", file.ToArray());

        Assert.Equal(rows, Table.Read<Every>(file));
        Assert.Equal(
            rows.Select(row => (row.Name, row.Shear, row.Done, row.Storey, row.Passed)),
            DuckDb.Query(folder.Root, "SELECT name, shear_kn, done, storey, passed FROM 'every.parquet' ORDER BY count")
                .Select(row => ((string)row[0], (double)row[1], (bool)row[2], (int?)row[3], (bool?)row[4])));

        // A filter is answered from each row group's minimum and maximum, so those must be right too.
        Assert.Equal(
            (long)rows.Count(row => row.Name == "r99" && row.Storey > 40_000 && row.Shear > 0.5),
            DuckDb.Query(folder.Root, "SELECT count(*) FROM 'every.parquet' WHERE name = 'r99' AND storey > 40000 AND shear_kn > 0.5")[0][0]);
        Assert.Equal(file.ToArray(), Table.ToBytes(rows));
    }

    [Fact]
    public void A_filter_finds_names_whatever_their_case_or_script()
    {
        // A fullwidth letter comes after an emoji in UTF-16, and before it in Parquet's order, which is that of the UTF-8 bytes.
        string[] names = ["a", "B", "Ørsta", "_x", "z", "Z", "地震", "😀", "Ａ"];
        using var folder = new ScratchFolder();
        Table.Save(folder.Root, names.Select(name => new Every { Name = name, Shear = 0 }));

        Assert.All(names, name => Assert.Single(DuckDb.Query(folder.Root, $"FROM 'every.parquet' WHERE name = '{name}'")));
    }

    [Fact]
    public void An_empty_table_keeps_its_columns()
    {
        using var folder = new ScratchFolder();
        string path = Table.Save<Every>(folder.Root, []);

        Assert.Equal(8, DuckDb.Query(folder.Root, "DESCRIBE FROM 'every.parquet'").Count);
        Assert.Empty(Table.Read<Every>(new MemoryStream(File.ReadAllBytes(path))));
    }

    [Fact]
    public void Columns_may_be_added_between_versions_but_a_required_one_may_not_be_missing()
    {
        Assert.Equal([1271.25, -1e-300, 0.1], Table.Read<Earlier>(new MemoryStream(Table.ToBytes(Rows))).Select(row => row.Shear));
        var earlier = new MemoryStream(Table.ToBytes([new Earlier { Shear = 3 }]));
        Assert.Equal([new Every { Shear = 3 }], Table.Read<Every>(earlier));
        Assert.Contains("no column `model`", Assert.Throws<InvalidDataException>(() => Table.Read<RunRow>(earlier).ToList()).Message);
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_nothing_else()
    {
        using var folder = new ScratchFolder();
        string path = Table.Save(folder.Root, Rows);

        Assert.Throws<OperationCanceledException>(
            () => Table.Save(folder.Root, Rows.Select(row => row.Name is null ? throw new OperationCanceledException() : row)));

        Assert.Equal([path], Directory.GetFiles(folder.Root));
        Assert.Equal(Table.ToBytes(Rows), File.ReadAllBytes(path));
    }

    [Fact]
    public void Json_rows_are_keyed_by_column()
    {
        var rows = JsonDocument.Parse(JsonRows.ToText(Rows)).RootElement;

        Assert.Equal("Bergen Ø 地震", rows[0].GetProperty("name").GetString());
        Assert.Equal(5_000_000_000, rows[0].GetProperty("steps").GetInt64());
        Assert.Equal("Infinity", rows[0].GetProperty("median").GetString());
        Assert.Equal(JsonValueKind.Null, rows[1].GetProperty("median").ValueKind);
        Assert.Equal(0.30000000000000004, rows[2].GetProperty("median").GetDouble());
    }

    [Fact]
    public void Csv_reads_back_exactly()
    {
        using var folder = new ScratchFolder();
        Csv.Save(folder["every.csv"], [Rows[0] with { Name = "a, \"b\"; Ø" }, Rows[1], Rows[2]]);

        Assert.Equal(
            [["a, \"b\"; Ø", 1271.25, double.PositiveInfinity], [null, -1e-300, null], [null, 0.1, 0.30000000000000004]],
            DuckDb.Query(folder.Root, "SELECT name, shear_kn, median::DOUBLE FROM 'every.csv'"));
    }

    [Theory]
    [InlineData("=cmd()", "'=cmd()")]
    [InlineData("+1+1", "'+1+1")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("\t=1", " '=1")]
    [InlineData("a;=1", "\"a;'=1\"")]
    [InlineData("\"=1", "\"\"\"'=1\"")]
    [InlineData("a\u001b[2J\r\nb", "a [2J  b")]
    [InlineData("RSN68_SFERN-PEL090", "RSN68_SFERN-PEL090")]
    public void Csv_text_never_starts_a_formula(string name, string cell) =>
        Assert.StartsWith(cell + ",-1,", Csv.ToText([new Every { Name = name, Shear = -1 }]).Split('\n')[1]);

    [Table("every")]
    private sealed record Every
    {
        public string Name { get; init; }

        [Column("shear_kn")]
        public required double Shear { get; init; }

        public int Count { get; init; }

        public long Steps { get; init; }

        public bool Done { get; init; }

        public double? Median { get; init; }

        public int? Storey { get; init; }

        public bool? Passed { get; init; }
    }

    private sealed record Earlier
    {
        [Column("shear_kn")]
        public double Shear { get; init; }
    }
}
