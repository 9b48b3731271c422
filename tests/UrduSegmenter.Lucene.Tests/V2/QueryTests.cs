using Lucene.Net.QueryParsers.Analyzing;
using Lucene.Net.QueryParsers.Classic;

namespace UrduSegmenter.Lucene.Tests.V2;

public class QueryTests
{
    [Theory]
    [InlineData("لڑکیوں کا اسکول", "لڑکیوں*")]
    [InlineData("حملے جاری", "حم?ے")]
    [InlineData("کتابیں", "کتابین~1")]
    [InlineData("سکولوں میں", "اسکول")]
    [InlineData("وہ لکھے گا", "لکھتی")]
    [InlineData("پی سی بی کا فیصلہ", "PCB")]
    [InlineData("the FBR said", "ایف۔بی۔آر")]
    [InlineData("U.S.A. visit", "usa")]
    [InlineData("دو کروڑ روپے", "20000000")]
    [InlineData("7 دن", "سات")]
    [InlineData("اسلام آباد میں بارش", "islamabad")]
    [InlineData("نئی kitabein", "کتاب")]
    [InlineData("شہر کے لوگ", "\"شہر کے لوگ\"")]
    [InlineData("یہ وہ ہے", "\"وہ ہے\"")]
    public void Either_parser_finds_it(string document, string query)
    {
        var index = new TestIndex(Analyzed.V2, document, "کچھ اور");
        Assert.Equal([0], index.Find(query));
        Assert.Equal([0], index.FindWithStockParser(query));
    }

    [Theory]
    [InlineData("the WHO report", "ڈبلیو ایچ او")]
    [InlineData("آئی ایم ایف کا قرض", "\"IMF کا قرض\"")]
    [InlineData("IMF کا قرض", "\"آئی ایم ایف کا قرض\"")]
    [InlineData("ایک لاکھ روپے", "\"100000 روپے\"")]
    [InlineData("500,000 روپے", "\"پانچ لاکھ روپے\"")]
    [InlineData("نئی کتاب", "کتاب کی")]
    [InlineData("گھر", "\u06AF\u0647\u0631")]
    [InlineData("لاہور میں بارش", "لاہورمیں")]
    public void Our_parser_finds_it_when_all_words_are_needed(string document, string query) =>
        Assert.Equal([0], new TestIndex(Analyzed.V2, document, "کچھ اور").Find(query, requireAll: true));

    [Theory]
    [InlineData("شہر کی سیر", "کتاب کی")]
    [InlineData("شہر میں لوگ", "\"شہر کے لوگ\"")]
    [InlineData("اس کو نا کہو", "کونا")]
    [InlineData("آئی ایم ایف", "MF")]
    [InlineData("پانچ لاکھ", "100000")]
    [InlineData("kitab", "*ktb*")]
    public void It_is_not_found(string document, string query) =>
        Assert.Empty(new TestIndex(Analyzed.V2, document).Find(query));

    [Theory]
    [InlineData("کتاب", "کتابیں")]
    [InlineData("کتابیں", "کتاب")]
    [InlineData("گھر", "گھروں")]
    [InlineData("لاھور", "لاہور")]
    [InlineData("لاہور", "لاھور")]
    [InlineData("kitab", "کتاب")]
    [InlineData("5", "پانچ")]
    public void The_exact_form_ranks_first(string query, string other)
    {
        var index = new TestIndex(Analyzed.V2, $"اچھی {other}", $"اچھی {query}");
        Assert.Equal([1, 0], index.Find(query));
        Assert.Equal([1, 0], index.Find($"\"اچھی {query}\""));
        Assert.Equal([1, 0], index.FindWithStockParser(query));
    }

    [Fact]
    public void An_Urdu_word_ranks_above_its_Roman_spelling() =>
        Assert.Equal([1, 0], new TestIndex(Analyzed.V2, "اچھی kitab", "اچھی کتاب").Find("کتاب"));

    [Fact]
    public void A_stop_word_adds_to_the_score_and_counts_where_it_is_asked_for()
    {
        var index = new TestIndex(Analyzed.V2, "شہر میں", "شہر تک", "گھر تک");
        Assert.Equal([1, 0], index.Find("شہر تک"));
        Assert.Equal([1], index.Find("+شہر +تک"));
        Assert.Equal([0], index.Find("شہر -تک"));
        Assert.Equal([1, 2], index.Find("تک").Order());
    }

    [Fact]
    public void An_exclusion_takes_inflections_but_no_sound_alikes()
    {
        var index = new TestIndex(Analyzed.V2, "نئی کتابیں", "نئی kitab", "نئی بات");
        Assert.Equal([0, 2], index.Find("نئی -kitab").Order());
        Assert.Equal([0, 2], index.Find("نئی -(kitab OR qalam)").Order());
        Assert.DoesNotContain(0, index.Find("نئی -کتاب"));
    }

    [Fact]
    public void A_name_that_no_list_has_is_found_by_its_sound() =>
        Assert.Equal([1], new TestIndex(Analyzed.V2, "شہر کا نام", "ڈھلوکا کا میلہ").Find("dhaloka"));

    [Fact]
    public void An_index_without_lemmas_still_gives_the_forms_that_the_lexicon_knows()
    {
        UrduAnalyzer older = Analyzed.With(Analyzed.V2Options with { Stem = false });
        var index = new TestIndex(older, "نئی کتابیں", "نیا قلم") { QueryAnalyzer = Analyzed.V2 };
        Assert.Equal([0], index.Find("کتاب"));
        Assert.Equal([0], index.Find("کتابوں"));
    }

    [Fact]
    public void AnalyzingQueryParser_takes_a_short_prefix_and_with_unstacked_tokens_any()
    {
        var index = new TestIndex(Analyzed.V2, "نئی کتابیں");
        UrduAnalyzer unstacked = Analyzed.With(Analyzed.V2Options with { Stack = false });
        var stacked = new AnalyzingQueryParser(Analyzed.Version, TestIndex.Body, Analyzed.V2);
        Assert.All(["\u0643تا*", "\u0643تاب*"], prefix => Assert.Equal([0], index.Find(stacked.Parse(prefix))));
        Assert.Equal([0],
            index.Find(new AnalyzingQueryParser(Analyzed.Version, TestIndex.Body, unstacked).Parse("\u0643تابیں*")));
    }

    [Theory]
    [InlineData("نہیںںںں یار", "نہیں")]
    [InlineData("ارےےےے یار", "ارے")]
    [InlineData("کیوںںں بھائی", "کیوں")]
    [InlineData("پانی چاہیےےےے", "چاہیے")]
    public void A_last_letter_that_changes_its_form_may_be_held_down(string document, string word) =>
        Assert.Equal([0], new TestIndex(Analyzed.V2, document).Find(word));

    [Theory]
    [InlineData("کام")]
    [InlineData("پاکستان")]
    public void The_stock_parser_weighs_a_word_without_a_lemma_twice_whatever_its_length(string word) => Assert.Equal(
        $"{word} {word}",
        new QueryParser(Analyzed.Version, TestIndex.Body, Analyzed.V2).Parse(word).ToString(TestIndex.Body));

    [Fact]
    public void No_input_makes_parsing_searching_or_explaining_throw()
    {
        var index = new TestIndex(Analyzed.V2, [.. RandomText.Text.Take(20)]);
        var parser = new UrduQueryParser(Analyzed.V2, TestIndex.Body);
        foreach (var query in RandomText.Query.Take(300).Select(text => parser.Parse(text)))
        {
            Assert.All(index.Searcher.Search(query, 1).ScoreDocs,
                hit => Assert.Equal(hit.Score, index.Searcher.Explain(query, hit.Doc).Value, 0.01));
        }
    }
}
