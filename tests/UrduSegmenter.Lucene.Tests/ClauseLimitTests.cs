using Lucene.Net.Search;

namespace UrduSegmenter.Lucene.Tests;

/// <summary>Lucene's limit is global, so no other test may run while it is lowered.</summary>
[CollectionDefinition(nameof(ClauseLimitTests), DisableParallelization = true)]
[Collection(nameof(ClauseLimitTests))]
public class ClauseLimitTests
{
    [Theory]
    [InlineData(UrduTermRules.V1)]
    [InlineData(UrduTermRules.V2)]
    public void A_query_keeps_to_a_lowered_limit(UrduTermRules rules)
    {
        string numbers = string.Join(' ', Enumerable.Range(1, 100));
        var index = new TestIndex(new UrduAnalyzer(rules), numbers, "1 2 3", "قلم");
        int limit = BooleanQuery.MaxClauseCount;
        BooleanQuery.MaxClauseCount = 4;
        try
        {
            Assert.Equal([0, 1], index.Find(numbers));
            Assert.Equal([0], index.Find(numbers, requireAll: true));
            Assert.Equal([1], index.Find("+1 +2 3 4 5 6 -7 -8 -9 -10 -11"));
        }
        finally
        {
            BooleanQuery.MaxClauseCount = limit;
        }
    }
}
