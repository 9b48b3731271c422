using System.Diagnostics;
using System.Runtime.InteropServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// Remembers how the lattice cut the recent short chunks that had only one path, whatever their neighbours. People
/// leave out the same few spaces again and again, so this gains 3% on typed text. It belongs to one worker.
/// </summary>
internal sealed class ChunkCutCache
{
    private const int IndexBits = 11;

    private readonly Entry[] _entries = new Entry[1 << IndexBits];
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

        // The shift drops the bytes that were read past the chunk. Codes have 6 bits, so the top two can hold the care.
        Debug.Assert(start + sizeof(ulong) <= text.Codes.Length, "The text's buffers are padded.");
        ulong letters = MemoryMarshal.Read<ulong>(text.Codes.AsSpan(start)) << (64 - (8 * length));
        return letters | ((ulong)style.CareLevel << 62);
    }

    /// <summary>Forgets everything if the words have changed.</summary>
    public void Use(Vocabulary vocabulary)
    {
        if (_vocabulary != vocabulary)
        {
            Array.Clear(_entries);
            _vocabulary = vocabulary;
        }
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

    private ref Entry EntryOf(ulong key) =>
        ref _entries[((key ^ (key >> 29)) * 0x9E3779B97F4A7C15) >> (64 - IndexBits)];

    private readonly record struct Entry(ulong Key, int FirstLength, int First, int Last);
}
