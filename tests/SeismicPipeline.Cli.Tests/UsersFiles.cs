using System.IO.Compression;

namespace SeismicPipeline.Cli.Tests;

/// <summary>A copy of examples/, and stand-ins for the files that the manual takes its reader to have. All records are artificial.</summary>
internal static class UsersFiles
{
    public static void WriteTo(ScratchFolder folder)
    {
        var examples = Directory.GetFiles(Repository.File("examples"), "*", SearchOption.AllDirectories);
        foreach (string file in examples.Where(file => !file.Contains(".seismic")))
        {
            folder.Write(Path.GetRelativePath(Repository.Root, file), File.ReadAllBytes(file));
        }

        foreach (string file in new[] { "bergen/study.yaml", "bergen/wall4.yaml", "bergen/wall4-soft.yaml", "fit/hazard.csv" })
        {
            File.Copy(folder["examples/" + file], folder[Path.GetFileName(file)]);
        }

        foreach (var (i, name) in new[] { "A", "B", "UP", "raw/C", "frequent/D", "rare/E" }.Index())
        {
            folder.Write(name + ".AT2", File.ReadAllBytes(folder[$"examples/fragility/records/scattered-{i + 1}-y.AT2"]));
        }

        WritePeerDownload(folder);
        folder.Write("logger/table.csv", string.Join('\n', Enumerable.Range(0, 200).Select(step => $"{0.3 * Math.Sin(0.1 * step):F5}")));
        folder.Write("factors.csv", "record,scale_factor\nA,0.812\nB,0.401\n");
        folder.Write("site.csv", "period_s,psa_g\n0,0.2\n0.15,0.5\n0.5,0.5\n4,0.03\n");
        folder.Write("site.txt", "0 0.2\n0.15 0.5\n0.5 0.5\n4 0.03\n");
        File.Copy(Repository.Reference("models/wall4.tcl"), folder["wall4.tcl"]);
        folder.Write("building.py", """
            import openseespy.opensees as ops
            ops.model('basic', '-ndm', 2, '-ndf', 3)
            ops.node(1, 0, 0)
            ops.node(2, 0, 3000, '-mass', 100, 0, 0)
            ops.fix(1, 1, 1, 1)
            ops.geomTransf('Linear', 1)
            ops.element('elasticBeamColumn', 1, 1, 2, 250000, 30000, 5e9, 1)
            """);
    }

    /// <summary>peer/ and peer.zip: seven recordings, whose search was scaled by 1.1 to 1.7.</summary>
    private static void WritePeerDownload(ScratchFolder folder)
    {
        List<string> report =
        [
            " PEER Ground Motion Database, Time Series Search Report -- NGA-West2",
            "Result ID, Record Sequence Number, Scale Factor, Tp-Pulse Period (sec), Earthquake Name, Year, Magnitude, Rrup (km), Vs30 (m/sec), "
                + "Horizontal-1 Acc. Filename, Horizontal-2 Acc. Filename",
        ];
        for (int i = 1; i <= 7; i++)
        {
            string[] names = [$"RSN9000{i}_TEST_A000.AT2", $"RSN9000{i}_TEST_A090.AT2"];
            folder.Write("peer/" + names[0], File.ReadAllBytes(folder[$"examples/bergen/records/artificial-{i}.AT2"]));
            folder.Write("peer/" + names[1], File.ReadAllBytes(folder[$"examples/bergen/records/artificial-{(i % 7) + 1}.AT2"]));
            report.Add($"{i}, 9000{i}, 1.{i}, -, \"Test-{i}\", 2000, 6.9, 25, 300, {names[0]}, {names[1]}");
        }

        folder.Write("peer/_SearchResults.csv", string.Join('\n', report));
        ZipFile.CreateFromDirectory(folder["peer"], folder["peer.zip"], CompressionLevel.NoCompression, includeBaseDirectory: false);
    }
}
