using System.Text.RegularExpressions;

namespace UrduSegmenter.Lucene.Tests;

public class SearchCasesTests
{
    private const string Cases = "../cases/search.tsv";

    [DataFact(Cases)]
    public void Every_case_is_right_with_our_parser() =>
        Assert.Empty(WrongCases((index, query) => index.Find(query), _ => true));

    // The stock parser does not analyze wildcard terms.
    [DataFact(Cases)]
    public void Every_case_without_a_wildcard_is_right_with_the_stock_parser() =>
        Assert.Empty(WrongCases((index, query) => index.FindWithStockParser(query), query => !query.Contains('*')));

    private static List<string> WrongCases(Func<TestIndex, string, int[]> find, Func<string, bool> applies)
    {
        string[][] cases = [.. File.ReadLines(TestData.PathOf(Cases)).Where(line => line is not ([] or ['#', ..]))
            .Select(line => Regex.Unescape(line).Split('\t'))];
        Assert.NotEmpty(cases);
        return [.. cases.Where(row => applies(row[1]))
            .Where(row => find(new TestIndex(row[0]), row[1]).Length > 0 != (row[2] == "match"))
            .Select(row => string.Join(" | ", row))];
    }
}
