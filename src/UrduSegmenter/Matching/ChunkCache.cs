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
    // Larger tables gain little, and every new reader or query parser pays for them.
    private const int CutBits = 11;
    private const int WordBits = 13;

    // In place of the letters of a chunk that is too long to be remembered. No code has all its bits set.
    private const ulong NoLetters = ulong.MaxValue;

    private readonly Entry[] _entries = new Entry[1 << CutBits];
    private readonly (ulong Letters, TrieNode Word)[] _words = new (ulong, TrieNode)[1 << WordBits];
    private int[] _walks = [];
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

    /// <summary>
    /// Sets each chunk's word as <see cref="Trie.Find"/> gives it, in the words that were last given to
    /// <see cref="Use"/>. Each step is taken for all the chunks before the next, so that their cache misses overlap.
    /// </summary>
    public void FindWords(NormalizedText text, Span<TypedChunk> chunks)
    {
        (ulong Letters, TrieNode Word)[] words = _words;
        foreach (ref TypedChunk chunk in chunks)
        {
            int length = chunk.End - chunk.Start;
            chunk.Letters = length > sizeof(ulong) ? NoLetters : Pack(text, chunk.Start, length);
            Prefetch.Of(in words[SlotOf(chunk.Letters)]);
        }

        Buffers.Reserve(ref _walks, chunks.Length);
        Span<int> walks = _walks;
        int count = 0;
        for (int i = 0; i < chunks.Length; i++)
        {
            ref readonly (ulong Letters, TrieNode Word) entry = ref words[SlotOf(chunks[i].Letters)];
            chunks[i].Word = entry.Word;
            walks[count] = i;
            count += Unsafe.BitCast<bool, byte>(entry.Letters != chunks[i].Letters);
        }

        if (count > 0)
        {
            Walk(text, chunks, walks[..count]);
        }
    }

    // Takes the chunks that are not remembered through the trie, all a letter at a time.
    private void Walk(NormalizedText text, Span<TypedChunk> chunks, Span<int> walks)
    {
        Trie trie = _vocabulary!.Words;
        byte[] codes = text.Codes;
        foreach (int i in walks)
        {
            chunks[i].Word = trie.Root;
        }

        for (int depth = 0, going; walks.Length > 0; depth++, walks = walks[..going])
        {
            going = 0;
            foreach (int i in walks)
            {
                ref TypedChunk chunk = ref chunks[i];
                int at = chunk.Start + depth;
                if (!trie.Step(ref chunk.Word, codes[at]))
                {
                    chunk.Word = default;
                }
                else if (at + 1 < chunk.End)
                {
                    Prefetch.Of(in trie.Nodes[chunk.Word.Base + codes[at + 1]]);
                    walks[going++] = i;
                    continue;
                }

                if (chunk.Letters != NoLetters)
                {
                    _words[SlotOf(chunk.Letters)] = (chunk.Letters, chunk.Word);
                }
            }
        }
    }

    private static int SlotOf(ulong letters) => (int)(Hash(letters) >> (64 - WordBits));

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
