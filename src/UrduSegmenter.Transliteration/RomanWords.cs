using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Transliteration;

/// <summary>
/// Probabilities for single Roman Urdu words, for search and spelling tools. Thread-safe; the models load on first use.
/// </summary>
public static class RomanWords
{
    /// <summary>
    /// Gives the normalized Urdu words that a Roman word may stand for, best first, each at the cost -ln P(Urdu |
    /// Roman). The list is empty where the text is not one Roman word of at most 32 letters.
    /// </summary>
    /// <param name="roman">One word, in either case.</param>
    /// <param name="count">The most candidates to return.</param>
    public static IReadOnlyList<Candidate> GetUrduWords(string roman, int count)
    {
        ArgumentNullException.ThrowIfNull(roman);
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        return Fold(roman) is { } word ? [.. RomanToUrduTransliterator.RankWord(word).Take(count)] : [];
    }

    /// <summary>
    /// Gives -ln P(Roman | Urdu): how unusual it is to spell a word so. It is infinite where the two cannot be aligned.
    /// </summary>
    /// <param name="roman">One word, in either case.</param>
    /// <param name="urdu">A normalized word, listed or not.</param>
    public static double GetSpellingCost(string roman, string urdu)
    {
        ArgumentNullException.ThrowIfNull(roman);
        ArgumentNullException.ThrowIfNull(urdu);
        return Fold(roman) is { } word && urdu.Length <= WordReader.MaxWordLength
            ? RomanSpellingModel.Default.ToRoman.Cost(urdu, word)
            : double.PositiveInfinity;
    }

    private static string? Fold(string roman) =>
        roman.Length is > 0 and <= WordReader.MaxWordLength
            && Enumerable.Range(0, roman.Length).All(at => RomanLetters.IsLetter(roman, at))
            ? RomanLetters.Fold(roman)
            : null;
}
