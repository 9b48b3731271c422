namespace UrduSegmenter.Evaluation.Tables;

/// <summary>Word error rates.</summary>
internal static class ErrorRate
{
    /// <summary>The words to add, drop or replace to reach the gold sentences, in percent of their words.</summary>
    public static double Of(IEnumerable<(string[] Gold, string[] Found)> sentences)
    {
        long edits = 0, words = 0;
        foreach (var (gold, found) in sentences)
        {
            edits += EditDistance(gold, found);
            words += gold.Length;
        }

        return 100.0 * edits / words;
    }

    private static int EditDistance(string[] gold, string[] found)
    {
        var cost = new int[gold.Length + 1, found.Length + 1];
        for (var i = 0; i <= gold.Length; i++)
        {
            for (var j = 0; j <= found.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0 ? i + j : Math.Min(
                    cost[i - 1, j - 1] + (gold[i - 1] == found[j - 1] ? 0 : 1),
                    Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1);
            }
        }

        return cost[gold.Length, found.Length];
    }
}
