using System.Text.Json;

namespace SeismicPipeline.Cli.Tests;

public sealed class SynthAndFitCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Synth_takes_a_studys_target_and_replaces_other_records_only_when_told()
    {
        string[] synth =
        [
            "synth", "--target", Repository.File("examples/bergen/study.yaml"), "--ag", "0.2 g",
            "--count", "1", "--range", "0.5,1", "--out", "made",
        ];
        Assert.Equal(0, Tool.Run(folder.Root, synth).ExitCode);
        string first = File.ReadAllText(folder["made/artificial-1.AT2"]);
        Assert.StartsWith("ARTIFICIAL accelerogram, not a recording. Target: EN 1998-1 type 1, ground C, ag 1.961 m/s2", first);

        Assert.Equal(2, Tool.Run(folder.Root, [.. synth, "--seed", "2"]).ExitCode);
        Assert.Equal(first, File.ReadAllText(folder["made/artificial-1.AT2"]));
        Assert.Equal(0, Tool.Run(folder.Root, [.. synth, "--seed", "2", "--overwrite"]).ExitCode);
        Assert.NotEqual(first, File.ReadAllText(folder["made/artificial-1.AT2"]));
    }

    [Theory]
    [InlineData("cannot be matched", "--range", "0.01,4")]
    [InlineData("over the limit", "--duration", "400", "--dt", "0.001")]
    [InlineData("file's name", "--name", "../up")]
    public void Synth_refuses_what_it_cannot_make(string expected, params string[] options)
    {
        var result = Tool.Run(folder.Root, ["synth", "--target", "code=EC8,type=1,ground=C,ag=0.85", "--out", "made", .. options]);
        Assert.Equal(2, result.ExitCode);
        Assert.Contains(expected, result.Error);
    }

    [Fact]
    public void Fit_reports_in_the_unit_of_the_counts_and_converts_it_for_the_hazard()
    {
        // Φ(±1.2816) is 90 % and 10 %, so that the curve passes through both points. The hazard is 0.01 / im² in m/s².
        folder.Write("counts.csv", "Collapse study\n\nIM (g);Runs;Exceedances\n0,25;100;10\n1,0;100;90\n");
        folder.Write("hazard.csv", "im_m_s2,annual_rate\n0.01,100\n1000,1e-8\n");
        var fit = JsonDocument.Parse(Tool.Run(folder.Root, "fit", "counts.csv", "--json", "--hazard", "hazard.csv").Output).RootElement;
        double beta = Math.Log(2) / 1.2815515655;
        Assert.Equal("ok", fit.GetProperty("status").GetString());
        Close.To(0.5, fit.GetProperty("median").GetDouble(), 1e-8);
        Close.To(beta, fit.GetProperty("beta").GetDouble(), 1e-8);
        Close.To(0.01 / Math.Pow(0.5 * 9.80665, 2) * Math.Exp(2 * beta * beta), fit.GetProperty("annual_rate").GetDouble(), 1e-4);
    }

    [Theory]
    [InlineData("im", "im_m_s2", 0)]
    [InlineData("sa_g", "pga_m_s2", 2)]
    public void Fit_lends_the_unit_to_the_table_without_one_and_does_not_mix_measures(string ofCounts, string ofHazard, int exitCode)
    {
        folder.Write("counts.csv", $"{ofCounts},runs,exceedances\n0.25,100,10\n1,100,90\n");
        folder.Write("hazard.csv", $"{ofHazard},annual_rate\n0.01,100\n1000,1e-8\n");
        string[] unit = exitCode == 0 ? ["--unit", "g"] : [];
        var result = Tool.Run(folder.Root, ["fit", "counts.csv", "--hazard", "hazard.csv", "--resamples", "0", .. unit]);
        Assert.Equal(exitCode, result.ExitCode);

        // The rate is that of the test above.
        Assert.Contains(exitCode == 0 ? "0.00074" : "is for pga", result.Output + result.Error);
    }

    [Fact]
    public void Fit_gives_advice_in_place_of_a_number_and_refuses_impossible_counts()
    {
        folder.Write("none.csv", "im,runs,exceedances\n1,20,0\n2,20,0\n");
        var fit = JsonDocument.Parse(Tool.Run(folder.Root, "fit", "none.csv", "--json").Output).RootElement;
        Assert.Equal(("not-identifiable", JsonValueKind.Null), (fit.GetProperty("status").GetString(), fit.GetProperty("median").ValueKind));
        Assert.Contains("Add levels above 2", fit.GetProperty("note").GetString());

        folder.Write("bad.csv", "im,runs,exceedances\n1,20,0\n2,20,21\n");
        var refused = Tool.Run(folder.Root, "fit", "bad.csv");
        Assert.Equal(2, refused.ExitCode);
        Assert.StartsWith("bad.csv:3:", refused.Error);
    }
}
