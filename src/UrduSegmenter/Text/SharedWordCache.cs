using System.Numerics;

namespace UrduSegmenter.Text;

/// <summary>
/// Remembers what was computed for recent words, in bounded memory. Any number of threads may share one, and none
/// waits for another: two that miss the same word at once both compute it.
/// </summary>
/// <remarks>
/// A word's hash picks a set of eight slots. When the set is full, a new word replaces one that has not been asked
/// for again ("second chance"), so a stream of rare words does not push out the frequent ones.
/// </remarks>
/// <param name="compute">Gives a word's value. It must give an equal one each time.</param>
/// <param name="capacity">The most words to keep; rounded up to a power of two.</param>
internal sealed class SharedWordCache<T>(Func<string, T> compute, int capacity = 1 << 15)
{
    private const int SetSize = 8;

    // Longer strings seldom repeat, and would leave the memory unbounded.
    private const int MaxWordLength = 64;

    private readonly Entry?[] _entries = new Entry?[BitOperations.RoundUpToPowerOf2((uint)Math.Max(capacity, SetSize))];

    public T Get(string word) => Get(word, word);

    /// <summary>Allocates nothing where the word is remembered.</summary>
    public T Get(ReadOnlySpan<char> word) => Get(word, null);

    private static int ChooseSlot(Span<Entry?> set, int hash)
    {
        for (int slot = 0; slot < set.Length; slot++)
        {
            if (Volatile.Read(ref set[slot]) is null)
            {
                return slot;
            }
        }

        // The hash's top bits vary the start, so that no slot is always the first to go.
        int first = (hash >>> 24) % SetSize;
        for (int i = 0; i < SetSize; i++)
        {
            Entry entry = set[(first + i) % SetSize]!;
            if (!entry.WasReused)
            {
                return (first + i) % SetSize;
            }

            entry.WasReused = false;
        }

        return first;
    }

    private T Get(ReadOnlySpan<char> word, string? wordAsString)
    {
        if (word.Length > MaxWordLength)
        {
            return compute(wordAsString ?? word.ToString());
        }

        int hash = string.GetHashCode(word);
        Span<Entry?> set = _entries.AsSpan(hash & (_entries.Length - SetSize), SetSize);
        for (int slot = 0; slot < set.Length && Volatile.Read(ref set[slot]) is { } entry; slot++)
        {
            if (entry.Hash == hash && word.SequenceEqual(entry.Word))
            {
                // Writing on every hit would make the cores fight over a frequent word's cache line.
                if (!entry.WasReused)
                {
                    entry.WasReused = true;
                }

                return entry.Value;
            }
        }

        wordAsString ??= word.ToString();
        var added = new Entry(hash, wordAsString, compute(wordAsString));
        Volatile.Write(ref set[ChooseSlot(set, hash)], added);
        return added.Value;
    }

    private sealed record Entry(int Hash, string Word, T Value)
    {
        // Only a hint, so threads may race on it.
        public bool WasReused { get; set; }
    }
}
