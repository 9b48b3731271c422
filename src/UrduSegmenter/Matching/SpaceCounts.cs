using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using UrduSegmenter.Text;

namespace UrduSegmenter.Matching;

/// <summary>How many spaces of each kind a line has.</summary>
/// <param name="Spaces">All of them.</param>
/// <param name="AfterJoiner">Those after a letter that joins, or after no letter.</param>
/// <param name="Invisible">Those between a letter that does not join and another letter.</param>
/// <param name="Chunks">The letters that start the line or follow a space.</param>
internal readonly record struct SpaceCounts(int Spaces, int AfterJoiner, int Invisible, int Chunks)
{
    /// <summary>Looks at 16 gaps at once, which gains the analyzer about 3%.</summary>
    public static SpaceCounts Of(NormalizedText text)
    {
        int spaces = 0, afterJoiner = 0, invisible = 0, chunks = text.Codes[0] == Letters.None ? 0 : 1;
        ReadOnlySpan<byte> codes = text.Codes, gaps = MemoryMarshal.AsBytes(text.Gaps.AsSpan());
        for (int at = 1; at < text.Length; at += Vector128<byte>.Count)
        {
            uint inside = (1u << Math.Min(text.Length - at, Vector128<byte>.Count)) - 1;
            uint spaced = inside & NonZeroBits(Vector128.Create(gaps[at..]) & Vector128.Create((byte)Gap.Spacing));
            uint afterNonJoiner = spaced & NonZeroBits(Letters.MarkNonJoiners(Vector128.Create(codes[(at - 1)..])));
            uint beforeLetter = spaced & NonZeroBits(Vector128.Create(codes[at..]));
            spaces += BitOperations.PopCount(spaced);
            afterJoiner += BitOperations.PopCount(spaced ^ afterNonJoiner);
            invisible += BitOperations.PopCount(afterNonJoiner & beforeLetter);
            chunks += BitOperations.PopCount(beforeLetter);
        }

        return new(spaces, afterJoiner, invisible, chunks);
    }

    private static uint NonZeroBits(Vector128<byte> bytes) =>
        ~Vector128.Equals(bytes, Vector128<byte>.Zero).ExtractMostSignificantBits();
}
