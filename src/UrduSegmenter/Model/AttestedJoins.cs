using System.Runtime.CompilerServices;

namespace UrduSegmenter.Model;

/// <summary>
/// A Bloom filter of the pairs that are <see cref="Bigram.IsAttestedJoin"/>. It fits the processor's cache, as the
/// bigram table does not.
/// </summary>
internal sealed class AttestedJoins
{
    // 32 KB. With the shipped model, that lets through about one in fifty of the other pairs.
    private const int BlockBits = 12;
    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    private readonly ulong[] _blocks = new ulong[1 << BlockBits];

    public AttestedJoins(BigramTable bigrams)
    {
        ReadOnlySpan<uint> slots = bigrams.Slots.Span;
        for (int i = 0; i < slots.Length; i++)
        {
            if (new Bigram(slots[i]).IsAttestedJoin)
            {
                (int first, int second) = bigrams.PairAt(i);
                _blocks[Locate(first, second, out ulong bits)] |= bits;
            }
        }
    }

    /// <summary>False if the pair is surely none of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayHold(int first, int second) => (_blocks[Locate(first, second, out ulong bits)] & bits) == bits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Locate(int first, int second, out ulong bits)
    {
        ulong hash = (((ulong)(uint)first * (TrieNode.MaxWord + 1)) + (uint)second) * Multiplier;
        bits = (1UL << (int)(hash >> 40)) | (1UL << (int)(hash >> 46));
        return (int)(hash >> (64 - BlockBits));
    }
}
