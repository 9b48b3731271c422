using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Core;
using Lucene.Net.Analysis.Shingle;
using Lucene.Net.Analysis.Synonym;

namespace UrduSegmenter.Lucene.Tests.V2;

public class TermsTests
{
    private static readonly UrduAnalyzer Unstacked = Analyzed.With(Analyzed.V2Options with { Stack = false });

    [Theory]
    [InlineData("یہ حملے کی کتابیں", "یہ حملے|حملہ کی کتابیں|کتاب")]
    [InlineData("لاھور", "لاھور|لاہور")]
    [InlineData("گ\u0647ر", "گہر|گھر")]
    [InlineData("کرینگے", "کریں|کرنا|کرینگے|کرنا گے|گا")]
    [InlineData("ایم۔اے", "ایم|ma|ایماے اے")]
    [InlineData("1947ء میں", "1947 میں")]
    [InlineData("14.08.1947", "14|14/08/1947 08 1947")]
    [InlineData("14-08-1947", "14|14/08/1947 08 1947")]
    [InlineData("۲ء۵", "2.5")]
    [InlineData("#پاکستان_کرکٹ", "پاکستان|پاکستانکرکٹ کرکٹ")]
    public void The_written_word_comes_first_and_the_rest_is_stacked_on_it(string text, string stacks) =>
        Assert.Equal(Distinct(stacks), Distinct(Analyzed.By(Analyzed.V2, text).Stacks));

    [Theory]
    [InlineData("ہائی کورٹ", "ہائیکورٹ")]
    [InlineData("بنگلا دیش", "بنگلادیش")]
    [InlineData("سٹے بازی", "سٹیبازی")]
    [InlineData("یونی ورسٹی", "یونیورسٹی")]
    [InlineData("رائے شماری", "رائیشماری")]
    [InlineData("سلور میڈل", "سلورمیڈل")]
    [InlineData("بڑا شہر", "")]
    public void Two_spaced_words_are_joined_alike_in_every_context(string pair, string joined) => Assert.All(
        [pair, $"اس نے {pair} کا ذکر کیا", $"وہ کل {pair} میں تھے", $"آج {pair} نہیں", $"خبر: {pair}۔"],
        text => Assert.Equal(joined, string.Join(' ', Analyzed.By(Analyzed.V2, text).TextsOf(UrduTokenTypes.Joined))));

    [Theory]
    [InlineData("پانچ", "5")]
    [InlineData("ایک لاکھ", "100000")]
    [InlineData("5 کروڑ", "50000000")]
    [InlineData("2.5 ارب", "2500000000")]
    [InlineData("دو سو پچاس ہزار", "250000")]
    [InlineData("انیس سو سینتالیس", "1947")]
    [InlineData("10 لاکھ 50 ہزار", "1050000")]
    [InlineData("ڈیڑھ سو", "150")]
    [InlineData("سوا لاکھ", "125000")]
    [InlineData("ساڑھے تین ہزار", "3500")]
    [InlineData("پونے دو", "1.75")]
    [InlineData("دو لاکھ تین لاکھ", "200000 300000")]
    [InlineData("دو تین", "2 3")]
    [InlineData("دو، ہزار", "2 1000")]
    [InlineData("اسی ہزار", "80000")]
    [InlineData("اسی دن بہتر 12 کے سوا", "")]
    public void A_number_in_words_gets_its_digits(string text, string digits) =>
        Assert.Equal(digits, string.Join(' ', Analyzed.By(Analyzed.V2, text).TextsOf(UrduTokenTypes.Digits)));

    [Theory]
    [InlineData("آئی ایم ایف", "imf")]
    [InlineData("پی۔ ایچ۔ ڈی۔", "phd")]
    [InlineData("پی ٹی آئی، ایم کیو ایم", "pti mqm")]
    [InlineData("وہ آئی۔ پی ٹی وی", "ptv")]
    [InlineData("ان کے پی ایم ڈی سی کے لوگ", "pmdc")]
    [InlineData("کے ایم سی", "kmc mc")]
    [InlineData("لے کے آئی", "")]
    public void Letter_names_get_their_Latin_letters(string text, string acronyms) =>
        Assert.Equal(acronyms, string.Join(' ', Analyzed.By(Analyzed.V2, text).TextsOf(UrduTokenTypes.Acronym)));

    [Theory]
    [InlineData("یہ لاہور کی کتابیں", "لاہور")]
    [InlineData("لاہور", "لاہور")]
    [InlineData("دل سے", "دل")]
    [InlineData("دل", "دل")]
    public void A_word_without_a_lemma_is_repeated(string text, string repeats) =>
        Assert.Equal(repeats, string.Join(' ', Analyzed.By(Analyzed.V2, text).TextsOf(UrduTokenTypes.Repeat)));

    [Fact]
    public void Lemmas_and_transliteration_can_be_switched_off()
    {
        using UrduAnalyzer analyzer =
            Analyzed.With(Analyzed.V2Options with { Stem = false, UntransliteratedFields = ["sku"] });
        Assert.Equal("کتابیں kitab", Analyzed.By(analyzer, "کتابیں kitab", "sku").Stacks);
        Assert.Contains("کتاب", Analyzed.By(analyzer, "kitab").Texts);
    }

    [Fact]
    public void Roman_readings_let_a_Latin_prefix_find_Urdu()
    {
        var index = new TestIndex(Analyzed.With(Analyzed.V2Options with { RomanReadings = true }), "پاکستان", "لاہور");
        Assert.Equal([0], index.FindWithStockParser("pakis*"));
        Assert.Empty(new TestIndex(Analyzed.V2, "پاکستان").FindWithStockParser("pakis*"));
    }

    [Fact]
    public void Unstacked_tokens_take_one_position_each() => Assert.All(
        RandomText.Text.Take(100).Select(text => Analyzed.By(Unstacked, text).Terms),
        terms => Assert.Equal(terms.Select((_, at) => (at, 1)), terms.Select(term => (term.Position, term.Length))));

    [Fact]
    public void Lucenes_synonym_and_shingle_filters_take_unstacked_tokens()
    {
        var parser = new SolrSynonymParser(dedup: true, expand: true, Unstacked);
        parser.Parse(new StringReader("ضرورتمندوں, غریبوں"));
        TokenStream synonyms =
            new SynonymFilter(Unstacked.GetTokenStream("body", "ضرورت مندوں"), parser.Build(), false);
        Assert.Contains("غریبوں", Analyzed.Of(synonyms).Texts);
        Assert.Equal(
            ["نئی", "نئی کتابیں", "کتابیں"],
            Analyzed.Of(new ShingleFilter(Unstacked.GetTokenStream("body", "نئی کتابیں"))).Texts);
    }

    [Fact]
    public void The_Arabic_heh_is_read_after_any_tokenizer()
    {
        var words = new WhitespaceTokenizer(Analyzed.Version, new StringReader("ب\u0647ائی بہائی"));
        Assert.Equal(
            "بہائی|بھائی بہائی",
            Analyzed.Of(new UrduSpellingFilter(new UrduNormalizationFilter(words, UrduTermRules.V2))).Stacks);
    }

    private static string Distinct(string stacks) =>
        string.Join(' ', stacks.Split(' ').Select(stack => string.Join('|', stack.Split('|').Distinct())));
}
