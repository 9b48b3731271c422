namespace UrduSegmenter.Lucene.Tests.V2;

public class EnglishTests
{
    [Theory]
    [InlineData("farm", "form")]
    [InlineData("price", "prize")]
    [InlineData("weak", "week")]
    [InlineData("right", "write")]
    [InlineData("press", "price")]
    public void Two_English_words_do_not_meet_under_either_parser(string one, string other)
    {
        var index = new TestIndex(Analyzed.V2, $"big {one}", $"big {other}");
        foreach ((int document, string word) in new[] { one, other }.Index())
        {
            Assert.Equal([document], index.Find(word));
            Assert.Equal([document], index.Find($"\"big {word}\""));
            Assert.Equal([document], index.FindWithStockParser(word));
        }
    }

    [Fact]
    public void A_phrase_is_not_found_by_a_spelling_that_leaves_out_one_of_its_words() =>
        Assert.Equal([1], new TestIndex(Analyzed.V2, "Australian open", "the US open").Find("\"US open\""));

    [Theory]
    [InlineData("form")]
    [InlineData("farm")]
    public void Each_English_word_meets_the_Urdu_spelling_that_they_share(string word)
    {
        var index = new TestIndex(Analyzed.V2, "form", "farm", "فارم");
        Assert.Contains(2, index.Find(word));
        Assert.Equal([0, 1, 2], index.Find("فارم").Order());
    }
}
