namespace UrduSegmenter.Cli.Tests.Web;

[Collection(Chromium.Collection)]
public sealed class SearchPageTests(Chromium chromium, IndexedServer indexed) : IClassFixture<IndexedServer>
{
    [BrowserFact]
    public async Task The_query_and_the_page_are_in_the_address()
    {
        await using var tab = await Open("#search");
        await tab.Paste("#query", "موسم");
        Assert.EndsWith($"#search?q={Uri.EscapeDataString("موسم")}", await tab.Address());
        Assert.Equal(["Found: 25. These are 1 to 20."], await tab.Texts("#total"));
        Assert.Equal(["Next"], await tab.Texts("#pages a:not([hidden])"));
        var first = await tab.Texts("#hits bdi");

        await tab.Follow("#next");
        await tab.Page.ReloadAsync();
        await tab.Settled();
        Assert.Equal(["Found: 25. These are 21 to 25."], await tab.Texts("#total"));
        Assert.Equal(["Previous"], await tab.Texts("#pages a:not([hidden])"));
        Assert.Equal(25, first.Union(await tab.Texts("#hits bdi")).Count());

        await tab.Follow("a[href='#segment']");
        await tab.Follow("#search-link");
        Assert.EndsWith("&page=2", await tab.Address());
    }

    [BrowserFact]
    public async Task A_hit_opens_whole_with_its_matches_and_Back_returns()
    {
        await using var tab = await Open("#search?q=قصہ");
        Assert.DoesNotContain(IndexedServer.Story, await tab.Texts("#hits p"));
        Assert.StartsWith("story #1&2\t\tقصہ", await tab.Copied("#copy-hits"));

        await tab.Follow("#hits a");
        Assert.Equal([IndexedServer.Story], await tab.Texts("#document:not([hidden]) #document-text"));
        Assert.Equal(["قصہ", "قصہ"], await tab.Texts("#document mark"));
        Assert.Equal(IndexedServer.Story, await tab.Copied("#copy-document"));
        await tab.Screenshot("document");

        await tab.Navigating(() => tab.Page.EvaluateExpressionAsync("history.back()"));
        Assert.Single(await tab.Texts("#found:not([hidden]) li"));
    }

    [BrowserFact]
    public async Task An_opened_documents_markup_stays_text()
    {
        await using var tab = await Open($"#search?doc={Uri.EscapeDataString(IndexedServer.Markup)}");

        Assert.Equal([IndexedServer.Markup, IndexedServer.Markup], await tab.Texts("#document-id, #document-title"));
        Assert.Empty(await tab.Texts("main img, main b"));
    }

    [BrowserFact]
    public async Task It_completes_a_word_and_corrects_one_that_finds_nothing()
    {
        await using var tab = await Open("#search?q=موس");
        Assert.Contains("موسم", await tab.Texts("#suggestions a"));

        await tab.Paste("#query", "موصم");
        await tab.Screenshot("did-you-mean");
        await tab.Follow("#did-you-mean a");
        Assert.Equal("موسم", (await tab.Texts("#hits mark"))[0]);
    }

    private async Task<Tab> Open(string view)
    {
        var tab = await chromium.Open(indexed.Server.Url + view);
        await tab.Settled();
        return tab;
    }
}
