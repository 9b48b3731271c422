using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.FiniteState;

namespace UrduSegmenter.Transliteration.Persian;

/// <summary>What both directions do with a word's readings.</summary>
internal static class Analyses
{
    /// <summary>Up to this cost an analysis is one stem with a few affixes, and no guess competes with it.</summary>
    public const float KnownWord = 16;

    // Saying a word twice is far likelier than making a compound of two unrelated words.
    private const float ReduplicationCost = 6;

    /// <summary>The cheapest different readings.</summary>
    public static List<WeightedText> Cheapest(this IEnumerable<WeightedText> readings, int count) =>
        [.. readings.OrderBy(reading => reading.Cost).DistinctBy(reading => reading.Text).Take(count)];

    /// <summary>
    /// Reads a word, and if it is one text twice (kamkam) also reads that text and repeats the result. No transducer
    /// can match two copies of any text, so this is a step before the morphology.
    /// </summary>
    public static IEnumerable<WeightedText> WithReduplication(
        string word, Func<string, List<WeightedText>> read, Func<string, string> repeat)
    {
        string half = word[..(word.Length / 2)];
        bool isRepeated = half.Length > 1 && word.EndsWith(half, StringComparison.Ordinal)
            && (word.Length % 2 == 0 || word[half.Length] == UrduChars.Zwnj);
        return read(word).Concat((isRepeated ? read(half) : [])
            .Select(reading => new WeightedText(repeat(reading.Text), reading.Cost + ReduplicationCost)));
    }
}
