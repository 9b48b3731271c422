using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace UrduSegmenter.Model;

/// <summary>
/// Remembers 64 bits for each of some recent keys, in a table that threads share without a lock. A key's low bits pick
/// a bucket of four entries, which is one cache line. A new key pushes out the bucket's oldest.
/// </summary>
/// <remarks>
/// A key is a 64-bit hash with random seeds, so no text can be made to collide. An entry holds its key xor its value,
/// so one that two threads have each written half of matches no key.
/// </remarks>
/// <param name="bucketBits">The table has two to this power of buckets.</param>
internal readonly unsafe struct MemoTable(int bucketBits)
{
    private const int Ways = 4;

    // A bucket's checks, and then its values.
    private readonly Section<ulong> _entries = Section<ulong>.CreateAligned((2 * Ways) << bucketBits);
    private readonly ulong _mask = (1UL << bucketBits) - 1;

    public static ulong NewSeed() => (ulong)Random.Shared.NextInt64();

    /// <summary>Hashes two numbers, each of which has a seed in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong a, ulong b) => Math.BigMul(a, b, out ulong low) ^ low;

    /// <summary>Hashes at most the first 16 of some letters. The array must go on that far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong KeyOf(byte[] codes, int start, int length, ulong seedA, ulong seedB)
    {
        Vector128<byte> own = Vector128.LessThan(Vector128<sbyte>.Indices, Vector128.Create((sbyte)length)).AsByte();
        Vector128<ulong> letters = (Vector128.Create(codes, start) & own).AsUInt64();
        return Mix(letters[0] ^ seedA, letters[1] ^ seedB);
    }

    /// <summary>Another key in the same bucket, for each number from 1 to 255.</summary>
    public static ulong Beside(ulong key, int number) => key ^ ((ulong)number << 56);

    /// <summary>Starts loading a key's bucket.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Expect(ulong key) => Prefetch.Of(in *BucketOf(key));

    /// <summary>Whether the key is remembered. If not, the value is meaningless.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryFind(ulong key, out ulong value)
    {
        ulong* bucket = BucketOf(key);
        uint hits = Vector256.Equals(Vector256.Load(bucket) ^ Vector256.Load(bucket + Ways), Vector256.Create(key))
            .ExtractMostSignificantBits();

        // The entry is checked again, since another thread may have moved it.
        ulong* entry = bucket + (BitOperations.TrailingZeroCount(hits) & (Ways - 1));
        ulong found = Volatile.Read(ref entry[Ways]);
        value = found;
        return (*entry ^ found) == key;
    }

    public void Remember(ulong key, ulong value)
    {
        ulong* bucket = BucketOf(key);
        for (int way = Ways - 1; way > 0; way--)
        {
            (bucket[way], bucket[Ways + way]) = (bucket[way - 1], bucket[Ways + way - 1]);
        }

        (bucket[0], bucket[Ways]) = (key ^ value, value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong* BucketOf(ulong key) => _entries.Pointer + ((key & _mask) * (2 * Ways));
}
