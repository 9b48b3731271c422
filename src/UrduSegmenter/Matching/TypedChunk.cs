using System.Runtime.CompilerServices;
using UrduSegmenter.Model;

namespace UrduSegmenter.Matching;

/// <summary>The letters between two typed spaces.</summary>
internal struct TypedChunk
{
    public int Start;
    public int End;

    /// <summary>The chunk as a word, if it is one.</summary>
    public TrieNode Word;

    /// <summary>A hash of its letters and the vocabulary, for a <see cref="MemoTable"/>.</summary>
    public ulong Key;

    /// <summary>Whether a letter follows it, after a space that its typist cannot see.</summary>
    public bool HidesSpace;

    /// <summary>Whether it hides its space, and some word starts with it and the next letter.</summary>
    public bool GoesOn;

    /// <summary>See <see cref="PartMarks.Verbatim"/>.</summary>
    public bool IsVerbatim;

    private const int UnknownCost = 24 * Model.Cost.Nat;

    public readonly int Cost => Word.IsWord ? Word.Cost : UnknownCost;

    /// <summary>Whether it is short and no sure word, as what a stray space cuts off is.</summary>
    public readonly bool IsFragment => !Word.IsCertain && End - Start <= 2;

    /// <summary>Whether it is a part for sure: a certain word, whose space cannot be a stray one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsSureBefore(in TypedChunk next) =>
        Word.IsCertain & !(IsVerbatim | GoesOn | (HidesSpace & !next.Word.IsCertain));
}
