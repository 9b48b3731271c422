namespace UrduSegmenter.Lucene.Terms;

/// <summary>What the term rules ask about English. The transliterator does not yet tell it from Roman Urdu.</summary>
internal static class EnglishWords
{
    /// <summary>Whether a word is English, and no Roman Urdu word as well.</summary>
    public static bool IsEnglish(string word) => false;

    /// <summary>Whether a word is English, though it may be Roman Urdu too.</summary>
    public static bool MayBeEnglish(string word) => false;

    /// <summary>The English words whose likeliest Urdu spelling this is, the commonest first.</summary>
    public static IReadOnlyList<string> SpelledAs(string urdu) => [];
}
