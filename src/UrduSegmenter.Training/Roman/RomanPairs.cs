using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Training.Roman;

/// <summary>Reads pairs of a normalized Urdu word (the source) and a lower-case Roman spelling (the target).</summary>
internal static class RomanPairs
{
    /// <summary>Spellings that people typed, weighted by how many did.</summary>
    public static List<TrainingPair> ReadTyped(TrainingData data) => Merge(data.ReadCounts("train/roman-words.tsv", 2));

    /// <summary>Spellings mined from the web, for the words that have no typed one.</summary>
    public static List<TrainingPair> ReadMined(TrainingData data, IEnumerable<TrainingPair> typed)
    {
        HashSet<string> known = [.. typed.Select(pair => pair.Source)];
        return [.. Merge(data.ReadRows("train/roman-words-mined.tsv", 2).Select(row => (row, 1)))
            .Where(pair => !known.Contains(pair.Source))];
    }

    private static List<TrainingPair> Merge(IEnumerable<(string[] Fields, int Count)> rows) =>
    [
        .. rows.Select(row => (Urdu: UrduCorpus.Clean(row.Fields[0]), Roman: row.Fields[1], row.Count))
            .Select(row => new TrainingPair(row.Urdu ?? "", row.Roman.ToLowerInvariant(), row.Count))
            .Where(pair => pair.Source.Length > 0 && pair.Target.Length > 0 && pair.Target.All(char.IsAsciiLetterLower))
            .GroupBy(pair => pair with { Weight = 0 }, (pair, same) => pair with { Weight = same.Sum(p => p.Weight) }),
    ];
}
