using Lucene.Net.Analysis.Core;
using Lucene.Net.Analysis.Miscellaneous;
using Lucene.Net.Analysis.Util;

namespace UrduSegmenter.Lucene.Tests;

public class FilterTests
{
    [Theory]
    [InlineData("پا\u0643ستان\u064A", "پاکستانی")]
    [InlineData("اُردُو", "اردو")]
    [InlineData("\uFB90\uFE98\uFE8E\uFE8F", "کتاب")]
    [InlineData("بےحد", "بیحد")]
    [InlineData("iPhone", "iphone")]
    [InlineData("۱\u066C۰۰۰\u066B۵", "1000.5")]
    [InlineData("1,00,000", "100000")]
    [InlineData("1,2", "1,2")]
    [InlineData("\u095B\u0930", "\u091C\u093C\u0930")]
    public void Normalization_works_after_any_tokenizer(string word, string term) =>
        Assert.Equal([term], Analyzed.Of(new UrduNormalizationFilter(Words(word))).Texts);

    [Fact]
    public void A_token_with_nothing_left_is_dropped_and_leaves_its_position_empty()
    {
        Analyzed analyzed = Analyzed.Of(new UrduNormalizationFilter(Words("قلم \u064E\u0640 شہر \u200F")));
        Assert.Equal([("قلم", 0), ("شہر", 2)], analyzed.Terms.Select(term => (term.Text, term.Position)));
        Assert.Equal(1, analyzed.FinalIncrement);
    }

    [Theory]
    [InlineData("کتاب کتابیں کتابوں")]
    [InlineData("لڑکی لڑکیاں لڑکیوں")]
    [InlineData("لڑکا لڑکے لڑکوں")]
    [InlineData("کمرہ کمرا کمرے کمروں")]
    [InlineData("بچہ بچے بچوں")]
    [InlineData("دن دنوں")]
    [InlineData("دعا دعائیں دعاؤں دعاوں دعائوں")]
    [InlineData("ہندو ہندوؤں")]
    [InlineData("بھائی بھائیوں")]
    [InlineData("کرایہ کرائے کرایے کرایوں")]
    [InlineData("موقع موقعے موقعوں")]
    [InlineData("روپیہ روپے روپوں")]
    [InlineData("بادشاہ بادشاہوں")]
    [InlineData("جگہ جگہیں جگہوں")]
    [InlineData("علما علماء")]
    [InlineData("چاہیے چاہئے چاہئیے")]
    public void The_forms_of_a_word_share_a_stem(string forms) =>
        Assert.NotEmpty(forms.Split(' ').Select(form => Stems(form).AsEnumerable()).Aggregate(Enumerable.Intersect));

    [Theory]
    [InlineData("لڑکا", "لڑکی")]
    [InlineData("کمرہ", "کمر")]
    [InlineData("خانہ", "خان")]
    [InlineData("نہیں", "نہ")]
    [InlineData("سکوں", "سکہ")]
    [InlineData("کہ", "کا")]
    public void Different_words_keep_different_stems(string one, string other) =>
        Assert.Empty(Stems(one).Intersect(Stems(other)));

    [Fact]
    public void An_oblique_plural_has_both_its_stems_in_one_place() =>
        Assert.Equal([new("کمر", 0, 1, 0, 5, "word"), new Term("کمرا", 0, 1, 0, 5, "word")],
            Analyzed.Of(new UrduStemFilter(Words("کمروں"))).Terms);

    [Fact]
    public void A_keyword_is_not_stemmed()
    {
        var keywords = new CharArraySet(Analyzed.Version, ["کتابیں"], ignoreCase: false);
        Assert.Equal(["کتابیں", "لڑکی"],
            Analyzed.Of(new UrduStemFilter(new SetKeywordMarkerFilter(Words("کتابیں لڑکیاں"), keywords))).Texts);
    }

    [Fact]
    public void Stop_words_leave_their_positions_empty()
    {
        Analyzed analyzed = Analyzed.Of(new UrduStopFilter(Words("یہ شہر کے لوگ SE se ہیں")));
        Assert.Equal([("شہر", 1), ("لوگ", 3), ("SE", 4)], analyzed.Terms.Select(term => (term.Text, term.Position)));
        Assert.Equal(2, analyzed.FinalIncrement);
    }

    [Fact]
    public void A_token_that_was_stacked_on_a_stop_word_moves_to_its_first_part_that_stays()
    {
        Assert.Equal(
            [new("اورلوگ", 1, 1, 3, 6, UrduTokenTypes.AsTyped), new Term("لوگ", 1, 1, 3, 6, UrduTokenTypes.Urdu)],
            Analyzed.Of(new UrduStopFilter(new UrduTokenizer(new StringReader("اورلوگ")))).Terms);
        Assert.Equal(
            [new Term("لوگ", 2, 1, 6, 9, UrduTokenTypes.Urdu)],
            Analyzed.Of(new UrduStopFilter(new UrduTokenizer(new StringReader("اوریہ لوگ")))).Terms);
    }

    [Fact]
    public void The_analyzers_options_reach_its_filters()
    {
        const string Text = "لڑکیاں اور کتابیں";
        var plain = new UrduAnalyzerOptions { Transliterate = false };
        Assert.Equal(["لڑکی", "کتاب"], Analyzed.By(Analyzed.With(plain), Text).Texts);
        Assert.Equal(["لڑکیاں", "کتابیں"], Analyzed.By(Analyzed.With(plain with { Stem = false }), Text).Texts);
        Assert.Equal(["لڑکی", "کتابیں"],
            Analyzed.By(Analyzed.With(plain with { StemExclusions = ["\u0643تابیں"] }), Text).Texts);
        Assert.Equal(["لڑکی", "اور", "کتاب"], Analyzed.By(Analyzed.With(plain with { StopWords = [] }), Text).Texts);
        Assert.Equal(["لڑکی"], Analyzed.By(
            Analyzed.With(plain with { StopWords = [.. UrduAnalyzer.DefaultStopWords, "\u0643تابیں"] }), Text).Texts);
        Assert.Equal(["شہرکیلوگ"], Analyzed.By(
            Analyzed.With(plain with { UserDictionary = Analyzed.Dictionary("شہرکےلوگ") }), "شہرکےلوگ").Texts);
    }

    private static WhitespaceTokenizer Words(string text) => new(Analyzed.Version, new StringReader(text));

    private static string[] Stems(string word) => Analyzed.Of(new UrduStemFilter(Words(word))).Texts;
}
