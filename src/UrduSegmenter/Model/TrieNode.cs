namespace UrduSegmenter.Model;

/// <summary>
/// One node of the double array, in 64 bits. A node that ends a word holds all that the lattice needs to know about it,
/// so a match costs no second cache miss.
/// </summary>
internal readonly record struct TrieNode(ulong Bits)
{
    public const int MaxWord = (1 << 18) - 1;
    public const int MaxBase = (1 << 20) - 1;

    private const int EdgeCost = 36;
    private const int EdgeBackoff = 28;
    private const ulong LinkBits = (1UL << 26) - 1;
    private const ulong VettedBit = 1UL << 62;
    private const ulong CertainBit = 1UL << 63;

    /// <summary>The edge of a run, as a word. Its costs are those of running text, in every model.</summary>
    public static TrieNode Edge => ForWord(WordInfo.Edge, EdgeCost, WordInfo.Edge, EdgeBackoff);

    /// <summary>The letter that leads here.</summary>
    public int Label => (int)Bits & 63;

    /// <summary>Its children lie at this index plus their labels. No two nodes share one; leaves have 0.</summary>
    public int Base => ((int)Bits >> 6) & MaxBase;

    public bool IsWord => Bits > LinkBits;

    public int Word => (int)(Bits >> 26) & MaxWord;

    /// <summary>The word's cost after one that it was never seen with.</summary>
    public int Cost => (int)(Bits >> 43) & 0xFE;

    public int Class => (int)(Bits >> 51) & 127;

    /// <summary>The cost of following this word with one that it was never seen with.</summary>
    public int Backoff => (int)(Bits >> 57) & 0x1E;

    /// <summary>It is trusted enough for the paper's matchers, which cannot weigh words.</summary>
    public bool IsVetted => (Bits & VettedBit) != 0;

    /// <summary>
    /// It is likelier than any two words with its letters, so between typed spaces it needs no lattice.
    /// </summary>
    public bool IsCertain => (Bits & CertainBit) != 0;

    /// <summary>A word's data, for the builder to link. Costs are stored in steps of two, and never as 0.</summary>
    public static TrieNode ForWord(
        int word, int cost, int wordClass = 0, int backoff = 0, bool vetted = true, bool certain = false) => new(
        ((ulong)word << 26)
        | ((ulong)Math.Clamp((cost + 1) / 2, 1, 127) << 44)
        | ((ulong)wordClass << 51)
        | ((ulong)Math.Clamp((backoff + 1) / 2, 0, 15) << 58)
        | (vetted ? VettedBit : 0)
        | (certain ? CertainBit : 0));

    public TrieNode Linked(int label, int childBase) => new((Bits & ~LinkBits) | (uint)label | ((ulong)childBase << 6));
}
