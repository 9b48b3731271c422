using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace UrduSegmenter.Model;

/// <summary>
/// Bigrams in buckets of eight 32-bit slots, searched with two vector comparisons. The hash is a bijection whose
/// top bits pick the bucket and whose other bits are stored, so look-ups are exact and the keys can be listed.
/// </summary>
internal sealed unsafe class BigramTable
{
    public const int BucketSize = 8;

    private const int MaxRemainderBits = 32 - Bigram.BitCount;
    private const ulong Multiplier = 0x9E3779B97F4A7C15;
    private const ulong InverseMultiplier = 0xF1DE83E19937733D;

    private readonly Section<uint> _slots;
    private readonly int _wordBits;
    private readonly int _remainderBits;
    private readonly ulong _keyMask;
    private readonly uint _remainderMask;

    public BigramTable(Section<uint> slots, int wordCount)
    {
        _slots = slots;
        _wordBits = WordBits(wordCount);
        _remainderBits = (2 * _wordBits) - BitOperations.Log2((uint)slots.Length / BucketSize);
        _keyMask = (1UL << (2 * _wordBits)) - 1;
        _remainderMask = (1u << _remainderBits) - 1;
    }

    public Section<uint> Slots => _slots;

    public bool IsValid => _slots.Length >= BucketSize && BitOperations.IsPow2(_slots.Length)
        && _remainderBits is >= 0 and <= MaxRemainderBits;

    /// <summary>
    /// Makes a table of the most useful bigrams, which come first. Those that find their bucket full are left out.
    /// </summary>
    public static BigramTable Build(List<(int First, int Second, Bigram Bigram)> bigrams, int wordCount)
    {
        const int UsualMaxBucketBits = 17;
        int keyBits = 2 * WordBits(wordCount);
        int bucketBits = Math.Min(BitOperations.Log2((uint)bigrams.Count / 4), UsualMaxBucketBits);
        bucketBits = Math.Clamp(bucketBits, Math.Max(0, keyBits - MaxRemainderBits), keyBits);
        var table = new BigramTable(Section<uint>.Create(BucketSize << bucketBits), wordCount);
        foreach ((int first, int second, Bigram bigram) in bigrams)
        {
            var bucket = new Span<uint>(table.Locate(first, second, out uint remainder), BucketSize);
            if (bucket.IndexOf(0u) is >= 0 and int free)
            {
                bucket[free] = (remainder << Bigram.BitCount) | bigram.Bits;
            }
        }

        return table;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Bigram Find(int first, int second)
    {
        uint* bucket = Locate(first, second, out uint remainder);
        Vector128<uint> wanted = Vector128.Create(remainder);
        Vector128<uint> low = Vector128.Equals(Vector128.Load(bucket) >> Bigram.BitCount, wanted);
        Vector128<uint> high = Vector128.Equals(Vector128.Load(bucket + 4) >> Bigram.BitCount, wanted);
        uint hits = low.ExtractMostSignificantBits() | (high.ExtractMostSignificantBits() << 4);
        return hits == 0 ? default : new(bucket[BitOperations.TrailingZeroCount(hits)]);
    }

    /// <summary>Starts loading a pair's bucket, for a <see cref="Find"/> that is soon to come.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int first, int second)
    {
        if (Sse.IsSupported)
        {
            // A model that is used in place is aligned to four bytes only, so a bucket may span two cache lines.
            uint* bucket = Locate(first, second, out _);
            Sse.Prefetch0(bucket);
            Sse.Prefetch0(bucket + BucketSize - 1);
        }
    }

    public IEnumerable<(int First, int Second, Bigram Bigram)> List()
    {
        for (int i = 0; i < _slots.Length; i++)
        {
            if (_slots[i] != 0)
            {
                (int first, int second) = PairAt(i);
                yield return (first, second, new Bigram(_slots[i]));
            }
        }
    }

    /// <summary>The words of a slot that is in use.</summary>
    public (int First, int Second) PairAt(int slot)
    {
        ulong hash = ((ulong)(slot / BucketSize) << _remainderBits) | (_slots[slot] >> Bigram.BitCount);
        ulong key = (hash * InverseMultiplier) & _keyMask;
        return ((int)(key >> _wordBits), (int)key & ((1 << _wordBits) - 1));
    }

    private static int WordBits(int wordCount) => BitOperations.Log2((uint)Math.Max(wordCount - 1, 1)) + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint* Locate(int first, int second, out uint remainder)
    {
        ulong hash = ((((ulong)(uint)first << _wordBits) | (uint)second) * Multiplier) & _keyMask;
        remainder = (uint)hash & _remainderMask;
        Debug.Assert(hash >> _remainderBits < (ulong)_slots.Length / BucketSize, "The bucket is inside the table.");
        return _slots.Pointer + ((hash >> _remainderBits) * BucketSize);
    }
}
