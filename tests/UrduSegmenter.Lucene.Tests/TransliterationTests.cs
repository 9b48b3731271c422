namespace UrduSegmenter.Lucene.Tests;

public class TransliterationTests
{
    [Theory]
    [InlineData("محبت کی کہانی", "mohabbat")]
    [InlineData("محبت کی کہانی", "MUHABAT")]
    [InlineData("محبت کی کہانی", "\"mohabbat ki kahani\"")]
    [InlineData("پرانی کتابیں", "kitab")]
    [InlineData("پرانی کتاب", "Kitāb")]
    [InlineData("mohabbat ki kahani", "\"محبت کی کہانی\"")]
    [InlineData("yeh meri kitaab hai", "kitab")]
    [InlineData("نئی کتاب", "किताब")]
    [InlineData("मेरी किताब", "کتاب")]
    [InlineData("मेरी किताब", "kitab")]
    public void Scripts_and_spellings_find_each_other_with_either_parser(string document, string query)
    {
        var index = new TestIndex("سیاست کا دور", document, "siyasat ka daur");
        Assert.Equal([1], index.Find(query, requireAll: true));
        Assert.Equal([1], index.FindWithStockParser(query, requireAll: true));
    }

    [Theory]
    [InlineData("اسلام آباد", "islamabad")]
    [InlineData("پاکستان", "paki stan")]
    [InlineData("ضرورت مند لوگ", "\"zarooratmand log\"")]
    [InlineData("شہر میں بارش", "\"shehar main barish\"")]
    public void Our_parser_bridges_spacing_and_stop_words_across_scripts(string document, string query) =>
        Assert.Equal([1], new TestIndex("سیاست کا دور", document).Find(query, requireAll: true));

    [Theory]
    [InlineData("کتاب", "kitab", "کتاب")]
    [InlineData("kitab", "کتاب", "kitab")]
    [InlineData("kitab", "kitaab", "kitab")]
    [InlineData("किताब", "کتاب", "किताब")]
    public void An_exact_match_outranks_a_sound_alike(string query, string alike, string exact)
    {
        var index = new TestIndex(alike, exact, "قلم");
        Assert.Equal([1, 0], index.Find(query));
        Assert.Equal([1, 0], index.FindWithStockParser(query));
    }

    [Fact]
    public void An_English_word_that_sounds_like_a_stop_word_is_still_found()
    {
        var index = new TestIndex("high street", "main street");
        Assert.Equal([1], index.Find("main"));
        Assert.Equal([1], index.Find("\"main\""));
        Assert.Equal(1, index.Find("\"main street\"")[0]);
    }

    [Fact]
    public void An_exact_match_ranks_first_even_where_it_is_the_common_one() =>
        Assert.Equal(0, new TestIndex(["کتاب", .. Enumerable.Repeat("kitab", 30)]).Find("kitab")[^1]);

    [Theory]
    [InlineData("صدا", "سدا")]
    [InlineData("نظر", "نذر")]
    [InlineData("کتاب", "قطب")]
    public void An_Urdu_query_never_matches_an_Urdu_word_by_sound(string document, string query)
    {
        Assert.Empty(new TestIndex(document).Find(query));
        Assert.Empty(new TestIndex(document).FindWithStockParser(query));
    }

    [Theory]
    [InlineData("محبت")]
    [InlineData("mohabbat")]
    [InlineData("मोहब्बत")]
    public void The_tokens_are_stacked_on_their_word_with_a_type_of_their_own(string word)
    {
        List<Term> terms = Analyzed.By(Analyzed.Default, $"کی {word}").Terms;
        Assert.Equal(word, terms[0].Text);
        Assert.Contains(terms.Skip(1), term => term.Text.EndsWith("محبت", StringComparison.Ordinal));
        Assert.All(terms.Skip(1),
            term => Assert.Equal(terms[0] with { Text = term.Text, Type = UrduTokenTypes.Transliterated }, term));
    }

    [Fact]
    public void It_can_be_switched_off_for_a_field()
    {
        using UrduAnalyzer analyzer = Analyzed.With(new() { UntransliteratedFields = [TestIndex.Body] });
        Assert.Contains("کتاب", Analyzed.By(analyzer, "kitab", "title").Texts);
        Assert.Equal(["kitab", "قلم"], Analyzed.By(analyzer, "Kitab قلم", TestIndex.Body).Texts);
        Assert.Equal([1], new TestIndex(analyzer, "کتاب", "kitab").Find("kitab"));
    }

    [Fact]
    public void Addresses_and_codes_are_left_alone() =>
        Assert.DoesNotContain(Analyzed.By(Analyzed.Default, "kitab@example.org kitab42").Terms,
            term => term.Type == UrduTokenTypes.Transliterated);
}
