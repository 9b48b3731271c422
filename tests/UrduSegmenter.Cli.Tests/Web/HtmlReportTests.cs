using UrduSegmenter.Cli.Web;

namespace UrduSegmenter.Cli.Tests.Web;

[Collection(Chromium.Collection)]
public sealed class HtmlReportTests(Chromium chromium) : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [BrowserFact]
    public async Task It_shows_the_figures_the_errors_by_kind_and_gold_beside_predicted()
    {
        var report = Report(
            "اس نے کہا کہ\nیہ خوش\u200Cقسمتی ہے\nکہا کہ چلو\nسب ٹھیک ہے\n",
            "اس نے کہاکہ\nیہ خوش قسمتی ہے\nکہاکہ چلو\nسب ٹھیک ہے\n");
        await using var tab = await chromium.Open(new Uri(report).AbsoluteUri);
        await tab.Screenshot("report");

        // 10 parts are right, of 12 predicted and 14 in the gold.
        Assert.Equal(
            ["parts", "83.33", "71.43", "76.92", "50.00 to 100.00"], await tab.Texts("#figures tr:nth-child(2) td"));
        Assert.Equal(
            ["missed-space", "missed-merge"],
            (await tab.Texts("#kinds td:first-child")).Select(text => text.Split(' ')[0]));
        Assert.Equal(["کہا کہ", "کہاکہ", "missed-space", "2", "1"], await tab.Texts("#common tr:nth-child(2) td"));
        Assert.Equal(["1", "2", "3"], await tab.Texts("#sentences td:first-child"));
        Assert.Equal(["کہا", "کہ", "خوشقسمتی", "کہا", "کہ"], await tab.Texts("#sentences .agreed .word"));
        Assert.Equal(["کہاکہ", "خوش", "قسمتی", "کہاکہ"], await tab.Texts("#sentences .differs .word"));
        Assert.Single(tab.Requests, url => !url.StartsWith("data:", StringComparison.Ordinal));
    }

    [BrowserFact]
    public async Task Markup_in_the_text_and_in_a_file_name_stays_text()
    {
        var report = Report("<i>x</i> <b>|&amp;</b> \"' <u>\n", "<i>x</i> <b>|&amp;</b>\"' <u>\n", "&lt;gold.txt");
        await using var tab = await chromium.Open(new Uri(report).AbsoluteUri);

        Assert.Equal(
            ["<i>x</i> <b>|&amp;</b> \"' <u>", "<i>x</i> <b>|&amp;</b>\"' <u>"],
            await tab.Texts("#sentences td[lang]"));
        Assert.Equal(["<b>|&amp;</b>", "\"'", "<b>|&amp;</b>\"'"], await tab.Texts("#common .part"));
        Assert.Empty(await tab.Texts("td[lang] :is(i, b, u)"));
        Assert.Equal("Evaluation of &lt;gold.txt", await tab.Page.GetTitleAsync());
        Assert.EndsWith("&lt;gold.txt", (await tab.Texts("dd bdi")).Single(), StringComparison.Ordinal);
    }

    [BrowserFact]
    public async Task No_word_is_broken_on_a_phone()
    {
        var gold = _folder.Write("gold.txt", "یونیورسٹیوں کے استحقاق\u200Cیافتہ International طلبہ نے کہا\n");
        var other = _folder.Write("other.txt", "یونیورسٹیوںکے استحقاق یافتہ International طلبہ نے کہا\n");
        var path = _folder.PathOf("report.html");
        ToolRun.Of("eval", gold, "--predicted", other, "--against", gold, "--html", path).Succeeds();
        await using var tab = await chromium.Open(new Uri(path).AbsoluteUri);

        Assert.True(await tab.FitsAPhone());
        await tab.Screenshot("report-phone", wholePage: true);
        Assert.Empty(await tab.BrokenWords());
        Assert.Equal(["parts F1", "100.00", "-20.00"], (await tab.Texts("#against tr:nth-child(2) td"))[..3]);
    }

    [BrowserFact]
    public async Task A_Latin_phrase_reads_left_to_right_in_its_boxes()
    {
        await using var tab = await chromium.Open(new Uri(Report("وہ New York ہے\n", "وہ NewYork ہے\n")).AbsoluteUri);

        Assert.Equal(["New", "York"], await tab.LeftToRight("#sentences .agreed .word"));
    }

    [Fact]
    public void A_perfect_prediction_says_so() =>
        Assert.Contains("No errors.", File.ReadAllText(Report("a b\n", "a b\n")), StringComparison.Ordinal);

    [Fact]
    public void It_says_when_sentences_are_left_out()
    {
        static string Repeat(string line) => string.Concat(Enumerable.Repeat(line, HtmlReport.SentencesShown + 1));

        var html = File.ReadAllText(Report(Repeat("a b\n"), Repeat("ab\n")));
        Assert.Contains("1,001 of 1,001. The first 1,000 are shown.", html, StringComparison.Ordinal);
        Assert.Equal(HtmlReport.SentencesShown, html.AsSpan().Count("class=\"differs\""));
    }

    private string Report(string gold, string predicted, string goldName = "gold.txt")
    {
        var path = _folder.PathOf("report.html");
        var (goldPath, predictedPath) = (_folder.Write(goldName, gold), _folder.Write("predicted.txt", predicted));
        var run = ToolRun.Of("eval", goldPath, "--predicted", predictedPath, "--html", path).Succeeds();
        Assert.Contains("F1", run.Output, StringComparison.Ordinal);
        return path;
    }
}
