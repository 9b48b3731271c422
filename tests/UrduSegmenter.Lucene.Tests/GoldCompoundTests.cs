using Xunit.Abstractions;

namespace UrduSegmenter.Lucene.Tests;

/// <summary>Measures how often the spaced and the unspaced spelling of a real compound find each other.</summary>
public class GoldCompoundTests(ITestOutputHelper output)
{
    private const string Gold = "dev/zia-test.txt";

    [DataTheory(Gold)]
    [InlineData(" ", "")]
    [InlineData("", " ")]
    public void Compounds_are_found_in_the_other_spacing(string authorsGap, string searchersGap)
    {
        string[][] compounds = [.. File.ReadAllText(TestData.PathOf(Gold)).Split().Distinct().Select(word => word.Split('\u200C', StringSplitOptions.RemoveEmptyEntries))
            .Where(parts => parts.Length > 1 && parts.All(part => part.All(UrduNormalizer.IsUrduLetter) && !UrduAnalyzer.DefaultStopWords.Contains(part)))];

        // Each document has its number before and after the compound, which ties a query to it.
        var index = new TestIndex([.. compounds.Select((parts, number) => $"{number} {string.Join(authorsGap, parts)} {number}")]);
        double Found(Func<string, bool, int[]> find, string quote) => compounds.Index()
            .Average(word => find($"{quote}{word.Index} {string.Join(searchersGap, word.Item)} {word.Index}{quote}", true).Contains(word.Index) ? 100 : 0);
        (double words, double phrase) = (Found(index.Find, ""), Found(index.Find, "\""));
        (double stockWords, double stockPhrase) = (Found(index.FindWithStockParser, ""), Found(index.FindWithStockParser, "\""));
        output.WriteLine($"{compounds.Length} compounds; ours: all words {words:F1}%, phrase {phrase:F1}%; stock: all words {stockWords:F1}%, phrase {stockPhrase:F1}%");
        Assert.InRange(Math.Min(words, phrase), 98, 100);
        Assert.InRange(Math.Min(stockWords, stockPhrase), 80, 100);
    }
}
