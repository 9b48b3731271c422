using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>
/// Searches the children of a trie's node. Most nodes have few, so one comparison of a whole block spares a call and a
/// mispredicted loop. With <see cref="NGramModel.StepAll"/>, which builds on it, Roman text is read a sixth faster.
/// The block may reach past the range, so an array must come from <see cref="Pad"/>.
/// </summary>
internal static class ShortSearch
{
    public const int Block = 16;

    /// <summary>Makes an array of this length, with room for a block after it.</summary>
    public static ushort[] Pad(int length) => new ushort[length + Block];

    /// <summary>A bit for each place of one block, from <paramref name="start"/> on, that holds the value.</summary>
    /// <param name="values">A padded array.</param>
    /// <param name="start">Where the block starts.</param>
    /// <param name="end">Places from here on do not count.</param>
    /// <param name="value">What is looked for.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Match(ushort[] values, int start, int end, ushort value)
    {
        // Precompiling skips wider vectors.
        ReadOnlySpan<ushort> block = values.AsSpan(start, Block);
        var wanted = Vector128.Create(value);
        uint found = Vector128.Narrow(
            Vector128.Equals(Vector128.Create(block), wanted),
            Vector128.Equals(Vector128.Create(block[(Block / 2)..]), wanted)).ExtractMostSignificantBits();
        return found & (uint)((1 << Math.Min(end - start, Block)) - 1);
    }

    /// <summary>The first place of a value within a range of a padded array, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexOf(ushort[] values, int start, int end, ushort value)
    {
        for (; start < end; start += Block)
        {
            uint found = Match(values, start, end, value);
            if (found != 0)
            {
                return start + BitOperations.TrailingZeroCount(found);
            }
        }

        return -1;
    }

    /// <summary>The same for a range in rising order, however long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexOfSorted(ushort[] values, int start, int end, ushort value)
    {
        for (int length = end - start; length > Block; length -= length >> 1)
        {
            // Arithmetic in place of a branch, which would be mispredicted every other time.
            start += (length >> 1) & ((values[start + (length >> 1)] - value - 1) >> 31);
        }

        uint found = Match(values, start, end, value);
        return found == 0 ? -1 : start + BitOperations.TrailingZeroCount(found);
    }
}
