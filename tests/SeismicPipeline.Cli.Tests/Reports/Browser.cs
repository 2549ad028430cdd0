using System.Collections.Concurrent;
using PuppeteerSharp;

namespace SeismicPipeline.Cli.Tests;

/// <summary>A test that needs Chromium, and says that it is skipped where there is none.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Browser.Program is null ? "Needs Chromium or Chrome on PATH, or its path in SEISMIC_TEST_BROWSER." : null;
}

/// <summary>One headless Chromium for all tests of pages. It notes whatever a page logs, throws or asks the network for.</summary>
public sealed class Browser : IAsyncLifetime
{
    private IBrowser chromium;

    public static string Program { get; } = Environment.GetEnvironmentVariable("SEISMIC_TEST_BROWSER") ?? (
        from name in new[] { "chromium", "chromium-browser", "google-chrome" }
        from folder in Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    public ConcurrentQueue<string> Complaints { get; } = new();

    public async Task InitializeAsync()
    {
        string[] quiet =
            ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];
        chromium = Program is null ? null : await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = Program,
            Headless = true,
            Timeout = 180_000,

            // Chromium does not start as root with its sandbox.
            Args = Environment.IsPrivilegedProcess ? [.. quiet, "--no-sandbox"] : quiet,
        });
    }

    public async Task DisposeAsync()
    {
        if (chromium is not null)
        {
            await chromium.DisposeAsync();
        }
    }

    public async Task<IPage> OpenAsync(string path, int width = 1366)
    {
        Complaints.Clear();
        string address = new Uri(path).AbsoluteUri;
        var page = await chromium.NewPageAsync();
        page.DefaultNavigationTimeout = 180_000;
        page.Console += (_, e) => Complaints.Enqueue("console: " + e.Message.Text);
        page.PageError += (_, e) => Complaints.Enqueue("error: " + e.Message);
        page.Request += (_, e) =>
        {
            if (e.Request.Url != address && e.Request.Url != "data:,")
            {
                Complaints.Enqueue("request: " + e.Request.Url);
            }
        };
        await page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 768 });
        await page.GoToAsync(address);
        return page;
    }
}

[CollectionDefinition(nameof(Browser))]
public sealed class SharedBrowser : ICollectionFixture<Browser>;
