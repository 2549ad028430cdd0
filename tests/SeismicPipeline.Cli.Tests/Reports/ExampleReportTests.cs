using System.Globalization;
using System.Text.RegularExpressions;

namespace SeismicPipeline.Cli.Tests;

/// <summary>The reports of the shipped examples in a browser, held against their Parquet files as DuckDB reads them.</summary>
[Collection(nameof(Browser))]
public sealed class ExampleReportTests(Browser browser) : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_manuals_queries_run_and_the_page_made_again_is_the_same()
    {
        string page = Run("bergen/study.yaml", "bergen");
        var queries = Regex.Matches(File.ReadAllText(Repository.File("docs/results.md")), "```sql\n(.*?)```", RegexOptions.Singleline);

        var answers = queries.Select(query => DuckDb.Query(folder.Root, query.Groups[1].Value)).ToList();

        Assert.All(answers, Assert.NotEmpty);
        Assert.Equal(
            Numbers("SELECT mean FROM 'bergen/statistics.parquet' WHERE quantity = 'idr' ORDER BY storey"),
            answers[2].Select(row => (double)row[1]),
            (a, b) => Math.Abs(a - b) < 1e-15);
        Assert.Equal(0, Tool.Run(folder.Root, "report", "bergen", "--out", "again.html").ExitCode);
        Assert.Equal(File.ReadAllText(page), File.ReadAllText(folder["again.html"]));
    }

    [BrowserFact]
    public async Task A_suites_page_shows_the_figures_of_its_tables()
    {
        await using var page = await browser.OpenAsync(Run("bergen/study.yaml", "out"));

        (string, string, int)[] figures =
            [("max_idr", "Peak drift (%)", 100), ("base_shear_kn", "Base shear (kN)", 1), ("roof_displacement_m", "Roof displacement (m)", 1)];
        foreach (var (column, heading, factor) in figures)
        {
            Shows($"SELECT {factor} * avg({column}) FROM 'out/runs.parquet'", await page.TextsAsync($"[data-figure={column}] .value"));
            await page.SortAsync("runs", heading);
            Shows($"SELECT {factor} * {column} FROM 'out/runs.parquet' ORDER BY 1", await page.ColumnAsync("runs", heading));
            Assert.Equal(
                DuckDb.Query(folder.Root, $"SELECT record FROM 'out/runs.parquet' ORDER BY {column}").Select(row => row[0]),
                await page.ColumnAsync("runs", "Record"));
        }

        Shows("SELECT pga_m_s2 FROM 'out/records.parquet'", await page.ColumnAsync("records", "PGA (m/s²)"));
        Shows("SELECT period_s FROM 'out/modes.parquet'", await page.ColumnAsync("modes", "Period (s)"));
        Shows("SELECT 100 * margin FROM 'out/suite_rules.parquet'", await page.ColumnAsync("suite_rules", "Margin"));
        Assert.Contains("artificial", (await page.TextsAsync("#caveats")).Single());
        Assert.Empty(await page.LayoutFaultsAsync());
        Assert.StartsWith("%PDF", System.Text.Encoding.ASCII.GetString((await page.PdfDataAsync())[..4]));
        Assert.Empty(browser.Complaints);
    }

    [BrowserFact]
    public async Task A_fragility_studys_page_shows_the_figures_of_its_tables()
    {
        await using var page = await browser.OpenAsync(Run("fragility/cloud.yaml", "out"));

        string[] medians = await page.ColumnAsync("fragility", "Median (g)");
        Shows("SELECT median_m_s2 / 9.80665 FROM 'out/fragility.parquet' WHERE status = 'ok'", [.. medians.Where(text => text != "–")]);
        Shows("SELECT intensity / 9.80665 FROM 'out/runs.parquet'", await page.ColumnAsync("runs", "Sa (g)"));
        Assert.Contains("Cloud", await page.TextsAsync("figcaption"));
        Assert.Empty(await page.LayoutFaultsAsync());
        Assert.Empty(browser.Complaints);
    }

    private string Run(string example, string output)
    {
        var result = Tool.Run(folder.Root, "run", Repository.File("examples/" + example), "--out", output, "--no-cache");
        Assert.True(result.ExitCode == 0, result.Error);
        return folder[output + "/report.html"];
    }

    private double[] Numbers(string sql) => [.. DuckDb.Query(folder.Root, sql).Select(row => (double)row[0])];

    /// <summary>Each text starts with the query's number, rounded to the digits shown.</summary>
    private void Shows(string sql, string[] texts)
    {
        double[] expected = Numbers(sql);
        Assert.NotEmpty(expected);
        Assert.Equal(expected.Length, texts.Length);
        foreach (var (number, text) in expected.Zip(texts.Select(text => text.Split(' ')[0])))
        {
            int decimals = text.Contains('.') ? text.Length - text.IndexOf('.') - 1 : 0;
            Assert.Equal(number, double.Parse(text, CultureInfo.InvariantCulture), 0.5001 * Math.Pow(10, -decimals));
        }
    }
}
