using System.Text;

namespace SeismicPipeline.Motions.Tests;

public class CatalogueTests
{
    public const string Report = """
         PEER Ground Motion Database, Time Series Search Report -- NGA-West2

        Magnitude Min:, 6.0
        Record Sequence Number:, 1, 2

         -- Summary of Metadata of Selected Records --
        Result ID, Record Sequence Number, Tp-Pulse Period (sec), Earthquake Name, Year, Station Name, Magnitude, Mechanism, Rjb (km), Rrup (km), Vs30 (m/sec), Lowest Useable Frequency (Hz), Horizontal-1 Acc. Filename, Horizontal-2 Acc. Filename, Vertical Acc. Filename
        1, 90001, -, "Testville", 1971, "Hall, roof #2", 6.61, Reverse, 22.77, 23.5, 316.46, 0.1, RSN90001_T_A090.AT2, RSN90001_T_A180.AT2 ,  -----
        2, 90002, 1.5, "Elsewhere", 1980, "Dam", 7.0, strike slip, 0, 2.1, 600, 0.25, RSN90002_E_B000.AT2, RSN90002_E_B090.AT2 , RSN90002_E_B-UP.AT2

         -- Spectra --
        Period (sec),RSN-90001 RotD50 pSa (g)
        0.01,0.2
        """;

    [Fact]
    public void PEERs_report_beside_a_record_describes_it()
    {
        using var folder = new ScratchFolder();
        folder.Write("_SearchResults.csv", Report);
        var info = RecordSet.Load([folder.Write("RSN90001_T_A090.AT2", Samples.Peer())], new ReadOptions())[0].Info;
        var expected = new RecordMetadata
        {
            Rsn = 90001,
            Event = "Testville",
            Year = 1971,
            Station = "Hall, roof #2",
            Magnitude = 6.61,
            Mechanism = "Reverse",
            Rjb = 22.77,
            Rrup = 23.5,
            Vs30 = 316.46,
            IsPulse = false,
            LowestUsableFrequency = 0.1,
        };
        Assert.Equal(expected, info.Metadata);
    }

    [Theory]
    [InlineData(1.0, false)]
    [InlineData(2.5, true)]
    public void PEERs_scale_factors_belong_to_the_horizontal_files(double factor, bool scaled)
    {
        var report = new InputFile("_SearchResults.csv", Encoding.UTF8.GetBytes(Report
            .Replace("Result ID,", "Result ID, Scale Factor, Initial-search Scale Factor,")
            .Replace("1, 90001,", "1, 1.0, 7, 90001,").Replace("2, 90002,", $"2, {factor}, 7, 90002,")));

        Assert.Equal(scaled, RecordCatalogue.Read(report).HasScaleFactors);
        Assert.Equal(
            new Dictionary<string, double>
            {
                ["RSN90001_T_A090.AT2"] = 1,
                ["RSN90001_T_A180.AT2"] = 1,
                ["RSN90002_E_B000.AT2"] = factor,
                ["RSN90002_E_B090.AT2"] = factor,
            },
            RecordCatalogue.PeerFactors(report));
    }

    [Fact]
    public void The_users_table_goes_before_the_report_and_the_report_before_the_header()
    {
        var metadata = Describe("RSN90002_E_B000.AT2", "RSN;VS30\n90002;455,5\n", Report).Metadata;
        Assert.Equal((455.5, "Elsewhere", true, 1.5), (metadata.Vs30.Value, metadata.Event, metadata.IsPulse.Value, metadata.PulsePeriod.Value));
    }

    [Theory]
    [InlineData("record,magnitude,rrup,mechanism\nmine,6.5,12.5,Reverse\nother,-,,\n")]
    [InlineData("My records\n\nFILE\tMw\tRrup (m)\tMechanism\nC:\\data\\MINE.at2\t6,5\t12500\tReverse\n")]
    [InlineData("Record Sequence Number,Earthquake Magnitude,Mechanism Based on Rake Angle,ClstD (km),Tp,File Name (Horizontal 1),File Name (Horizontal 2)\n"
        + "7,6.5,2,12.5,-999,EQ\\mine.AT2,EQ\\b.AT2\n8,5,0,-999,-999,A\\same.AT2,A\\c.AT2\n9,5,0,1,-999,B\\same.AT2,B\\d.AT2\n")]
    public void Own_tables_and_flatfiles_are_read(string table)
    {
        var metadata = Describe("mine.AT2", table).Metadata;
        Assert.Equal((6.5, 12.5, "Reverse"), (metadata.Magnitude.Value, metadata.Rrup.Value, metadata.Mechanism));
    }

    [Theory]
    [InlineData("station,magnitude\na,6\n", "c.csv:1: no column says which record")]
    [InlineData("record,magnitude\na,6\nb,big\n", "c.csv:3: `big`")]
    [InlineData("record,magnitude\na,65\n", "c.csv:2: column `magnitude` holds 65")]
    [InlineData("record,magnitude\na,6\na,7\n", "c.csv:3: a is also on line 2")]
    [InlineData("rsn,vs30\n68,300\n68,500\n", "c.csv:3: RSN 68 is also on line 2")]
    [InlineData("record,Rrup (mi)\na,12\n", "c.csv:1: `mi` is not a known unit")]
    [InlineData("record,Vs30 (fps)\na,1200\n", "c.csv:1: `fps` is not a known unit")]
    public void Faults_are_reported_at_their_line(string table, string message) =>
        Assert.StartsWith(message, Assert.Throws<InputException>(() => Describe("a.AT2", table)).Message);

    private static RecordInfo Describe(string name, params string[] tables) => RecordList.Reconcile(
        [Samples.Read(Samples.Peer(), name).Single().Info],
        tables.Select(table => RecordCatalogue.Read(new InputFile("c.csv", Encoding.UTF8.GetBytes(table))))).Single();
}
