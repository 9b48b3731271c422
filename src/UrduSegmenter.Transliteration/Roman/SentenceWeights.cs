namespace UrduSegmenter.Transliteration.Roman;

/// <summary>
/// The costs of a sentence's readings, in the bigram model's nats. The training data has no Roman sentences, so these
/// were chosen on every second sentence of Dakshina's development set.
/// </summary>
internal static class SentenceWeights
{
    /// <summary>Two Roman words for one Urdu word.</summary>
    public const float Join = 7;

    /// <summary>The same, where they meet at the Arabic article.</summary>
    public const float JoinAtArticle = 1;

    /// <summary>The article typed with the word before its own.</summary>
    public const float Article = 2;

    /// <summary>One Roman word for two Urdu words.</summary>
    public const float Split = 7;

    /// <summary>Splitting is slow, and is tried only where every single word costs more than this.</summary>
    public const float SplitFrom = 16;

    /// <summary>An izafat typed as a word.</summary>
    public const float Izafat = 1;

    /// <summary>An izafat typed at the end of a word.</summary>
    public const float GluedIzafat = 4.5f;

    /// <summary>A word in capitals, read letter by letter.</summary>
    public const float Capitals = -3;

    /// <summary>One capital, read as its name.</summary>
    public const float Initial = 1;

    /// <summary>Any other word, read letter by letter.</summary>
    public const float SmallLetters = 7.5f;

    /// <summary>The cost of a spelling, given its word. How likely the word is, the bigram model says.</summary>
    public static float Spelling(in Reading reading) =>
        (0.6f * reading.Joint)
        + (0.4f * (reading.ToRoman + reading.ToUrdu - reading.TrainedLetters - reading.Text.Length))
        + (0.1f * reading.ListedLetters) - (0.5f * reading.TypedGain)
        + (reading.Word < 0 ? 2.5f + (0.2f * reading.ListedLetters) : 0);
}
