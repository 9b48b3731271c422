using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UrduSegmenter.Model;

namespace UrduSegmenter.Matching;

/// <summary>Remembers recent look-ups of short words. A hit costs one cache line, where the trie takes one for each letter.</summary>
internal sealed class WordCache
{
    private const int IndexBits = 13;

    private readonly Entry[] _entries = new Entry[1 << IndexBits];
    private Trie? _trie;

    /// <summary>Up to eight letters as one number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Pack(byte[] codes, int start, int length) => MemoryMarshal.Read<ulong>(codes.AsSpan(start, sizeof(ulong))) << (64 - (8 * length));

    /// <summary>Its top bits are the well-mixed ones.</summary>
    public static ulong Hash(ulong letters) => (letters ^ (letters >> 29)) * 0x9E3779B97F4A7C15;

    public void Use(Trie trie)
    {
        if (_trie != trie)
        {
            Array.Clear(_entries);
            _trie = trie;
        }
    }

    /// <summary>As <see cref="Trie.Find"/>. The array must go on for eight bytes from <paramref name="start"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TrieNode Find(byte[] codes, int start, int length)
    {
        if (length > sizeof(ulong))
        {
            return _trie!.Find(codes.AsSpan(start, length));
        }

        ulong letters = Pack(codes, start, length);
        ref Entry entry = ref _entries[Hash(letters) >> (64 - IndexBits)];
        if (entry.Letters != letters)
        {
            entry = new Entry(letters, _trie!.Find(codes.AsSpan(start, length)));
        }

        return entry.Word;
    }

    private readonly record struct Entry(ulong Letters, TrieNode Word);
}
