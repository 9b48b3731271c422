namespace UrduSegmenter.Lucene.Tests.V2;

public class SynonymTests
{
    private static readonly TestIndex Index = new(
        Analyzed.With(
            Analyzed.V2Options with { Synonyms = ["# vehicles", "گاڑی, کار", "UNO, اقوام متحدہ", "مے => شراب"] }),
        "نئی کار",
        "نئی گاڑیاں",
        "اقوام متحدہ کا اجلاس",
        "UNO meets",
        "نئی گاڑی",
        "پرانی شراب");

    [Theory]
    [InlineData("کار", "0 1 4")]
    [InlineData("گاڑیوں", "0 1 4")]
    [InlineData("\"نئی کار\"", "0 1 4")]
    [InlineData("uno", "2 3")]
    [InlineData("مے", "5")]
    public void Synonyms_meet_in_any_inflection_under_either_parser(string query, string documents)
    {
        Assert.Equal(documents, string.Join(' ', Index.Find(query).Order()));
        Assert.Equal(documents, string.Join(' ', Index.FindWithStockParser(query).Order()));
    }

    [Fact]
    public void Our_parser_finds_the_synonym_of_several_words() =>
        Assert.Equal([2, 3], Index.Find("اقوام متحدہ", requireAll: true).Order());

    [Fact]
    public void The_searchers_own_word_ranks_first()
    {
        Assert.Equal(0, Index.Find("کار")[0]);
        Assert.Equal(4, Index.Find("گاڑی")[0]);
    }

    [Fact]
    public void A_bad_line_is_named() => Assert.Contains("line 2", Assert.Throws<ArgumentException>(
        () => Analyzed.With(Analyzed.V2Options with { Synonyms = ["گاڑی, کار", "a => b => c"] })).Message);
}
