namespace UrduSegmenter.Matching;

/// <summary>
/// The few spans inside a short stretch's beam, as a stack in 63 bits. A beam does not depend on the words around its
/// stretch, so it can be remembered where the best path cannot.
/// </summary>
internal record struct Beam(ulong Bits)
{
    // A span is a bit for moving on, four for its length and one for an unknown word, whose cost lies above them.
    private const int SpanBits = 6, UnknownBit = 1 << 5, CostBits = 9;

    /// <summary>Its one bit marks the bottom of the stack.</summary>
    public static Beam Empty => new(1);

    /// <summary>Adds a span, or returns false if it does not fit.</summary>
    /// <param name="movesOn">It starts at the next end of a span, and not with the span before it.</param>
    /// <param name="length">From 1 to 16.</param>
    /// <param name="spellingCost">The extra cost of an unknown word; null for a word of the trie.</param>
    public bool TryPush(bool movesOn, int length, int? spellingCost)
    {
        int width = SpanBits + (spellingCost is null ? 0 : CostBits);
        if (spellingCost is < 0 or >= 1 << CostBits || Bits >> (63 - width) != 0)
        {
            return false;
        }

        int span = (movesOn ? 1 : 0) | ((length - 1) << 1)
            | (spellingCost is { } cost ? UnknownBit | (cost << SpanBits) : 0);
        Bits = (Bits << width) | (uint)span;
        return true;
    }

    public (bool MovesOn, int Length, int? SpellingCost) Pop()
    {
        int span = (int)Bits;
        int? cost = (span & UnknownBit) == 0 ? null : (span >> SpanBits) & ((1 << CostBits) - 1);
        Bits >>= SpanBits + (cost is null ? 0 : CostBits);
        return ((span & 1) != 0, ((span >> 1) & 15) + 1, cost);
    }
}
