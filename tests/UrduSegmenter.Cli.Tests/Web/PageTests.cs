using System.Text;
using UrduSegmenter.Cli.Web;

namespace UrduSegmenter.Cli.Tests.Web;

[Collection(Chromium.Collection)]
public sealed class PageTests(Chromium chromium, IndexedServer indexed) : IClassFixture<IndexedServer>
{
    private const string Markup = IndexedServer.Markup;
    private const string ElementsFromMarkup = "main img, main b";

    [BrowserFact]
    public async Task It_opens_right_to_left_on_an_example_and_fetches_nothing_from_elsewhere()
    {
        await using var tab = await Open();
        await tab.Screenshot("serve");

        Assert.Equal("rtl", await tab.Style("#words", "direction"));
        Assert.Contains("Nastaliq", await tab.Style("#words .part", "fontFamily"), StringComparison.Ordinal);
        Assert.All(
            tab.Requests, url => Assert.StartsWith(indexed.Server.Url.ToString(), url, StringComparison.Ordinal));
        Assert.True(await tab.FitsAPhone());
        await tab.Screenshot("serve-phone");
    }

    [BrowserFact]
    public async Task Pasted_text_shows_its_words_parts_reasons_restored_spaces_matchers_and_Roman_form()
    {
        const string text = "اس نے کہاکہ آہستہ آہستہ چلو\nیہ غیر قانونی ہے";
        await using var tab = await Open();
        await tab.Paste("#text", text);

        Assert.Equal(2, (await tab.Texts("#words > div")).Length);
        Assert.Equal(["آہستہ", "آہستہ", "غیر", "قانونی"], await tab.Texts("#words .merged .part"));
        var merged = Segmenter.Default.Tokenize(text).Where(token => token.Parts.Count > 1);
        Assert.Equal(merged.Select(token => Formats.Names.Of(token.Reason)), await tab.Texts("#words .reason"));
        Assert.Equal(["کہ"], await tab.Texts("#words .restored + .token"));

        var corrected = ToolRun.WithInput(text, "segment", "--format", "text");
        Assert.Equal([corrected.Output.TrimEnd()], await tab.Texts("#corrected"));
        var roman = ToolRun.WithInput(text.Replace("کہاکہ", "کہا کہ"), "translit", "--from", "urdu", "--to", "roman");
        Assert.Equal([roman.Output.TrimEnd()], await tab.Texts("#roman"));

        Assert.Equal(["lattice", "fmm", "dmm", "dmm-bigram"], await tab.Texts("#matchers h3"));
        foreach (var algorithm in Enum.GetValues<Algorithm>())
        {
            var parts = new Segmenter(new SegmenterOptions { Algorithm = algorithm }).Tokenize(text)
                .SelectMany(token => token.Parts, (_, part) => part.Text);
            Assert.Equal(parts, await tab.Texts($"#matchers > :nth-child({(int)algorithm + 1}) .part"));
        }
    }

    [BrowserFact]
    public async Task Ignoring_spaces_mends_a_word_that_was_typed_in_pieces()
    {
        await using var tab = await Open();
        await tab.Page.ClickAsync("#ignore-spaces");
        await tab.Paste("#text", "پا کس تان میں");

        Assert.Equal(["پاکستان"], await tab.Texts("#words .mended"));
    }

    [BrowserFact]
    public async Task Long_text_is_corrected_whole_and_text_past_the_limit_is_refused()
    {
        var text = string.Concat(Enumerable.Repeat("اس نے کہاکہ" + new string(' ', 188) + "\n", 30));
        await using var tab = await Open();
        await tab.Paste("#text", text);
        Assert.Equal([text.Replace("کہاکہ", "کہا کہ")], await tab.Texts("#corrected"));
        Assert.Contains("of 6,000 characters", (await tab.Texts("#preview-note")).Single(), StringComparison.Ordinal);

        await tab.Paste("#text", new string(' ', RequestLimits.SegmentLength) + "a");
        Assert.Contains(
            "the limit is 100,000", (await tab.Texts("#segment-view .error")).Single(), StringComparison.Ordinal);
        Assert.Single(await tab.Texts("#segment-view .results[hidden]"));
    }

    [BrowserFact]
    public async Task It_transliterates_Roman_Urdu_Persian_and_Hindi()
    {
        await using var tab = await Open();
        await tab.Page.ClickAsync("a[href='#translit']");
        (string Direction, string Text, string Expected)[] cases =
        [
            ("roman-urdu", "kitab", "کتاب"),
            ("hindi-urdu", "किताब", "کتاب"),
            ("dabire-persian", "ketâb", "کتاب"),
            ("persian-dabire", "کتاب", "ketâb"),
        ];
        foreach (var (direction, text, expected) in cases)
        {
            await tab.Page.SelectAsync("#direction", direction);
            await tab.Paste("#source", text);
            Assert.Equal(expected, (await tab.Texts("#translit-view:not([hidden]) .results:not([hidden]) li p"))[0]);
            await tab.Screenshot(direction);
        }
    }

    [BrowserFact]
    public async Task A_query_typed_in_either_script_is_highlighted()
    {
        await using var tab = await Open("#search");
        await tab.Page.TypeAsync("#query", "kitab");
        await tab.Page.Keyboard.PressAsync("Enter");
        await tab.Settled();
        Assert.Equal(["کتاب", "کتاب"], await tab.Texts("#hits mark"));
        await tab.Screenshot("search");

        await tab.Paste("#query", "بارش");
        Assert.Equal(["بارش"], await tab.Texts("#hits mark"));

        await tab.Paste("#query", "سمندر");
        Assert.Equal(["Nothing was found"], await tab.Texts("#total"));
    }

    [BrowserFact]
    public async Task Markup_stays_text_in_every_view()
    {
        await using var tab = await Open();
        await tab.Paste("#text", Markup);
        await tab.Paste("#source", "<b>1</b>");
        await tab.Paste("#query", "بارش");

        Assert.Equal(Markup.Replace(" ", ""), string.Concat(await tab.Texts("#words .part")));
        Assert.Equal([Markup, Markup, Markup, Markup], await tab.Texts("#corrected, #roman, #hits h3, #hits bdi"));
        Assert.StartsWith(Markup, (await tab.Texts("#hits p"))[0], StringComparison.Ordinal);
        Assert.Contains(">1</", (await tab.Texts("#candidates p"))[0], StringComparison.Ordinal);
        Assert.Empty(await tab.Texts(ElementsFromMarkup));
    }

    [BrowserFact]
    public async Task It_shows_lemmas_standard_spellings_and_the_best_segmentations()
    {
        const string Text = "لاھور میں کتابیں";
        await using var tab = await Open();
        await tab.Paste("#text", Text);

        Assert.Equal(["لاہور"], await tab.Texts("#words .standard bdi"));
        Assert.Equal(["کتاب"], await tab.Texts("#words .lemma bdi"));
        Assert.Equal("لاہور میں کتاب", await tab.Copied("#copy-lemmas"));

        await tab.Page.ClickAsync("#lemmas");
        await tab.Paste("#text", "اسنے کہاکہ جاؤ\nچلو");
        var best = Segmenter.Default.BestSegmentations("اسنے کہاکہ جاؤ", 4);
        Assert.Equal(best.Count, (await tab.Texts("#ranked h3")).Length);
        Assert.Equal(
            best[1].Tokens.Select(token => token.Normalized), await tab.Texts("#ranked > :nth-child(2) .word"));
        Assert.Empty(await tab.Texts("#words .form"));
    }

    [BrowserFact]
    public async Task English_can_stay_in_Latin_letters()
    {
        await using var tab = await Open("#translit");
        await tab.Page.ClickAsync("#keep-english");
        await tab.Paste("#source", "mujhe laptop chahiye");
        Assert.Contains("laptop", (await tab.Texts("#candidates p"))[0]);
        await tab.Screenshot("keep-english");

        await tab.Page.SelectAsync("#method", "tafseer");
        await tab.Settled();
        Assert.Single(await tab.Texts("label[hidden] #keep-english"));
        Assert.Equal([""], await tab.Texts("#translit-view .error"));
    }

    [BrowserFact]
    public async Task A_Latin_phrase_reads_left_to_right_among_the_Urdu_boxes()
    {
        await using var tab = await Open();
        await tab.Paste("#text", "وہ New York, USA 2024 میں ہے");

        string[] expected = ["ہے", "میں", "New", "York", ",", "USA", "2024", "وہ"];
        Assert.Equal(expected, await tab.LeftToRight("#words .word"));

        await tab.Paste("#text", "وہ New York");
        Assert.Equal(["New", "York", "وہ"], await tab.LeftToRight("#matchers > :first-child .word"));
    }

    [BrowserFact]
    public async Task Words_corrected_text_Roman_and_candidates_can_be_copied()
    {
        await using var tab = await Open();
        await tab.Paste("#text", "اس نے کہاکہ، چلو\nکتاب");
        Assert.Equal("اس نے کہا کہ ، چلو\nکتاب", await tab.Copied("#copy-words"));
        Assert.Equal("اس نے کہا کہ، چلو\nکتاب", await tab.Copied("#copy"));
        Assert.EndsWith("\nkitab", await tab.Copied("#copy-roman"));

        await tab.Follow("a[href='#translit']");
        Assert.Equal((await tab.Texts("#candidates p"))[1], await tab.Copied("#candidates li:nth-child(2) button"));
    }

    [BrowserFact]
    public async Task A_dropped_file_is_read_in_its_encoding_or_refused_with_the_cause()
    {
        const string Text = "اس نے کہاکہ چلو";
        await using var tab = await Open("#search");
        (string Name, byte[] Content)[] files =
        [
            ("utf-8.txt", [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Text)]),
            ("notepad.txt", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Text)]),
            ("no-mark.txt", Encoding.BigEndianUnicode.GetBytes(Text)),
            ("legacy.txt", CodePagesEncodingProvider.Instance.GetEncoding(1256).GetBytes(Text)),
        ];
        foreach (var (name, content) in files)
        {
            await tab.Drop(name, content);
            Assert.Equal(["اس نے کہا کہ چلو"], await tab.Texts("#segment-view:not([hidden]) #corrected"));
        }

        Assert.Contains("Windows-1256", (await tab.Texts("#segment-view .file-note")).Single());
        await tab.Drop("book.docx", [.. "PK\u0003\u0004\u0014\0"u8]);
        Assert.Contains("not plain text", (await tab.Texts("#segment-view .error")).Single());

        await tab.Follow("a[href='#translit']");
        await tab.Drop("long.txt", Encoding.UTF8.GetBytes(new string('a', RequestLimits.TranslitLength + 1)));
        Assert.Contains("limit of 10,000", (await tab.Texts("#translit-view .error")).Single());
        await tab.Drop("roman.txt", [.. "kitab"u8]);
        Assert.Equal("کتاب", (await tab.Texts("#candidates p"))[0]);
    }

    private async Task<Tab> Open(string view = "")
    {
        var tab = await chromium.Open(indexed.Server.Url + view);
        await tab.Settled();
        return tab;
    }
}
