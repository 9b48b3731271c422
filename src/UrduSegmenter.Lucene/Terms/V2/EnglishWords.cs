using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>What the term rules ask the transliterator about English. Each is a look-up.</summary>
internal static class EnglishWords
{
    private const int ShortestNameStem = 3;

    private static readonly string[] PlaceEndings = ["abad", "pur", "garh", "kot", "nagar"];

    /// <summary>
    /// Whether English lists a South Asian place name, which must not be spelled from its English sounds.
    /// </summary>
    public static bool IsUrduName(string word) => RomanWords.GetLanguage(word) == WordLanguage.English
        && Array.Exists(PlaceEndings, ending =>
            word.Length >= ShortestNameStem + ending.Length && word.EndsWith(ending, StringComparison.Ordinal));

    /// <summary>Whether a word is English, and no Roman Urdu word as well.</summary>
    public static bool IsEnglish(string word) =>
        RomanWords.GetLanguage(word) == WordLanguage.English && !IsUrduName(word);

    /// <summary>Whether a word is English, though it may be Roman Urdu too.</summary>
    public static bool MayBeEnglish(string word) => RomanWords.GetLanguage(word) != WordLanguage.Urdu;

    /// <summary>The English words whose likeliest Urdu spelling this is, the commonest first.</summary>
    public static IReadOnlyList<string> SpelledAs(string urdu) => RomanWords.GetEnglishWords(urdu);
}
