using PuppeteerSharp;

namespace SeismicPipeline.Cli.Tests;

/// <summary>What a reader sees on a page.</summary>
internal static class PageReading
{
    private const string Layout = """
        () => {
          const faults = [];
          if (document.documentElement.scrollWidth > innerWidth) faults.push("the page scrolls sideways");
          for (const figure of document.querySelectorAll("figure")) {
            const name = figure.querySelector("figcaption").textContent, frame = figure.querySelector("svg").getBoundingClientRect();
            // The grid is the only thing in a plot that is drawn in this colour.
            if (!figure.querySelector("g[clip-path] path:not([stroke='#e8ebee'])")) faults.push(`${name}: empty`);
            const labels = Array.from(figure.querySelectorAll("text"), (text) => [text.textContent, text.getBoundingClientRect()]);
            labels.forEach(([words, a], i) => {
              if (a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1 || a.bottom > frame.bottom + 1)
                faults.push(`${name}: ${words} is cut off`);
              for (const [other, b] of labels.slice(i + 1))
                if (Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1.5)
                  faults.push(`${name}: ${words} overlaps ${other}`);
            });
          }
          return faults;
        }
        """;

    /// <summary>Labels that overlap or are cut off, empty plots, and a page wider than its window: at laptop and at phone width.</summary>
    public static async Task<List<string>> LayoutFaultsAsync(this IPage page)
    {
        List<string> faults = [];
        foreach (int width in new[] { 390, 1366 })
        {
            await page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 768 });
            faults.AddRange((await page.EvaluateFunctionAsync<string[]>(Layout)).Select(fault => $"{width} px: {fault}"));
        }

        return faults;
    }

    public static Task<string[]> TextsAsync(this IPage page, string selector) =>
        page.EvaluateFunctionAsync<string[]>("(selector) => Array.from(document.querySelectorAll(selector), (e) => e.textContent.trim())", selector);

    public static async Task<string[]> ColumnAsync(this IPage page, string table, string heading) =>
        await page.TextsAsync($"[data-table={table}] td:nth-child({await page.PlaceAsync(table, heading)})");

    public static async Task SortAsync(this IPage page, string table, string heading) =>
        await page.ClickAsync($"[data-table={table}] th:nth-child({await page.PlaceAsync(table, heading)}) button");

    private static async Task<int> PlaceAsync(this IPage page, string table, string heading)
    {
        string[] headings = await page.TextsAsync($"[data-table={table}] th");
        Assert.Contains(heading, headings);
        return Array.IndexOf(headings, heading) + 1;
    }
}
