using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// One worker's memory of recent short chunks: which word each is, and how the lattice cut those that had only one
/// path. On typed text the words gain 2%, as a hit costs one cache line where the trie takes one for each letter, and
/// the cuts 3%, as people leave out the same few spaces again and again.
/// </summary>
internal sealed class ChunkCache
{
    private const int CutBits = 11;
    private const int WordBits = 13;

    private readonly Entry[] _entries = new Entry[1 << CutBits];
    private readonly (ulong Letters, TrieNode Word)[] _words = new (ulong, TrieNode)[1 << WordBits];
    private Vocabulary? _vocabulary;

    /// <summary>A chunk's letters as one number, or 0 where more than its letters could bear on its cuts.</summary>
    public static ulong KeyOf(NormalizedText text, int start, int end, TypingStyle style)
    {
        Debug.Assert(style with { CareLevel = 0, Spaces = 0 } == TypingStyle.Usual, "Only the care varies.");
        int length = end - start;
        if (length > sizeof(ulong)
            || MemoryMarshal.AsBytes(text.Gaps.AsSpan(start + 1, length - 1)).ContainsAnyExcept((byte)Gap.None))
        {
            return 0;
        }

        // Codes have 6 bits, so the top two can hold the care.
        return Pack(text, start, length) | ((ulong)style.CareLevel << 62);
    }

    /// <summary>Forgets everything if the words have changed.</summary>
    public void Use(Vocabulary vocabulary)
    {
        if (_vocabulary != vocabulary)
        {
            Array.Clear(_entries);
            Array.Clear(_words);
            _vocabulary = vocabulary;
        }
    }

    /// <summary>As <see cref="Trie.Find"/>, in the words that were last given to <see cref="Use"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TrieNode FindWord(NormalizedText text, int start, int length)
    {
        if (length > sizeof(ulong))
        {
            return _vocabulary!.Words.Find(text.Codes.AsSpan(start, length));
        }

        ulong letters = Pack(text, start, length);
        ref (ulong Letters, TrieNode Word) entry = ref _words[Hash(letters) >> (64 - WordBits)];
        if (entry.Letters != letters)
        {
            entry = (letters, _vocabulary!.Words.Find(text.Codes.AsSpan(start, length)));
        }

        return entry.Word;
    }

    /// <summary>Appends the chunk's parts, if it is remembered.</summary>
    public bool TryAdd(ulong key, int start, int end, PartList parts)
    {
        Entry entry = EntryOf(key);
        if (entry.Key != key || key == 0)
        {
            return false;
        }

        parts.Add(start, start + entry.FirstLength, entry.First);
        if (start + entry.FirstLength < end)
        {
            parts.Add(start + entry.FirstLength, end, entry.Last);
        }

        return true;
    }

    public void Remember(ulong key, ReadOnlySpan<MatchedPart> parts)
    {
        if (key != 0 && parts.Length <= 2)
        {
            EntryOf(key) = new(key, parts[0].Length, parts[0].Word, parts[^1].Word);
        }
    }

    // The shift drops the bytes that were read past the chunk.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Pack(NormalizedText text, int start, int length)
    {
        Debug.Assert(start + sizeof(ulong) <= text.Codes.Length, "The text's buffers are padded.");
        return MemoryMarshal.Read<ulong>(text.Codes.AsSpan(start, sizeof(ulong))) << (64 - (8 * length));
    }

    // Its top bits are the well-mixed ones.
    private static ulong Hash(ulong key) => (key ^ (key >> 29)) * 0x9E3779B97F4A7C15;

    private ref Entry EntryOf(ulong key) => ref _entries[Hash(key) >> (64 - CutBits)];

    private readonly record struct Entry(ulong Key, int FirstLength, int First, int Last);
}
