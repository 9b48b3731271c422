namespace UrduSegmenter.Evaluation.Search;

/// <summary>How well documents were ranked for a query, or for many on average. Each figure runs from 0 to 1.</summary>
internal readonly record struct RankingScores(double MrrAt10, double NdcgAt10, double RecallAt100)
{
    /// <summary>How many documents of a ranking count.</summary>
    public const int Depth = 100;

    private const int Top = 10;

    /// <summary>
    /// Scores one ranking. As in trec_eval, a grade is its own gain, and a grade above 0 is relevant.
    /// </summary>
    public static RankingScores Of(IReadOnlyList<string> ranking, IReadOnlyDictionary<string, int> grades)
    {
        int[] relevant = [.. grades.Values.Where(grade => grade > 0).OrderDescending()];
        int[] found = [.. ranking.Take(Depth).Select(id => Math.Max(0, grades.GetValueOrDefault(id)))];
        int first = Array.FindIndex(found, grade => grade > 0);
        return first < 0 ? default : new(
            first < Top ? 1.0 / (first + 1) : 0,
            DiscountedGain(found) / DiscountedGain(relevant),
            (double)found.Count(grade => grade > 0) / relevant.Length);
    }

    public static RankingScores Mean(IReadOnlyCollection<RankingScores> queries) => new(
        queries.Average(query => query.MrrAt10),
        queries.Average(query => query.NdcgAt10),
        queries.Average(query => query.RecallAt100));

    private static double DiscountedGain(int[] grades) =>
        grades.Take(Top).Select((grade, index) => grade / Math.Log2(index + 2)).Sum();
}
