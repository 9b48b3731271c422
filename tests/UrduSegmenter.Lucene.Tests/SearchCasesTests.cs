using System.Text.RegularExpressions;

namespace UrduSegmenter.Lucene.Tests;

public class SearchCasesTests
{
    private const string Cases = "../cases/search.tsv", V2Cases = "../cases/search-v2.tsv";

    [DataTheory(Cases)]
    [InlineData(UrduTermRules.V1)]
    [InlineData(UrduTermRules.V2)]
    public void Every_case_is_right_with_our_parser(UrduTermRules rules) =>
        Assert.Empty(WrongCases(Cases, rules, (index, query) => index.Find(query), _ => true));

    // The stock parser does not analyze wildcard terms.
    [DataTheory(Cases)]
    [InlineData(UrduTermRules.V1)]
    [InlineData(UrduTermRules.V2)]
    public void Every_case_without_a_wildcard_is_right_with_the_stock_parser(UrduTermRules rules) => Assert.Empty(
        WrongCases(Cases, rules, (index, query) => index.FindWithStockParser(query), query => !query.Contains('*')));

    [DataFact(V2Cases)]
    public void Every_case_of_V2_is_right_with_our_parser() =>
        Assert.Empty(WrongCases(V2Cases, UrduTermRules.V2, (index, query) => index.Find(query), _ => true));

    private static List<string> WrongCases(
        string file, UrduTermRules rules, Func<TestIndex, string, int[]> find, Func<string, bool> applies)
    {
        using var analyzer = new UrduAnalyzer(rules);
        string[][] cases = [.. File.ReadLines(TestData.PathOf(file)).Where(line => line is not ([] or ['#', ..]))
            .Select(line => Regex.Unescape(line).Split('\t'))];
        Assert.NotEmpty(cases);
        return [.. cases.Where(row => applies(row[1]))
            .Where(row => find(new TestIndex(analyzer, row[0]), row[1]).Length > 0 != (row[2] == "match"))
            .Select(row => string.Join(" | ", row))];
    }
}
