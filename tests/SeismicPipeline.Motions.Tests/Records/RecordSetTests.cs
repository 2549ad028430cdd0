using System.IO.Compression;

namespace SeismicPipeline.Motions.Tests;

public sealed class RecordSetTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("peer", "peer/a1.AT2 peer/b22.at2 peer/deep/c3.AT2")]
    [InlineData("peer/*.AT2", "peer/a1.AT2 peer/b22.at2")]
    [InlineData("peer\\??.AT2", "peer/a1.AT2")]
    [InlineData("**/c*.AT2", "peer/deep/c3.AT2")]
    [InlineData("p*/**/*.AT2", "peer/a1.AT2 peer/b22.at2 peer/deep/c3.AT2")]
    [InlineData("download.zip", "download.zip/d.AT2 download.zip/in/e.AT2")]
    public void Files_are_found_in_a_fixed_order(string path, string expected)
    {
        foreach (string name in new[] { "b22.at2", "a1.AT2", "deep/c3.AT2", "._a1.AT2" })
        {
            folder.Write("peer/" + name, "x");
        }

        folder.Write("download.zip", Samples.Zip(("in/e.AT2", "x"), ("d.AT2", "x"), ("__MACOSX/d.AT2", "x")));
        Assert.Equal(expected.Split(' '), RecordFiles.Find(path, folder.Root, default).Select(file => file.Name));
    }

    [Theory]
    [InlineData("missing.AT2")]
    [InlineData("*.none")]
    [InlineData("")]
    public void A_path_that_leads_nowhere_is_refused_where_it_was_written(string path) =>
        Assert.StartsWith(
            "study.yaml:7: ", Assert.Throws<InputException>(() => RecordFiles.Find(path, folder.Root, new Place("study.yaml", 7))).Message);

    [Fact]
    public void A_link_back_to_the_parent_ends()
    {
        folder.Write("a.AT2", Samples.Peer());
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateSymbolicLink(folder["loop"], folder.Root);
        }

        Assert.Equal(["a"], Names(RecordStatus.Ok));
    }

    [Fact]
    public void One_bad_record_leaves_the_rest()
    {
        folder.Write("peer.zip", Samples.Zip(
            ("good.AT2", Samples.Peer()), ("cut.AT2", Samples.Peer()[..400]), ("README.txt", "Hello"), ("r.csv", CatalogueTests.Report)));
        folder.Write("broken.zip", Samples.Zip(("lost.AT2", Samples.Peer()))[..100]);
        Assert.Equal(["good"], Names(RecordStatus.Ok));
        Assert.Equal(["broken", "cut"], Names(RecordStatus.Rejected));
    }

    [Fact]
    public void Different_records_of_one_name_are_both_kept_and_a_copy_is_not()
    {
        folder.Write("x/one/a.AT2", Samples.Peer());
        folder.Write("x/two/a.AT2", Samples.Peer(scale: 2));
        folder.Write("y/a.AT2", Samples.Peer());
        folder.Write("b.AT2", Samples.Peer());
        folder.Write("b.csv", Samples.All["columns"]);
        Assert.Equal(["b.AT2", "b.csv", "one/a", "two/a"], Names(RecordStatus.Ok));
    }

    [Fact]
    public void A_zip_that_would_unpack_beyond_reason_is_refused_unopened()
    {
        using (var archive = ZipFile.Open(folder["big.zip"], ZipArchiveMode.Create))
        using (var stream = archive.CreateEntry("zeros.AT2", CompressionLevel.Optimal).Open())
        {
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < 130; i++)
            {
                stream.Write(megabyte);
            }
        }

        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains("would unpack to 130 MB", RecordFiles.Find("big.zip", folder.Root, default).Single().Fault);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Fact]
    public void A_file_above_the_limit_is_refused_unread()
    {
        using (var file = File.Create(folder["huge.AT2"]))
        {
            file.SetLength(InputLimits.FileBytes + 1);
        }

        Assert.Contains("limit of 128 MB", Load().Single().Reason);
    }

    [Fact]
    public void A_changed_digit_in_a_zip_is_caught()
    {
        byte[] zip = Samples.Zip(CompressionLevel.NoCompression, ("a.AT2", Samples.Peer()));
        zip[zip.AsSpan().IndexOf("E-01"u8) - 1] ^= 1;
        folder.Write("a.zip", zip);
        Assert.Contains("checksum", Load().Single().Reason);
    }

    [Fact]
    public void Pairs_are_found_by_number_header_or_name()
    {
        string plain = Samples.All["columns"];
        (string, string)[] files =
        [
            ("RSN7_A-L1.AT2", Samples.Peer("L")), ("RSN7_A-T1.AT2", Samples.Peer("T")), ("RSN7_A-V1.AT2", Samples.Peer("V")),
            ("old1.AT2", Samples.Peer("270")), ("old2.AT2", Samples.Peer("360 (CDMG)")),
            ("e.ASC", Samples.Esm("HNE")), ("n.ASC", Samples.Esm("HNN")),
            ("k.EW1", Samples.Knet("2")), ("k.NS1", Samples.Knet("1")), ("k.EW2", Samples.Knet("5")), ("k.NS2", Samples.Knet("4")),
            ("RIO270.txt", plain), ("RIO360.txt", plain), ("site_x.txt", plain), ("site_y.txt", plain),
            ("run001.txt", plain), ("run002.txt", plain),
        ];
        folder.Write("all.zip", Samples.Zip(files));
        var (pairs, unpaired) = RecordPairs.Find(Load());
        Assert.Equal(
            ["RIO270+RIO360+", "RSN7_A-L1+RSN7_A-T1+RSN7_A-V1", "e+n+", "k_EW1+k_NS1+", "k_EW2+k_NS2+", "old1+old2+", "site_x+site_y+"],
            pairs.Select(pair => $"{pair.X.Name}+{pair.Y.Name}+{pair.Vertical?.Name}"));
        Assert.Equal(["run001", "run002"], unpaired.Select(single => single.Record.Name));
        Assert.Contains("run001 has no second horizontal", unpaired[0].Reason);
    }

    [Theory]
    [InlineData("180", ".0100", "a has a time step of 0.02 s, but its partner b has 0.01 s")]
    [InlineData("135", ".0200", "no right angle")]
    public void Components_that_cannot_act_together_are_named(string component, string step, string message)
    {
        folder.Write("a.AT2", Samples.Peer("90"));
        folder.Write("b.AT2", Samples.Peer(component, $"NPTS= 50, DT= {step}"));
        Assert.Contains(message, RecordPairs.Find(Load()).Unpaired[0].Reason);
    }

    [Fact]
    public void A_tilde_is_named_as_the_reason_why_a_path_leads_nowhere()
    {
        Assert.Contains("`~`", Assert.Throws<InputException>(() => RecordFiles.Find("~/peer.zip", folder.Root, new Place("study"))).Message);
        Assert.Contains("`~`", Assert.Throws<InputException>(() => TextFile.Read(folder["~/wall.yaml"])).Message);
        Assert.DoesNotContain("`~`", Assert.Throws<InputException>(() => TextFile.Read(folder["wall.yaml~"])).Message);
    }

    private RecordInfo[] Load() => [.. RecordSet.Load([folder.Root], new ReadOptions()).Select(reading => reading.Info)];

    private IEnumerable<string> Names(RecordStatus status) => Load().Where(info => info.Status == status).Select(info => info.Name);
}
