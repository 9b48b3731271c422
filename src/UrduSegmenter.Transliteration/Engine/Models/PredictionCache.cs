namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>
/// One thread's latest predictions of a <see cref="PieceNetwork"/>, by their features. A word's rival spellings differ
/// in a letter or two, so they ask for many of the same. It saves about a quarter of the networks' time.
/// </summary>
internal sealed class PredictionCache(int mostPieces)
{
    private const int SlotBits = 8;
    private const int Slots = 1 << SlotBits;

    // An empty slot's features are all 0, which no real ones are: each has rows of its own.
    private readonly int[] _features = new int[Slots * PieceNetwork.FeatureCount];
    private readonly float[] _probabilities = new float[Slots * mostPieces];

    /// <summary>Finds the room for a prediction. If it is not known, the caller must fill it.</summary>
    public Span<float> Claim(scoped ReadOnlySpan<int> features, out bool isKnown)
    {
        uint hash = 0;
        foreach (int feature in features)
        {
            hash = (hash + (uint)feature) * 0x9E3779B1;
        }

        int slot = (int)(hash >> (32 - SlotBits));
        Span<int> held = _features.AsSpan(slot * features.Length, features.Length);
        isKnown = held.SequenceEqual(features);
        features.CopyTo(held);
        return _probabilities.AsSpan(slot * mostPieces, mostPieces);
    }
}
