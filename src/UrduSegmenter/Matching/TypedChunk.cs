using UrduSegmenter.Model;

namespace UrduSegmenter.Matching;

/// <summary>The letters between two typed spaces.</summary>
internal struct TypedChunk
{
    public int Start;
    public int End;

    /// <summary>The chunk as a word, if it is one.</summary>
    public TrieNode Word;

    /// <summary>Its key in the <see cref="ChunkCache"/>.</summary>
    public ulong Letters;

    /// <summary>See <see cref="PartMarks.Verbatim"/>.</summary>
    public bool IsVerbatim;

    private const int UnknownCost = 24 * Model.Cost.Nat;

    public readonly int Cost => Word.IsWord ? Word.Cost : UnknownCost;

    /// <summary>Whether it is short and no sure word, as what a stray space cuts off is.</summary>
    public readonly bool IsFragment => !Word.IsCertain && End - Start <= 2;
}
