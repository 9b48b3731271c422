using System.Collections.Concurrent;
using PuppeteerSharp;

namespace UrduSegmenter.Cli.Tests.Web;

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

    public Task<string> Address() => Page.EvaluateExpressionAsync<string>("location.href");

    /// <summary>Clicks a link within the page, and waits for what it shows.</summary>
    public Task Follow(string selector) => Navigating(() => Page.ClickAsync(selector));

    public async Task Navigating(Func<Task> go)
    {
        await Page.EvaluateExpressionAsync(
            "void (window.moved = new Promise(done => addEventListener('hashchange', () => done())))");
        await go();
        await Page.EvaluateExpressionAsync("window.moved");
        await Settled();
    }

    /// <summary>Clicks a button, and reads the clipboard.</summary>
    public async Task<string> Copied(string button)
    {
        await Page.BrowserContext.OverridePermissionsAsync(
            new Uri(Page.Url).GetLeftPart(UriPartial.Authority), [OverridePermission.ClipboardReadWrite]);
        await Page.ClickAsync(button);
        await Page.WaitForFunctionAsync("button => document.querySelector(button).textContent === 'Copied'", button);
        return await Page.EvaluateExpressionAsync<string>("navigator.clipboard.readText()");
    }

    /// <summary>Drops a file on the page, and waits for the note or the error that names it.</summary>
    public async Task Drop(string name, byte[] content)
    {
        await Page.EvaluateFunctionAsync(
            """
            (name, base64) => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([Uint8Array.from(atob(base64), c => c.charCodeAt(0))], name));
              document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            }
            """,
            name,
            Convert.ToBase64String(content));
        await Page.WaitForFunctionAsync("name => document.body.innerText.includes(name)", name);
        await Settled();
    }

    /// <summary>The texts of the elements that match, as they stand from left to right.</summary>
    public Task<string[]> LeftToRight(string selector) => Page.EvaluateFunctionAsync<string[]>(
        """
        selector => [...document.querySelectorAll(selector)]
          .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
          .map(found => found.textContent)
        """,
        selector);

    /// <summary>The words in the page's tables that run over two lines.</summary>
    public Task<string[]> BrokenWords() => Page.EvaluateExpressionAsync<string[]>("""
        [...document.querySelectorAll("table *")].flatMap(found => [...found.childNodes])
          .filter(node => node.nodeType === Node.TEXT_NODE)
          .flatMap(node => [...node.data.matchAll(/\S+/g)].filter(word => {
            const range = new Range();
            range.setStart(node, word.index);
            range.setEnd(node, word.index + word[0].length);
            return new Set([...range.getClientRects()].map(box => Math.round(box.bottom))).size > 1;
          }))
          .map(word => word[0])
        """);

    public Task Settled() => Page.WaitForFunctionAsync(
        "() => document.querySelectorAll('[aria-busy=false]').length === 3",
        new WaitForFunctionOptions { PollingInterval = 50 });

    public async Task<bool> FitsAPhone()
    {
        await Page.SetViewportAsync(new ViewPortOptions { Width = 380, Height = 700 });
        return await Page.EvaluateExpressionAsync<bool>("document.documentElement.scrollWidth <= innerWidth");
    }

    /// <summary>Saves a picture of the page in the folder that URDUSEG_SCREENSHOTS names, if it names one.</summary>
    public Task Screenshot(string name, bool wholePage = false) =>
        Environment.GetEnvironmentVariable("URDUSEG_SCREENSHOTS") is { Length: > 0 } folder
            ? Page.ScreenshotAsync(
                Path.Combine(Directory.CreateDirectory(folder).FullName, $"{name}.png"), new() { FullPage = wholePage })
            : Task.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        await Page.DisposeAsync();
        Assert.Empty(_errors);
    }
}
