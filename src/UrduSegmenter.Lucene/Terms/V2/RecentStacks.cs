using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// Keeps the short stacks of recent terms that have no id, for all threads: joined words, glued stretches, numbers and
/// rare words. A look-up reads one cache line, where <see cref="WordStack.Of"/> follows four references. That
/// makes the analyzer about a tenth faster on news.
/// </summary>
/// <remarks>
/// A term is known by a 64-bit hash with random seeds, so no text can be made to collide. An entry holds that key
/// xor its stack, so one that two threads have each written half of matches no key.
/// </remarks>
internal static class RecentStacks
{
    private const int SlotBits = 16;

    private static readonly (ulong Check, ulong Stack)[] Entries = new (ulong, ulong)[1 << SlotBits];
    private static readonly ulong SeedA = Seed(), SeedB = Seed(), SeedC = Seed(), SeedD = Seed();

    /// <summary>A term's key. Terms that are longer than a block may share one, and are never remembered.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong KeyOf(in BatchTerm term, char[] text)
    {
        Vector256<short> own = Vector256.LessThan(Vector256<short>.Indices, Vector256.Create((short)term.TextLength));
        Vector256<ulong> letters = (ShortCopy.Load(text.AsSpan(term.TextStart)) & own.AsUInt16()).AsUInt64();
        ulong kind = (uint)((term.TextLength << 16) | ((int)term.Type << 8) | (term.Increment << 1))
            | Unsafe.BitCast<bool, byte>(term.HadArabicHeh);
        return Mix(Mix(letters[0] ^ SeedA, letters[1] ^ SeedB) ^ kind, Mix(letters[2] ^ SeedC, letters[3] ^ SeedD));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Expect(ulong key) => CoreInternals.StartLoading(in Entries[key >> (64 - SlotBits)]);

    /// <summary>A term's entry. Its steps are unknown if it is not remembered.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ShortStack Find(ulong key)
    {
        (ulong check, ulong stack) = Entries[key >> (64 - SlotBits)];
        return Unsafe.BitCast<ulong, ShortStack>((check ^ stack) == key ? stack : 0);
    }

    public static void Remember(in BatchTerm term, char[] text, ShortStack packed)
    {
        if (term.TextLength <= ShortCopy.Block)
        {
            (ulong key, ulong stack) = (KeyOf(term, text), Unsafe.BitCast<ShortStack, ulong>(packed));
            Entries[key >> (64 - SlotBits)] = (key ^ stack, stack);
        }
    }

    private static ulong Seed() => (ulong)Random.Shared.NextInt64();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong a, ulong b) => Math.BigMul(a, b, out ulong low) ^ low;
}
