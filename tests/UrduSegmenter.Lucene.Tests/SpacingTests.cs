namespace UrduSegmenter.Lucene.Tests;

/// <summary>The author spaces a word one way and the searcher another.</summary>
public class SpacingTests
{
    private static readonly string[] Spellings = ["ضرورت مند", "ضرورتمند", "ضرورت\u200Cمند"];

    [Fact]
    public void All_spellings_of_a_compound_find_each_other_with_either_parser()
    {
        var index = new TestIndex([.. Spellings.Select(word => $"غریب {word} لوگ"), "غریب لوگ"]);
        foreach (string query in Spellings.SelectMany(word => new[] { word, $"\"{word}\"", $"\"غریب {word} لوگ\"" }))
        {
            Assert.Equal([0, 1, 2], index.Find(query, requireAll: true).Order());
            Assert.Equal([0, 1, 2], index.FindWithStockParser(query, requireAll: true).Order());
        }
    }

    [Theory]
    [InlineData("کتاب گھر", "کتابگھر")]
    [InlineData("کتابگھر", "کتاب گھر")]
    public void One_part_and_two_words_find_each_other(string author, string searcher)
    {
        Assert.Equal([1, 2], new[] { author, searcher }.Select(
            text => Analyzed.By(Obeying(text), text).Terms.Count(term => term.Type == UrduTokenTypes.Urdu)).Order());
        var index = new TestIndex(Obeying(author), $"نیا {author} کھلا", "نیا دفتر کھلا", $"کھلا {author} نیا",
            "نیا گھر کھلا")
        { QueryAnalyzer = Obeying(searcher) };
        Assert.Equal([0, 2], index.Find(searcher, requireAll: true).Order());
        Assert.Equal([0, 2], index.Find($"\"{searcher}\"").Order());
        Assert.Equal([0], index.Find($"\"نیا {searcher} کھلا\""));
        Assert.Equal([1, 3], index.Find($"کھلا -\"{searcher}\"").Order());
    }

    [Fact]
    public void A_phrase_may_differ_in_several_places()
    {
        var index = new TestIndex(Obeying("کتابگھر"), "کتابگھر نیا ریل گاڑی پرانا کتابگھر بند")
        {
            QueryAnalyzer = Obeying("ریلگاڑی"),
        };
        Assert.Equal([0], index.Find("\"کتاب گھر نیا ریلگاڑی پرانا کتاب گھر بند\""));
        Assert.Empty(index.Find("\"کتاب گھر پرانا ریلگاڑی نیا\""));
    }

    [Fact]
    public void Two_words_find_their_unspaced_spelling_even_where_it_was_cut_at_another_place()
    {
        var index = new TestIndex(Obeying("کتا|بگھر"), "نیا کتابگھر کھلا") { QueryAnalyzer = Obeying("کتاب گھر") };
        Assert.Equal([0], index.Find("\"نیا کتاب گھر کھلا\""));
    }

    [Fact]
    public void A_word_does_not_match_its_halves_where_they_are_apart() =>
        Assert.Empty(new TestIndex(Obeying("کتابگھر"), "کتاب لے کر گھر گیا", "گھر کتاب").Find("کتابگھر"));

    [Fact]
    public void A_compound_that_was_typed_as_one_word_needs_all_its_parts() =>
        Assert.Equal([1], new TestIndex("پانی کی ضرورت", "ضرورت مند").Find("ضرورتمند"));

    [Theory]
    [InlineData("شہرکےلوگ آئے", "\"شہر کے لوگ\"")]
    [InlineData("شہر کے لوگ آئے", "\"شہرکےلوگ آئے\"")]
    [InlineData("بچے اور لوگ آئے", "\"بچے اورلوگ آئے\"")]
    [InlineData("بچے اورلوگ آئے", "\"بچے اور لوگ آئے\"")]
    [InlineData("ضرورتمندوں کی مدد", "\"ضرورت مند\"")]
    public void Omitted_spaces_do_not_break_a_phrase(string document, string query)
    {
        var index = new TestIndex(document);
        Assert.Equal([0], index.Find(query));
        Assert.Equal([0], index.FindWithStockParser(query));
    }

    /// <summary>What an index can count on when a later release brings a better model.</summary>
    [Theory]
    [InlineData("کتابگھر", "کتاب|گھر")]
    [InlineData("کتاب|گھر", "کتابگھر")]
    [InlineData("کتا|بگھر", "کتاب|گھر")]
    public void An_index_is_searched_well_by_a_segmenter_that_cuts_otherwise(string indexed, string searched)
    {
        var old = new TestIndex(
            Analyzed.With(new() { UserDictionary = Analyzed.Dictionary(indexed) }), "نیا کتابگھر کھلا", "نیا دفتر کھلا")
        {
            QueryAnalyzer = Analyzed.With(new() { UserDictionary = Analyzed.Dictionary(searched) }),
        };
        Assert.Equal([0], old.FindWithStockParser("کتابگھر"));
        Assert.Equal([0], old.Find("کتابگھر"));
        Assert.Equal([0], old.Find("\"نیا کتابگھر کھلا\""));
    }

    // Whatever the model would do, a spelling without a space is one part, and one with a space is two words.
    private static UrduAnalyzer Obeying(string spelling) => Analyzed.With(new()
    {
        Segmenter = new(new SegmenterOptions { Skip = MergePasses.All }),
        UserDictionary = spelling.Contains(' ') ? null : Analyzed.Dictionary(spelling),
    });
}
