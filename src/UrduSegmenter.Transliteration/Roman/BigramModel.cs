using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>
/// The cost of a word after another, backing off to single words. Words are the list's nodes: -1 is a
/// word outside it. Inside, they are numbered by frequency, which keeps the stored gaps between followers small.
/// </summary>
internal sealed class BigramModel
{
    public const string Kind = "urdu-bigrams";
    public const int Version = 2;

    /// <summary>Either end of a run of words.</summary>
    public const int Edge = 0;

    public const float NatsPerUnit = 1f / 4;

    private static readonly Lazy<BigramModel> Loaded =
        new(() => new(ModelContainer.OpenResource("roman.bigrams.model", Kind, Version), UrduWords.Trie));

    private readonly WordTrie _words;
    private readonly int[] _ranks;
    private readonly int[] _firstFollower;
    private readonly int[] _followers;
    private readonly byte[] _costs;
    private readonly byte[] _backoffCosts;
    private readonly byte[] _unigramCosts;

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
        _unigramCosts = reader.ReadByteArray();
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

    /// <summary>The cost of a word with none before it.</summary>
    public float CostAlone(int word) => word < 0 ? Reading.UnlistedCost : _unigramCosts[_ranks[word]] * NatsPerUnit;

    /// <summary>A listed word's place by frequency.</summary>
    public int RankOf(int word) => _ranks[word];

    public float Cost(int previous, int word) => Cost(previous, word, out _);

    public float Cost(int previous, int word, out bool isSeen)
    {
        int found = Find(previous, word);
        isSeen = found >= 0;
        return isSeen
            ? _costs[found] * NatsPerUnit
            : (previous < 0 ? 0 : _backoffCosts[_ranks[previous]] * NatsPerUnit) + CostAlone(word);
    }

    /// <summary>Whether the corpora have the two words in a row.</summary>
    public bool HasSeen(int previous, int word) => Find(previous, word) >= 0;

    /// <summary>Each way to read a string as two words that the corpora have in a row, with the cost of both.</summary>
    public IEnumerable<(string First, string Second, float Cost)> FindCuts(string glued, int shortestHalf)
    {
        for (int cut = shortestHalf; cut <= glued.Length - shortestHalf; cut++)
        {
            int second = _words.Find(glued.AsSpan(cut));
            foreach (char last in second < 0 ? "" : Letters.AtWordEnd(glued[cut - 1]))
            {
                string start = glued[..(cut - 1)] + last;
                int first = _words.Find(start);
                if (HasSeen(first, second))
                {
                    yield return (start, glued[cut..], CostAlone(first) + Cost(first, second));
                }
            }
        }
    }

    /// <summary>The cost of some words in a row, with none before them.</summary>
    public float CostAlone(ReadOnlySpan<int> words)
    {
        float cost = CostAlone(words[0]);
        for (int at = 1; at < words.Length; at++)
        {
            cost += Cost(words[at - 1], words[at]);
        }

        return cost;
    }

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
