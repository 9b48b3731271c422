using System.Runtime.InteropServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// Remembers how the lattice cut recent short chunks that had only one reading, whatever their neighbours.
/// People leave out the same few spaces again and again.
/// </summary>
internal sealed class ReadingCache
{
    private const int IndexBits = 11;

    private readonly Entry[] _entries = new Entry[1 << IndexBits];
    private Vocabulary? _vocabulary;

    /// <summary>The key of a chunk, or 0 where more than its letters could bear on its reading.</summary>
    public static ulong KeyOf(NormalizedText text, int start, int end, TypingStyle style)
    {
        int length = end - start;
        bool plain = length <= sizeof(ulong) && style == TypingStyle.Usual
            && !MemoryMarshal.AsBytes(text.Gaps.AsSpan(start + 1, length - 1)).ContainsAnyExcept((byte)Gap.None);
        return plain ? WordCache.Pack(text.Codes, start, length) : 0;
    }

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

    public void Remember(ulong key, ReadOnlySpan<MatchedPart> reading)
    {
        if (key != 0 && reading.Length <= 2)
        {
            EntryOf(key) = new(key, reading[0].Length, reading[0].Word, reading[^1].Word);
        }
    }

    private ref Entry EntryOf(ulong key) => ref _entries[WordCache.Hash(key) >> (64 - IndexBits)];

    private readonly record struct Entry(ulong Key, int FirstLength, int First, int Last);
}
