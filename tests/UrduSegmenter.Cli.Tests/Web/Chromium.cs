using System.Collections.Concurrent;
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

/// <summary>An open page. Closing it asserts that its script threw nothing.</summary>
internal sealed class Tab : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> _errors = new();

    public Tab(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => _errors.Enqueue(error.Message);
        page.Request += (_, sent) => Requests.Enqueue(sent.Request.Url);
    }

    public IPage Page { get; }

    public ConcurrentQueue<string> Requests { get; } = new();

    /// <summary>The text of each element that matches.</summary>
    public Task<string[]> Texts(string selector) => Page.EvaluateFunctionAsync<string[]>(
        "selector => [...document.querySelectorAll(selector)].map(found => found.textContent)", selector);

    /// <summary>A property of the computed style of the first element that matches.</summary>
    public Task<string> Style(string selector, string property) => Page.EvaluateFunctionAsync<string>(
        "(selector, property) => getComputedStyle(document.querySelector(selector))[property]", selector, property);

    /// <summary>Replaces a field's text as a paste does, and waits for the answer.</summary>
    public async Task Paste(string selector, string text)
    {
        await Page.EvaluateFunctionAsync(
            """
            (selector, text) => {
              const field = document.querySelector(selector);
              field.value = text;
              field.dispatchEvent(new Event("input", { bubbles: true }));
            }
            """,
            selector,
            text);
        await Settled();
    }

    public Task Settled() => Page.WaitForFunctionAsync(
        "() => document.querySelectorAll('[aria-busy=false]').length === 3",
        new WaitForFunctionOptions { PollingInterval = 50 });

    public async Task<bool> FitsAPhone()
    {
        await Page.SetViewportAsync(new ViewPortOptions { Width = 380, Height = 700 });
        return await Page.EvaluateExpressionAsync<bool>("document.documentElement.scrollWidth <= innerWidth");
    }

    /// <summary>Saves a picture of the page in the folder that URDUSEG_SCREENSHOTS names, if it names one.</summary>
    public Task Screenshot(string name) =>
        Environment.GetEnvironmentVariable("URDUSEG_SCREENSHOTS") is { Length: > 0 } folder
        ? Page.ScreenshotAsync(Path.Combine(Directory.CreateDirectory(folder).FullName, $"{name}.png"))
        : Task.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        await Page.DisposeAsync();
        Assert.Empty(_errors);
    }
}
