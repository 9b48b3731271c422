using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>
/// The cost of a word after another, backing off to the word list's frequencies. Words are the list's nodes: -1 is a
/// word outside it. Inside, they are numbered by frequency, which keeps the stored gaps between followers small.
/// </summary>
internal sealed class BigramModel
{
    public const string Kind = "urdu-bigrams";
    public const int Version = 1;

    /// <summary>Either end of a run of words.</summary>
    public const int Edge = 0;

    public const float NatsPerUnit = 1f / 4;

    // About one word in twelve ends a run.
    private const float EdgeCost = 2.5f;

    private static readonly Lazy<BigramModel> Loaded =
        new(() => new(ModelContainer.OpenResource("roman.bigrams.model", Kind, Version), UrduWords.Trie));

    private readonly WordTrie _words;
    private readonly int[] _ranks;
    private readonly int[] _firstFollower;
    private readonly int[] _followers;
    private readonly byte[] _costs;
    private readonly byte[] _backoffCosts;

    public BigramModel(BinaryReader reader, WordTrie words)
    {
        _words = words;
        if (reader.ReadInt32() != words.NodeCount)
        {
            throw new InputFormatException(Kind, 0, "the model was built for another word list.");
        }

        _ranks = RankWords(words);
        _firstFollower = reader.ReadRangeStarts();
        _followers = reader.ReadNumbers();
        _costs = reader.ReadByteArray();
        _backoffCosts = reader.ReadByteArray();
        for (int rank = 0; rank < _backoffCosts.Length; rank++)
        {
            for (int at = _firstFollower[rank] + 1; at < _firstFollower[rank + 1]; at++)
            {
                _followers[at] += _followers[at - 1];
            }
        }
    }

    public static BigramModel Default => Loaded.Value;

    /// <summary>Each word's place by frequency, from 1; the edge has place 0.</summary>
    public static int[] RankWords(WordTrie words)
    {
        int[] ranks = new int[words.NodeCount];
        int rank = 0;
        foreach (int word in words.WordsByFrequency())
        {
            ranks[word] = ++rank;
        }

        return ranks;
    }

    public static float CostAlone(WordTrie words, int word) => word switch
    {
        < 0 => Reading.UnlistedCost,
        Edge => EdgeCost,
        _ => words.CostOf(word),
    };

    public float Cost(int previous, int word) => Find(previous, word) is >= 0 and int found
        ? _costs[found] * NatsPerUnit
        : (previous < 0 ? 0 : _backoffCosts[_ranks[previous]] * NatsPerUnit) + CostAlone(_words, word);

    /// <summary>Whether the corpora have the two words in a row.</summary>
    public bool HasSeen(int previous, int word) => Find(previous, word) >= 0;

    private int Find(int previous, int word)
    {
        if (previous < 0 || word < 0)
        {
            return -1;
        }

        int first = _firstFollower[_ranks[previous]];
        int found = _followers.AsSpan(first, _firstFollower[_ranks[previous] + 1] - first).BinarySearch(_ranks[word]);
        return found < 0 ? -1 : first + found;
    }
}
