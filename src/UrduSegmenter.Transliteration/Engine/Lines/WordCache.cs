namespace UrduSegmenter.Transliteration.Engine.Lines;

/// <summary>Remembers what was computed for recent words, in bounded memory. Thread-safe.</summary>
internal sealed class WordCache<T>(Func<string, T> compute, int capacity = 1 << 15)
{
    private const int MaxWordLength = 64;

    private readonly Entry?[] _entries = new Entry?[capacity];

    public T Get(string word)
    {
        if (word.Length > MaxWordLength)
        {
            return compute(word);
        }

        // Each word has two places, so that a rare word seldom pushes out a frequent one.
        int first = (int)((uint)word.GetHashCode() % (uint)_entries.Length);
        int second = (first + 1) % _entries.Length;
        Entry? front = Volatile.Read(ref _entries[first]);
        if (front?.Word == word)
        {
            return front.Value;
        }

        Entry? back = Volatile.Read(ref _entries[second]);
        Entry entry = back?.Word == word ? back : new Entry(word, compute(word));
        Volatile.Write(ref _entries[first], entry);
        if (front is not null)
        {
            Volatile.Write(ref _entries[second], front);
        }

        return entry.Value;
    }

    private sealed record Entry(string Word, T Value);
}
