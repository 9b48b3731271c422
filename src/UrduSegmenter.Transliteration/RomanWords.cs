using UrduSegmenter.Transliteration.English;
using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Transliteration;

/// <summary>
/// Probabilities for single Roman Urdu words, for search and spelling tools. Thread-safe; the models load on first use.
/// </summary>
public static class RomanWords
{
    private static readonly RomanToUrduTransliterator ToUrdu = new();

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
        return Fold(roman) is { } word ? [.. ToUrdu.RankWord(word).Take(count)] : [];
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
            ? RomanSpellingModel.Default.Scorer.ToRoman.Cost(urdu, word)
            : double.PositiveInfinity;
    }

    /// <summary>Tells whether a word is English, by a look-up. What is not one Roman word counts as Urdu.</summary>
    /// <param name="word">One word, in either case.</param>
    public static WordLanguage GetLanguage(string word)
    {
        ArgumentNullException.ThrowIfNull(word);
        return Fold(word) is { } folded ? EnglishLexicon.Default.LanguageOf(folded) : WordLanguage.Urdu;
    }

    /// <summary>
    /// Gives the normalized Urdu spellings that a word of running text may stand for, best first, each at -ln of its
    /// share. Unlike <see cref="GetUrduWords"/>, it knows English words and acronyms, favours common words, and may
    /// give a spelling with spaces. The list is empty where the text is not one Roman word of at most 32 letters.
    /// </summary>
    /// <param name="word">One word. In capitals, it is more likely an acronym.</param>
    /// <param name="count">The most candidates to return.</param>
    public static IReadOnlyList<Candidate> GetUrduSpellings(string word, int count)
    {
        ArgumentNullException.ThrowIfNull(word);
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        return Fold(word) is { } folded ? [.. ToUrdu.RankRunningWord(word, folded).Take(count)] : [];
    }

    /// <summary>
    /// Gives the English words whose likeliest spelling from their phones is this one, commonest first.
    /// </summary>
    /// <param name="urdu">A normalized word, or several. Spaces are ignored.</param>
    public static IReadOnlyList<string> GetEnglishWords(string urdu)
    {
        ArgumentNullException.ThrowIfNull(urdu);
        return [.. EnglishLexicon.Default.FindByUrdu(urdu)];
    }

    private static string? Fold(string roman)
    {
        bool isWord = roman.Length is > 0 and <= WordReader.MaxWordLength;
        for (int at = 0; isWord && at < roman.Length; at++)
        {
            isWord = RomanLetters.IsLetter(roman, at);
        }

        return isWord ? RomanLetters.Fold(roman) : null;
    }
}
