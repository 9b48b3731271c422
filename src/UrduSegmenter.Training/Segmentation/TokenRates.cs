namespace UrduSegmenter.Training.Segmentation;

/// <summary>What the word counts and the word list say of a token.</summary>
/// <param name="Edited">Its uses in a million words of books and journals.</param>
/// <param name="Casual">The same in text from the web.</param>
/// <param name="IsListed">Whether the word list has it.</param>
internal readonly record struct TokenRates(double Edited, double Casual, bool IsListed)
{
    public static Dictionary<string, TokenRates> Read(TrainingData data)
    {
        Dictionary<string, double> edited = ReadRates(data, "books", "makhzan"), casual = ReadRates(data, "unlt");
        HashSet<string> listed = [.. data.ReadLines("train/lists/words.txt")];
        return edited.Keys.Union(casual.Keys).ToDictionary(
            token => token,
            token => new TokenRates(
                edited.GetValueOrDefault(token), casual.GetValueOrDefault(token), listed.Contains(token)));
    }

    private static Dictionary<string, double> ReadRates(TrainingData data, params string[] corpora)
    {
        Dictionary<string, double> counts = corpora
            .SelectMany(corpus => data.ReadCounts($"train/counts/{corpus}.1grams.tsv.gz", 1))
            .AggregateBy(row => row.Fields[0], 0.0, (sum, row) => sum + row.Count)
            .ToDictionary();
        double millions = counts.Values.Sum() / 1e6;
        return counts.ToDictionary(token => token.Key, token => token.Value / millions);
    }
}
