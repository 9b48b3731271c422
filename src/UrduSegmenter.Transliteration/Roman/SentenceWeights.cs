namespace UrduSegmenter.Transliteration.Roman;

/// <summary>The costs of a sentence's readings, in the bigram model's nats.</summary>
internal static class SentenceWeights
{
    public const float Joint = 0.5f, ToRoman = 0.4f, ToUrdu = 0.3f, TrainedLetters = -0.5f, ListedLetters = 0.1f, Length = 0, TypedGain = 0.4f, Unlisted = 1, UnlistedLetters = 0.1f,
        Rare = 0, Join = 2, Split = 2, Izafat = 1, GluedIzafat = 3, Article = 2, Capitals = -3, Initial = 1, SmallLetters = 6, Chat = 0, SplitFrom = 9;

    /// <summary>The cost of a spelling, given its word. How likely the word is, the bigram model says.</summary>
    public static float Spelling(in Reading reading) =>
        (Joint * reading.Joint) + (ToRoman * reading.ToRoman) + (ToUrdu * reading.ToUrdu) + (TrainedLetters * reading.TrainedLetters)
        + (ListedLetters * reading.ListedLetters) + (Length * reading.Text.Length) - (TypedGain * reading.TypedGain)
        + (Rare * Math.Max(reading.WordCost - 13, 0))
        + (reading.Word < 0 ? Unlisted + (UnlistedLetters * reading.ListedLetters) : 0);
}
