namespace UrduSegmenter.Transliteration.Roman;

/// <summary>An Urdu word that a Roman word may stand for, and the evidence on it. All costs are in nats.</summary>
/// <param name="Text">The normalized word.</param>
/// <param name="Word">Its node in the word list, or -1.</param>
/// <param name="WordCost">Its rarity in running text.</param>
/// <param name="Joint">The pair model's cost of both spellings.</param>
/// <param name="TrainedLetters">See <see cref="SpellingScorer.TrainedLetters"/>.</param>
/// <param name="ListedLetters">See <see cref="SpellingScorer.ListedLetters"/>.</param>
internal readonly record struct Reading(
    string Text, int Word, float WordCost, float Joint, float TrainedLetters, float ListedLetters)
{
    public const int FeatureCount = 10;

    /// <summary>The <see cref="WordCost"/> of a word outside the list.</summary>
    public const float UnlistedCost = 18;

    // Rarity tells little among common words and much among rare ones, so its weight changes at these costs.
    private const float Rare = 13;
    private const float VeryRare = 15.5f;

    /// <summary>The network's cost of the Roman spelling, given the word.</summary>
    public float ToRoman { get; init; }

    /// <summary>The network's cost of the word, given the Roman spelling.</summary>
    public float ToUrdu { get; init; }

    /// <summary>How much likelier the spelling is than the network says, by the people who typed it so.</summary>
    public float TypedGain { get; init; }

    /// <summary>A rough cost of the word in running text, which needs no network.</summary>
    public float RunningCost => Joint - (TrainedLetters / 2) + WordCost;

    public float[] Features =>
    [
        Joint, ToRoman, ToUrdu, TrainedLetters, ListedLetters, Text.Length,
        WordCost, Math.Max(WordCost - Rare, 0), Math.Max(WordCost - VeryRare, 0), Word < 0 ? 1 : 0,
    ];

    public float Weigh(float[] weights)
    {
        float[] features = Features;
        float sum = 0;
        for (int i = 0; i < features.Length; i++)
        {
            sum += features[i] * weights[i];
        }

        return sum;
    }
}
