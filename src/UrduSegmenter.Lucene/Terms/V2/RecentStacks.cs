using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// Keeps the short stacks of recent terms that have no id, for all threads: joined words, glued stretches, numbers and
/// rare words. A look-up reads one cache line, where <see cref="WordStack.Of"/> follows four references. That
/// makes the analyzer about a tenth faster on news.
/// </summary>
internal static class RecentStacks
{
    private static readonly TermMemo Table = new(bucketBits: 14);
    private static readonly ulong SeedA = TermMemo.NewSeed(), SeedB = TermMemo.NewSeed(),
        SeedC = TermMemo.NewSeed(), SeedD = TermMemo.NewSeed();

    /// <summary>A term's key. Terms that are longer than a block may share one, and are never remembered.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong KeyOf(in BatchTerm term, ReadOnlySpan<char> text)
    {
        Vector256<short> own = Vector256.LessThan(Vector256<short>.Indices, Vector256.Create((short)term.TextLength));
        Vector256<ulong> letters = (ShortCopy.Load(text[term.TextStart..]) & own.AsUInt16()).AsUInt64();
        ulong kind = (uint)((term.TextLength << 16) | ((int)term.Type << 8) | (term.Increment << 1))
            | Unsafe.BitCast<bool, byte>(term.HadArabicHeh);
        return TermMemo.Mix(
            TermMemo.Mix(letters[0] ^ SeedA, letters[1] ^ SeedB) ^ kind,
            TermMemo.Mix(letters[2] ^ SeedC, letters[3] ^ SeedD));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Expect(ulong key) => Table.Expect(key);

    /// <summary>A term's entry. Its steps are unknown if it is not remembered.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ShortStack Find(ulong key) => Unsafe.BitCast<ulong, ShortStack>(
        Table.TryFind(key, out ulong stack) ? stack : 0);

    public static void Remember(in BatchTerm term, char[] text, ShortStack packed)
    {
        if (term.TextLength <= ShortCopy.Block)
        {
            Table.Remember(KeyOf(term, text), Unsafe.BitCast<ShortStack, ulong>(packed));
        }
    }

    /// <summary>Whether an Urdu part is remembered as none of the <see cref="SplitWords"/>.</summary>
    public static bool IsWhole(ReadOnlySpan<char> part) =>
        part.Length <= ShortCopy.Block && Table.TryFind(WholeKeyOf(part), out _);

    public static void RememberWhole(ReadOnlySpan<char> part)
    {
        if (part.Length <= ShortCopy.Block)
        {
            Table.Remember(WholeKeyOf(part), 0);
        }
    }

    // Reading this entry also loads that of the part's stack. Sparing the word's look-up gains about 1% on news.
    private static ulong WholeKeyOf(ReadOnlySpan<char> part)
    {
        Span<char> block = stackalloc char[ShortCopy.Block];
        part.CopyTo(block);
        BatchTerm term = new() { TextLength = part.Length, Increment = 1, Type = TermType.Urdu };
        return TermMemo.Beside(KeyOf(term, block), 1);
    }
}
