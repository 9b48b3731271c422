using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>What V2 has to do for a word.</summary>
[Flags]
internal enum StackSteps : byte
{
    /// <summary>The word has not been looked up.</summary>
    Unknown = 0,

    /// <summary>Every word has this step.</summary>
    Copy = 1,

    /// <summary>Every word but a stop word has this one, which is left out where a lemma is stacked.</summary>
    Repeat = 2,
    Stack = 4,
    Acronym = 8,
    Number = 16,
}

/// <summary>
/// A word's steps and, for most words, all that is stacked on it, in 64 bits. That is one term which starts like the
/// word: its repeat, or its only lemma.
/// </summary>
/// <param name="Steps">What V2 has to do for the word.</param>
/// <param name="Terms">1 or 2: the word, and the stacked term if any. 0 where its stack does not fit.</param>
/// <param name="Kept">How many of the word's letters the stacked term starts with.</param>
/// <param name="Length">The stacked term's length.</param>
/// <param name="Added">The letters after the kept ones, a byte each, as their places in the Arabic block.</param>
internal readonly record struct ShortStack(
    StackSteps Steps, byte Terms = 0, byte Kept = 0, byte Length = 0, uint Added = 0)
{
    public const int MostAdded = sizeof(uint);

    private const ushort ArabicBlock = 0x0600;

    /// <summary>Packs what is stacked on a term, if it fits.</summary>
    /// <param name="typed">The term as it was read.</param>
    /// <param name="word">Its normalized form.</param>
    /// <param name="steps">Its steps.</param>
    /// <param name="stacked">Its one lemma, or its repeat; empty if it has neither.</param>
    public static ShortStack Of(
        ReadOnlySpan<char> typed, ReadOnlySpan<char> word, StackSteps steps, ReadOnlySpan<char> stacked)
    {
        int kept = word.CommonPrefixLength(stacked);
        ReadOnlySpan<char> added = stacked[kept..];
        if (Math.Max(typed.Length, stacked.Length) > ShortCopy.Block || added.Length > MostAdded
            || added.ContainsAnyExceptInRange((char)ArabicBlock, (char)(ArabicBlock + byte.MaxValue))
            || !FoldsTo(typed, word))
        {
            return new(steps);
        }

        uint letters = 0;
        for (int i = 0; i < added.Length; i++)
        {
            letters |= (uint)(added[i] - ArabicBlock) << (8 * i);
        }

        return new(steps, stacked.IsEmpty ? (byte)1 : (byte)2, (byte)kept, (byte)stacked.Length, letters);
    }

    /// <summary>
    /// Gives bari ye and noon ghunna the forms that they have inside a word. For the terms that have a short stack,
    /// that is all of normalization.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<ushort> Fold(Vector256<ushort> letters, int length)
    {
        Vector256<ushort> inside =
            Vector256.LessThan(Vector256<short>.Indices, Vector256.Create((short)(length - 1))).AsUInt16();
        return letters ^ (inside & (Change(letters, BariYe, Ye) | Change(letters, NoonGhunna, Noon)));
    }

    /// <summary>Writes the added letters. It fills all <see cref="MostAdded"/> places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteEnding(Span<char> room)
    {
        Vector128<ushort> ending =
            Vector128.WidenLower(Vector128.CreateScalar(Added).AsByte()) + Vector128.Create(ArabicBlock);
        MemoryMarshal.Write(MemoryMarshal.AsBytes(room), ending.AsUInt64().ToScalar());
    }

    // The bits that turn each of one letter into another.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ushort> Change(Vector256<ushort> letters, char from, char to) =>
        Vector256.Equals(letters, Vector256.Create((ushort)from)) & Vector256.Create((ushort)(from ^ to));

    private static bool FoldsTo(ReadOnlySpan<char> typed, ReadOnlySpan<char> word)
    {
        Span<char> block = stackalloc char[ShortCopy.Block];
        typed.CopyTo(block);
        ShortCopy.Store(Fold(ShortCopy.Load(block), typed.Length), block);
        return word.SequenceEqual(block[..typed.Length]);
    }
}
