using PuppeteerSharp;

namespace UrduSegmenter.Cli.Tests.Web;

/// <summary>A fact that skips, with the reason, where there is no Chromium.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Chromium.Executable is null
        ? "Needs chromium on PATH. On Debian: apt-get install chromium fonts-noto-core."
        : null;
}

/// <summary>The system's Chromium, headless, started when a test first asks for a page.</summary>
public sealed class Chromium : IAsyncLifetime
{
    public const string Collection = "Chromium";

    private const int PatienceMilliseconds = 120_000;

    private IBrowser _browser;

    public static string Executable { get; } = (
        from name in (string[])["chromium", "chromium-browser", "google-chrome", "chrome.exe"]
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (_browser is not null)
        {
            await _browser.DisposeAsync();
        }
    }

    internal async Task<Tab> Open(string url)
    {
        _browser ??= await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = Executable,
            Timeout = PatienceMilliseconds,
            DefaultViewport = new ViewPortOptions { Width = 1100, Height = 840 },
            Args =
            [
                "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
                "--disable-component-update", "--disable-sync",

                // Chromium does not start as root with its sandbox on.
                .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            ],
        });
        var page = await _browser.NewPageAsync();
        page.DefaultTimeout = page.DefaultNavigationTimeout = PatienceMilliseconds;
        var tab = new Tab(page);
        await page.GoToAsync(url);
        return tab;
    }
}

[CollectionDefinition(Chromium.Collection)]
public sealed class SharedChromium : ICollectionFixture<Chromium>;
