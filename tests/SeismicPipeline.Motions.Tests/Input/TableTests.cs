using System.Text;

namespace SeismicPipeline.Motions.Tests;

public class TableTests
{
    [Theory]
    [InlineData("period,sa\n0.5,1.25\n2,0.125\n", 3)]
    [InlineData("PERIOD;SA\n0,5;1,25\n2;0,125\n", 3)]
    [InlineData("Site 12, 475 years\n\nPeriod (s)\tSa [m/s²]\n\n0,5\t1,25\n\t\n2\t0,125", 7)]
    [InlineData("2024-05-01;\nperiod_s;sa_cm_s2\n;\n5D-1;125\n2;12.5\n;\n", 5)]
    [InlineData("period (ms);sa\n500;1,25\n2.000,0;0,125\n", 3)]
    [InlineData("period (ms),sa\n500,1.25\n\"2,000.0\",0.125\n", 3)]
    [InlineData("period (ms);sa\n500;1,25\n2 000,0;0,125\n", 3)]
    [InlineData("name,period,sa,drifts\na,0.5,1.25,0.1 0.2 0.3\nb,2,0.125,0.4 0.5 0.6\n", 3)]
    [InlineData("```csv\nperiod,sa\n0.5,1.25\n2,0.125\n```\n", 4)]
    [InlineData("period sa\n0,5 1,25\n2 0,125\n", 3)]
    [InlineData("# period sa\n  0.5   1.25\n# a remark\n  2.0   0.125\n", 4)]
    [InlineData("period,sa\nms,cm/s2\n500,125\n2000,12.5\n", 4)]
    [InlineData("\"note\", \"period\", \"sa\"\n\"a, \"\"b\"\"\nc\", \"0,5\", 125 cm/s2\nd, 2, \"0,125\"\n", 4)]
    [InlineData("period_ms,psa_cm_s2\nms,gal\n500,125\n2000,12.5\n", 4)]
    public void A_table_gives_the_same_values_however_it_was_saved(string text, int lastLine)
    {
        var table = DelimitedTable.Parse(text, "t.csv", "period");
        var (period, sa) = (table.Column("period"), table.Column("psa", "sa"));
        Assert.Equal([(0.5, 1.25), (2, 0.125)], table.Rows.Select(
            row => (row.Quantity(period, Dimension.Time), row.Quantity(sa, Dimension.Acceleration))));
        Assert.Equal(new Place("t.csv", lastLine), table.Rows[^1].Place);
    }

    [Theory]
    [InlineData("period\tsa\n1\t1,250\n", "t.csv:2: `1,250` has a comma")]
    [InlineData("period;sa\n0,5;1.250\n", "t.csv:2: `1.250` may be decimals or thousands")]
    [InlineData("period,sa\n0,5,1,25\n", "t.csv:2: the row has 4 cells under a header of 2")]
    [InlineData("period,sa\n1,\n2,3\n", "t.csv:2: column `sa` is empty")]
    [InlineData("period,sa\n1,2\n2,\"3\n3,4\n", "t.csv:3: a quotation mark")]
    [InlineData("period,sa,SA\n1,2,3\n", "t.csv:1: columns 2 and 3 are both headed")]
    [InlineData("period,sa (cm)\n1,2\n", "t.csv:1: column `sa (cm)` holds a length")]
    [InlineData("period,acc\n1,2\n", "t.csv:1: there is no column `sa`")]
    [InlineData("period,sa (g)\ns,m/s2\n1,2\n", "t.csv:2: `m/s2` contradicts the unit in the heading `sa (g)`")]
    public void What_is_ambiguous_or_wrong_is_named(string text, string message) => Assert.StartsWith(message, Assert.Throws<InputException>(() =>
    {
        var table = DelimitedTable.Parse(text, "t.csv", "period");
        return table.Rows.Sum(row => row.Quantity(table.Column("sa"), Dimension.Acceleration));
    }).Message);

    [Fact]
    public void Lists_of_numbers_in_a_cell_do_not_hide_the_commas() =>
        Assert.Equal(0, DelimitedTable.Read(Repository.Reference("results/histories.csv"), "model").Column("model"));

    [Fact]
    public void Text_is_the_same_in_every_encoding_and_line_ending()
    {
        const string Text = "Bergen – Ålesund\nm/s²\n";
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32,
            CodePagesEncodingProvider.Instance.GetEncoding(1252)];
        foreach (var encoding in encodings)
        {
            Assert.Equal(Text, TextFile.Decode([.. encoding.Preamble, .. encoding.GetBytes(Text.Replace("\n", "\r\n") + "\u001A")], "a"));
            Assert.Equal(Text, TextFile.Decode(encoding.GetBytes(Text.Replace('\n', '\r')), "a"));
        }

        Assert.Equal("m/s² é", TextFile.Decode([.. "m/s² "u8, 0xE9], "a"));
        Assert.Contains("not a text file", Assert.Throws<InputException>(() => TextFile.Decode([1, 2, 3, 4, 5], "a")).Message);
    }

    [Fact]
    public void A_stream_that_understates_its_length_stops_at_the_limit()
    {
        Assert.Equal(9000, TextFile.ReadBytes(new MemoryStream(new byte[9000]), 10, "a", limit: 9000).Length);
        Assert.Contains(
            "limit", Assert.Throws<InputException>(() => TextFile.ReadBytes(new MemoryStream(new byte[9001]), 10, "a", limit: 9000)).Message);
    }
}
