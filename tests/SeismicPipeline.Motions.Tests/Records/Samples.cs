using System.IO.Compression;
using System.Text;

namespace SeismicPipeline.Motions.Tests;

/// <summary>One invented motion in every layout, written from the layouts' descriptions.</summary>
internal static class Samples
{
    public const double Step = 0.02;

    /// <summary>In cm/s², with a mean of zero. Some are wide enough to run into their neighbours in fixed fields.</summary>
    public static readonly double[] Gal = [.. Enumerable.Range(0, 25).Select(i => Math.Round(300 * Math.Sin(0.9 * i), 1))
        .SelectMany(a => new[] { a, -a })];

    public static IReadOnlyDictionary<string, string> All { get; } = new Dictionary<string, string>
    {
        ["PEER"] = Peer(),
        ["ESM"] = Esm(),
        ["K-NET"] = Knet(),
        ["CSMIP"] = Csmip(" 90 DEG") + Csmip("UP"),
        ["COSMOS"] = Cosmos(),
        ["SMC"] = Smc(),
        ["GeoNet"] = GeoNet("S16W") + GeoNet("S74E") + GeoNet("Up"),
        ["columns"] = "Time (s),Acceleration (cm/s2)\n" + Rows((time, gal) => $"{time:F2},{gal}"),
    };

    public static string Peer(string component = "90", string counts = "NPTS=     50, DT=   .0200 SEC,", double scale = 1, int perLine = 5) =>
        $"PEER NGA STRONG MOTION DATABASE RECORD\nTestville-01, 2/9/1971, Town Hall, {component}\nACCELERATION TIME SERIES IN UNITS OF G\n{counts}\n"
        + Block(Gal, perLine, a => $"{scale * a / 980.665,15:0.0000000E+00}");

    public static string Esm(string stream = "HNE", string kind = "ACCELERATION", string unit = "cm/s^2") =>
        $"""
        EVENT_NAME: TESTLAND
        EVENT_ID: XX-2001-0001
        EVENT_DATE_YYYYMMDD: 20010203
        MAGNITUDE_W: 6.1
        NETWORK: XX
        STATION_CODE: TOWN
        STATION_NAME: Château
        LOCATION:
        VS30_M/S: 410
        SAMPLING_INTERVAL_S: 0.020000
        NDATA: 50
        STREAM: {stream}
        UNITS: {unit}
        LOW_CUT_FREQUENCY_HZ: 0.100
        DATA_TYPE: {kind}

        """ + Block(Gal, 1, a => $"{a:F6}");

    public static string Knet(string direction = "E-W") =>
        $"""
        Origin Time       2001/02/03 04:05:00
        Lat.              40.0
        Long.             140.0
        Depth. (km)       10
        Mag.              6.1
        Station Code      TST001
        Station Lat.      40.1
        Station Long.     140.1
        Station Height(m) 10
        Record Time       2001/02/03 04:05:20
        Sampling Freq(Hz) 50Hz
        Duration Time(s)  1
        Dir.              {direction}
        Scale Factor      2000(gal)/8000000
        Max. Acc. (gal)   {Gal.Max():F3}
        Last Correction   2001/02/03 04:05:21
        Memo.

        """ + Block(Gal, 8, a => $"{(a * 4000) - 12345,8:F0} ");

    public static string Csmip(string direction) =>
        $"""
        CORRECTED ACCELEROGRAM   11111-S2222-01034.01       CHAN  1: {direction}     FROM
        UNCORRECTED ACCELEROGRAM DATA
        TESTVILLE EARTHQUAKE
        FEBRUARY 3, 2001 04:05 PST
        11111-S2222-01034.01
        STATION NO. 11111
        TOWN HALL
        CHAN  1: {direction}
        TESTVILLE EARTHQUAKE
        HYPOCENTER: 36.00N,120.00W, H=9KM.  ML=6.1
            1    1    1    3
           50 POINTS OF ACCEL DATA EQUALLY SPACED AT  .020 SEC.  (UNITS: CM/SEC/SEC)
        {Block(Gal, 8, a => $"{a,10:F5}")}   50 POINTS OF VELOC DATA EQUALLY SPACED AT  .020 SEC.  (UNITS: CM/SEC)
        {Block(Gal, 8, a => $"{a / 7,10:F3}")}/&  ----------  END OF DATA FOR CHANNEL  1  ----------

        """;

    public static string Cosmos(int stage = 2, int parameter = 1, int azimuth = 90, string unit = "cm/sec2(04)") =>
        $"""
        Corrected acceleration    (Format v01.20 with  5 text lines)
        Record of Testville Earthquake
        Hypocenter: 36.0 -120.0
        Origin: 2001/02/03 04:05:00 UTC
        Statn No: 01-011111 Code:XX-TOWN   TEST  Town Hall
         100 Integer-header values follow on  10 lines, Format= (10I8)
        {Block(Header(100, -999, (1, stage), (2, parameter), (40, 2001), (54, azimuth)), 10, v => $"{v,8}")} 100 Real-header values follow on  20 lines, Format= (5F15.6)
        {Block(Header(100, -999, (13, 6.1), (62, 20)), 5, v => $"{v,15:F6}")}   1 Comment line(s) follow, each starting with a "|":
        | An invented record
              50 acceleration pts, approx    1 secs, units={unit},Format=(8F10.5)
        {Block(Gal, 8, a => $"{a,10:F5}")}End-of-data for Chan  1 acceleration

        """;

    public static string Smc(string kind = "2 CORRECTED ACCELEROGRAM", int fromUp = 90, double rate = 50) =>
        $"{kind}\n*\n1111\n     2001  02  03    0405 TESTVILLE\nMoment Mag= 6.10\nstation = Town Hall   component= 90\n*\n*\n*\n*\n*\n"
        + Block(Header(48, -32768, (2, 2001), (13, fromUp), (14, 90), (16, 2), (17, 50)), 8, v => $"{v,10}")
        + Block(Header(50, 1.7e38, (2, rate), (6, 6.1)), 5, v => $"{v,15:0.0000000E+00}")
        + "|\n| An invented record\n" + Block(Gal, 8, a => $"{a,10:0.0000E+0}");

    public static string GeoNet(string direction, string kind = "Corrected") =>
        $"{kind} accelerogram 20010203_040500_TOWN\nSite TOWN\nTown Hall\n.\n.\n.\nTestville\n2001 February 3\n"
        + $".\n.\n.\n.\nComponent {direction}  Axis\n.\n.\n.\n"
        + Block(Header(40, 0, (1, 2001), (34, 50), (35, 50), (36, 50)), 10, v => $"{v,8}")
        + Block(Header(60, 0, (15, 6.1), (26, 0.02)), 10, v => $"{v,8:F4}")
        + Block(Gal, 10, a => $"{10 * a,8:F2}") + Block(Gal, 10, a => $"{a,8:F2}") + Block(Gal, 10, a => $"{a / 9,8:F2}");

    public static string Rows(Func<double, double, string> row) => string.Concat(Gal.Select((gal, i) => row(i * Step, gal) + "\n"));

    public static IReadOnlyList<Reading> Read(string text, string name = "sample.txt", ReadOptions options = null, bool named = true) =>
        RecordReader.Read(new FoundFile(name, Encoding.UTF8.GetBytes(text), named), options ?? new ReadOptions());

    public static void AssertIsTheMotion(Reading reading)
    {
        Assert.True(reading.Info.Status == RecordStatus.Ok, reading.Info.Reason);
        Assert.Equal(Step, reading.Motion.TimeStep);
        Assert.Equal(Gal.Select(gal => gal / 100), reading.Motion.Acceleration.ToArray(), (a, b) => Math.Abs(a - b) < 1e-6);
    }

    public static byte[] Zip(params (string Name, string Text)[] members) => Zip(CompressionLevel.Fastest, members);

    public static byte[] Zip(CompressionLevel level, params (string Name, string Text)[] members)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in members)
            {
                using var stream = archive.CreateEntry(name, level).Open();
                stream.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    public static byte[] Workbook(IEnumerable<object[]> rows)
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main", Related =
            "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        var cells = rows.Select(row =>
            string.Concat(row.Select(cell => cell is string ? $"<c t='inlineStr'><is><t>{cell}</t></is></c>" : $"<c><v>{cell}</v></c>")));
        return Zip(
            ("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Related}'><sheets><sheet name='A' sheetId='1' r:id='r1'/></sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + $"<Relationship Id='r1' Type='{Related}/worksheet' Target='worksheets/sheet1.xml'/></Relationships>"),
            ("xl/worksheets/sheet1.xml",
                $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(cells.Select(row => $"<row>{row}</row>"))}</sheetData></worksheet>"));
    }

    private static string Block(double[] values, int perLine, Func<double, string> field) =>
        string.Concat(values.Chunk(perLine).Select(line => string.Concat(line.Select(field)) + "\n"));

    private static double[] Header(int count, double unknown, params (int Position, double Value)[] known) =>
        [.. Enumerable.Range(1, count)
            .Select(position => known.FirstOrDefault(entry => entry.Position == position, (Position: 0, Value: unknown)).Value)];
}
