namespace UrduSegmenter.Lucene.Tests;

public class TokenizerTests
{
    [Theory]
    [InlineData("ضرورت مند", 6)]
    [InlineData("ضرورت\u200Cمند", 6)]
    [InlineData("ضرورتمند", 5)]
    public void Parts_take_positions_and_their_word_is_stacked_on_the_first(
        string word, int secondStart) => Assert.Equal(
        [
            new("ضرورت", 0, 1, 0, 5, UrduTokenTypes.Urdu),
            new("ضرورتمند", 0, 2, 0, word.Length, UrduTokenTypes.Joined),
            new("مند", 1, 1, secondStart, word.Length, UrduTokenTypes.Urdu),
            new Term("لوگ", 2, 1, word.Length + 1, word.Length + 4, UrduTokenTypes.Urdu),
        ],
        Tokenize(word + " لوگ").Terms);

    [Fact]
    public void Words_that_were_typed_without_spaces_are_also_kept_as_typed() => Assert.Equal(
        [
            new("شہر", 0, 1, 0, 3, UrduTokenTypes.Urdu),
            new("شہرکےلوگ", 0, 3, 0, 8, UrduTokenTypes.AsTyped),
            new("کے", 1, 1, 3, 5, UrduTokenTypes.Urdu),
            new Term("لوگ", 2, 1, 5, 8, UrduTokenTypes.Urdu),
        ],
        Tokenize("شہرکےلوگ").Terms);

    [Fact]
    public void A_part_with_a_stray_space_also_keeps_its_typed_halves() => Assert.Equal(
        [
            new("یونیورسٹی", 0, 1, 0, 10, UrduTokenTypes.Urdu),
            new("یونی", 0, 1, 0, 10, UrduTokenTypes.AsTyped),
            new Term("ورسٹی", 0, 1, 0, 10, UrduTokenTypes.AsTyped),
        ],
        Tokenize("یونی ورسٹی", new(
            new SegmenterOptions { IgnoreSpaces = true, UserDictionary = Analyzed.Dictionary("یونیورسٹی") })).Terms);

    [Theory]
    [InlineData("دلفریب", 2, 2)]
    [InlineData("دِلْفریب", 4, 4)]
    [InlineData("دل فریب", 2, 3)]
    public void A_word_that_people_write_both_ways_is_two_parts_whatever_the_segmenter_says(
        string word, int firstEnd, int secondStart) => Assert.Equal(
        [
            new("دل", 0, 1, 0, firstEnd, UrduTokenTypes.Urdu),
            new("دلفریب", 0, 2, 0, word.Length, UrduTokenTypes.Joined),
            new Term("فریب", 1, 1, secondStart, word.Length, UrduTokenTypes.Urdu),
        ],
        Tokenize(word,
            new(new SegmenterOptions { Algorithm = Algorithm.Fmm, Lexicon = Lexicon.FromWords(["دلفریب"]) })).Terms);

    [Fact]
    public void A_user_dictionary_keeps_even_such_a_word_whole() =>
        Assert.Equal(["دلفریب"],
            Tokenize("دلفریب", new(new SegmenterOptions { UserDictionary = Analyzed.Dictionary("دلفریب") })).Texts);

    [Fact]
    public void Whatever_was_typed_between_spaces_is_a_term_under_any_segmenter()
    {
        string[] typed = "وہ شہرکےلوگوں سے ضرورت مندبچوں کیلئے یونی ورسٹی میں رقم جمع کررہےتھے".Split(' ');
        string text = string.Join(' ', Enumerable.Repeat(typed, 40).SelectMany(words => words));
        foreach (Algorithm algorithm in Enum.GetValues<Algorithm>())
        {
            List<Term> terms = Tokenize(text, new(new SegmenterOptions { Algorithm = algorithm })).Terms;
            Assert.All(typed, word => Assert.Equal(40, terms.Count(term => text[term.Start..term.End] == word
                && UrduNormalizer.Normalize(term.Text) == UrduNormalizer.Normalize(word))));
        }
    }

    [Theory]
    [InlineData("COVID-19", "COVID COVID-19 19")]
    [InlineData("user_name C# C++ __init__", "user user_name name C# C++ init")]
    [InlineData("ali@example.org", "ali ali@example.org example org")]
    [InlineData("https://example.com/", "https https://example.com example com")]
    [InlineData("3.14 ۲۰۲۴/25", "3.14 2024 2024/25 25")]
    [InlineData("1947ء 23ویں", "1947 ء 23 ویں")]
    [InlineData("« ، ۔ $ 😀 »", "😀")]
    public void Other_tokens_are_kept_whole_and_in_pieces(string text, string terms) =>
        Assert.Equal(terms.Split(' '), Tokenize(text).Texts);

    private static Analyzed Tokenize(string text, Segmenter? segmenter = null) =>
        Analyzed.Of(new UrduTokenizer(new StringReader(text), segmenter));
}
