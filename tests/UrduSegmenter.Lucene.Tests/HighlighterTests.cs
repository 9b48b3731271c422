using Lucene.Net.Analysis;
using Lucene.Net.Analysis.CharFilters;
using Lucene.Net.QueryParsers.Classic;
using Lucene.Net.Search;
using Lucene.Net.Search.Highlight;

namespace UrduSegmenter.Lucene.Tests;

/// <summary>Each expected text is the document with the highlighter's marks in it.</summary>
public class HighlighterTests
{
    [Theory]
    [InlineData("لوگ", "شہرکے{لوگ} آئے")]
    [InlineData("شہر", "{شہر}کےلوگ آئے")]
    [InlineData("اردو", "یہ {اُردُو} زبان")]
    [InlineData("لاہور", "{لاہ\u0640\u0640\u0640ور} میں")]
    [InlineData("کتاب", "\uFEFB {\uFB90\uFE98\uFE8E\uFE8F} قلم")]
    [InlineData("عبداللہ", "{عبد\uFDF2} آیا")]
    [InlineData("ضرورتمند", "وہ {ضرورت مند} ہے")]
    [InlineData("کتاب", "نئی {کتابوں} کا")]
    [InlineData("2024", "سال {۲۰۲۴} میں")]
    [InlineData("\"نیا قلم\"", "نیا دن، {نیا} {قلم}")]
    [InlineData("کتا*", "نئی {کتاب} لو")]
    [InlineData("mohabbat", "یہ {محبت} کی کہانی")]
    [InlineData("کتاب", "yeh meri {Kitab} hai")]
    public void Just_the_matched_letters_are_marked(string query, string marked)
    {
        Assert.Equal(
            marked, Mark(new UrduQueryParser(Analyzed.Default, "body").Parse(query), Analyzed.Default, marked));
        Assert.Equal(marked,
            Mark(new QueryParser(Analyzed.Version, "body", Analyzed.Default).Parse(query), Analyzed.Default, marked));
    }

    [Theory]
    [InlineData("کتاب کی", "شہر کی نئی {کتابیں} اور اس کی بات")]
    [InlineData("\"شہر کی\"", "{شہر} {کی} نئی کتابیں اور اس کی بات")]
    [InlineData("PTV", "آج {پی ٹی وی} پر")]
    [InlineData("100000", "کل {ایک لاکھ} روپے")]
    [InlineData("kitab", "نئی {کتاب} لو")]
    public void Under_V2_a_stop_word_is_marked_only_in_a_phrase(string query, string marked) =>
        Assert.Equal(marked, Mark(new UrduQueryParser(Analyzed.V2, "body").Parse(query), Analyzed.V2, marked));

    [Fact]
    public void Marks_are_exact_through_a_char_filter()
    {
        const string Marked = "<p title=\"x\">&#1588;ہرکے{لوگ} &amp; بچے</p>";
        using Analyzer html = Analyzer.NewAnonymous(
            (_, reader) => new(new UrduTokenizer(reader)), (_, reader) => new HTMLStripCharFilter(reader));
        Assert.Equal(Marked, Mark(new QueryParser(Analyzed.Version, "body", html).Parse("لوگ"), html, Marked));
    }

    private static string Mark(Query query, Analyzer analyzer, string marked) =>
        new Highlighter(
            new SimpleHTMLFormatter("{", "}"), new QueryScorer(query))
        { TextFragmenter = new NullFragmenter() }
            .GetBestFragment(analyzer, "body", marked.Replace("{", "").Replace("}", ""));
}
