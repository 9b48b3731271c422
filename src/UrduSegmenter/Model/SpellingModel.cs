using System.Runtime.CompilerServices;
using UrduSegmenter.Text;

namespace UrduSegmenter.Model;

/// <summary>The cost of spelling an unknown word, letter by letter, from trigrams. Code 0 is the word's edge.</summary>
internal readonly struct SpellingModel(Section<byte> costs)
{
    public const int Size = Letters.Radix * Letters.Radix * Letters.Radix;

    public Section<byte> Costs => costs;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexOf(int first, int second, int next) =>
        (((first * Letters.Radix) + second) * Letters.Radix) + next;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Cost(int first, int second, int next) => costs[IndexOf(first, second, next)];

    public int Cost(ReadOnlySpan<byte> word)
    {
        int total = 0;
        byte first = Letters.None, second = Letters.None;
        foreach (byte letter in word)
        {
            total += Cost(first, second, letter);
            (first, second) = (second, letter);
        }

        return total + Cost(first, second, Letters.None);
    }
}
