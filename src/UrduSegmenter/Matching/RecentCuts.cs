using System.Diagnostics;
using System.Runtime.InteropServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>
/// Remembers, for all threads, how the lattice cut recent chunks: the parts where there was only one path, and
/// otherwise the beam. People leave out the same spaces again and again, so each gains the analyzer about 2%.
/// </summary>
internal static class RecentCuts
{
    private const int MostParts = 3;
    private const int WordBits = 18, LengthBits = 4;
    private const ulong BeamBit = 1UL << 63;

    /// <summary>A chunk's key, or 0 where more than its letters could bear on its cuts.</summary>
    public static ulong KeyOf(NormalizedText text, in TypedChunk chunk, TypingStyle style)
    {
        Debug.Assert(style with { CareLevel = 0, Spaces = 0 } == TypingStyle.Usual, "Only the care varies.");
        ReadOnlySpan<byte> gaps = MemoryMarshal.AsBytes(text.Gaps.AsSpan((chunk.Start + 1)..chunk.End));
        if (gaps.Length >= Vocabulary.MaxPartLength || gaps.ContainsAnyExcept((byte)Gap.None)
            || (text.Gaps[chunk.Start] & Gap.InLigature) != 0)
        {
            return 0;
        }

        // The entry lies beside that of the chunk's word, in a cache line that has just been read.
        return MemoTable.Beside(chunk.Key, 1 + style.CareLevel);
    }

    /// <summary>Appends the chunk's parts, if they are remembered. If not, its beam may be.</summary>
    public static bool TryAdd(ulong key, int start, int end, PartList parts, out Beam? beam)
    {
        beam = null;
        if (key == 0 || !ChunkWords.Recent.TryFind(key, out ulong cuts))
        {
            return false;
        }

        if ((cuts & BeamBit) != 0)
        {
            beam = new Beam(cuts ^ BeamBit);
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

    public static void Remember(ulong key, Beam beam) => ChunkWords.Recent.Remember(key, beam.Bits | BeamBit);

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
