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
        string[][] compounds = [.. File.ReadAllText(TestData.PathOf(Gold)).Split().Distinct()
            .Select(word => word.Split('\u200C', StringSplitOptions.RemoveEmptyEntries))
            .Where(parts => parts.Length > 1 && parts.All(IsContentWord))];

        // Each document has its number before and after the compound, which ties a query to it.
        string Numbered(int number, string gap) => $"{number} {string.Join(gap, compounds[number])} {number}";
        int[] numbers = [.. Enumerable.Range(0, compounds.Length)];
        var index = new TestIndex([.. numbers.Select(number => Numbered(number, authorsGap))]);
        double Found(Func<string, bool, int[]> find, string quote) => numbers.Average(
            number => find(quote + Numbered(number, searchersGap) + quote, true).Contains(number) ? 100 : 0);

        double[] ours = [Found(index.Find, ""), Found(index.Find, "\"")];
        double[] stock = [Found(index.FindWithStockParser, ""), Found(index.FindWithStockParser, "\"")];
        output.WriteLine($"{compounds.Length} compounds; ours: all words {ours[0]:F1}%, phrase {ours[1]:F1}%");
        output.WriteLine($"stock: all words {stock[0]:F1}%, phrase {stock[1]:F1}%");
        Assert.InRange(ours.Min(), 98, 100);
        Assert.InRange(stock.Min(), 80, 100);
    }

    private static bool IsContentWord(string part) =>
        part.All(UrduNormalizer.IsUrduLetter) && !UrduAnalyzer.DefaultStopWords.Contains(part);
}
