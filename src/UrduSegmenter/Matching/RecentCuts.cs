using System.Diagnostics;
using System.Runtime.InteropServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// Remembers, for all threads, how the lattice cut the recent chunks that had only one path. People leave out the same
/// few spaces again and again, so the analyzer gains about 2%.
/// </summary>
internal static class RecentCuts
{
    private const int MostParts = 3;
    private const int WordBits = 18, LengthBits = 4;

    /// <summary>A chunk's key, or 0 where more than its letters could bear on its cuts.</summary>
    public static ulong KeyOf(NormalizedText text, in TypedChunk chunk, TypingStyle style)
    {
        Debug.Assert(style with { CareLevel = 0, Spaces = 0 } == TypingStyle.Usual, "Only the care varies.");
        ReadOnlySpan<byte> gaps = MemoryMarshal.AsBytes(text.Gaps.AsSpan((chunk.Start + 1)..chunk.End));
        if (gaps.Length >= Vocabulary.MaxPartLength || gaps.ContainsAnyExcept((byte)Gap.None))
        {
            return 0;
        }

        // The entry lies beside that of the chunk's word, in a cache line that has just been read.
        return MemoTable.Beside(chunk.Key, 1 + style.CareLevel);
    }

    /// <summary>Appends the chunk's parts, if it is remembered.</summary>
    public static bool TryAdd(ulong key, int start, int end, PartList parts)
    {
        if (key == 0 || !ChunkWords.Recent.TryFind(key, out ulong cuts))
        {
            return false;
        }

        ulong lengths = cuts >> (MostParts * WordBits);
        for (; start < end; cuts >>= WordBits, lengths >>= LengthBits)
        {
            int length = (int)lengths & ((1 << LengthBits) - 1);
            parts.Add(start, start = length == 0 ? end : start + length, (int)cuts & TrieNode.MaxWord);
        }

        return true;
    }

    // An entry has the parts' words, and above them the lengths of all but the last.
    public static void Remember(ulong key, ReadOnlySpan<MatchedPart> parts)
    {
        if (key == 0 || parts.Length > MostParts)
        {
            return;
        }

        ulong words = 0, lengths = 0;
        for (int i = 0; i < parts.Length; i++)
        {
            words |= (ulong)parts[i].Word << (i * WordBits);
            lengths |= i == parts.Length - 1 ? 0 : (ulong)parts[i].Length << (i * LengthBits);
        }

        ChunkWords.Recent.Remember(key, words | (lengths << (MostParts * WordBits)));
    }
}
