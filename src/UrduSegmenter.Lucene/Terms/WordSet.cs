using System.Numerics;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>A set of words that turns most other words away with one look at a bit table.</summary>
internal sealed class WordSet
{
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _words;
    private readonly ulong[] _seen;
    private readonly int _shift;

    public WordSet(IEnumerable<string> words)
    {
        var set = words.Where(word => word.Length > 0).ToHashSet(StringComparer.Ordinal);
        _words = set.GetAlternateLookup<ReadOnlySpan<char>>();

        // About 16 bits a word, so that a small set takes little of the cache.
        int tableBits = Math.Max(6, BitOperations.Log2((uint)set.Count) + 5);
        (_seen, _shift) = (new ulong[1 << (tableBits - 6)], 32 - tableBits);
        foreach (int bit in set.Select(word => BitOf(word)))
        {
            _seen[bit / 64] |= 1UL << bit;
        }
    }

    /// <summary>A set of users' words, whatever keyboard they were typed on.</summary>
    public static WordSet Normalized(IEnumerable<string> words) =>
        new(words.Select(word => UrduNormalizer.Normalize(word).Trim()));

    public bool Contains(ReadOnlySpan<char> word)
    {
        if (word.IsEmpty)
        {
            return false;
        }

        int bit = BitOf(word);
        return (_seen[bit >> 6] & (1UL << bit)) != 0 && _words.Contains(word);
    }

    // A multiplicative hash of the length and four letters: no loop, so no branch to mispredict.
    private int BitOf(ReadOnlySpan<char> word)
    {
        int sample = (word[0] << 24) + (word[word.Length / 2] << 16) + (word[^1] << 8) + word[word.Length / 4]
            + (word.Length << 5);
        return (int)((uint)sample * 2654435761u >> _shift);
    }
}
