namespace UrduSegmenter;

/// <summary>One way to segment a line.</summary>
public sealed class Segmentation
{
    internal Segmentation(IReadOnlyList<Token> tokens, double cost)
    {
        Tokens = tokens;
        Cost = cost;
    }

    /// <summary>The tokens, in order.</summary>
    public IReadOnlyList<Token> Tokens { get; }

    /// <summary>Its negative log probability in nats, to compare with the same line's other segmentations.</summary>
    public double Cost { get; }
}
