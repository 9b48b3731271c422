using UrduSegmenter.Model;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>
/// Groups words that have similar neighbours, by the exchange algorithm. Rare words share the unknown word's class.
/// </summary>
internal sealed class WordClusterer
{
    private const int Classes = WordInfo.ClassCount;
    private const int FirstFreeClass = WordInfo.Edge + 1;
    private const int MinUses = 8;
    private const int Rounds = 8;

    private readonly byte[] _classes;
    private readonly List<(int Word, int Count)>?[] _followers, _leaders;

    // Class pair counts, kept in both orders so that either side is read along a row.
    private readonly int[] _forward = new int[Classes * Classes], _backward = new int[Classes * Classes];
    private readonly int[] _asFirst = new int[Classes], _asSecond = new int[Classes];
    private readonly double[] _entropyTerms =
        [.. Enumerable.Range(0, 1 << 16).Select(n => n == 0 ? 0 : n * Math.Log(n))];

    private WordClusterer(Tallies tallies, List<int> words)
    {
        _classes = new byte[tallies.Index.Count];
        _followers = new List<(int, int)>?[_classes.Length];
        _leaders = new List<(int, int)>?[_classes.Length];
        _classes[WordInfo.Edge] = WordInfo.Edge;
        for (int rank = 0; rank < words.Count; rank++)
        {
            _classes[words[rank]] = (byte)(FirstFreeClass + (rank % (Classes - FirstFreeClass)));
        }

        foreach (((int first, int second), PairTally pair) in tallies.Pairs.Where(
            entry => entry.Key.First != entry.Key.Second && entry.Value.Weight > 0))
        {
            // Damped counts let the many rare neighbours speak, which are the ones that classes stand in for.
            int count = (int)Math.Ceiling(Math.Log2(1 + (pair.Weight / 2)));
            (_followers[first] ??= []).Add((second, count));
            (_leaders[second] ??= []).Add((first, count));
            Change(_classes[first], _classes[second], count);
        }
    }

    /// <summary>Each token's class.</summary>
    public static byte[] Cluster(Tallies tallies, List<int> words, CancellationToken cancellation)
    {
        float Uses(int id) => tallies[id].Typed + tallies[id].Gold;
        List<int> common = [.. words.Where(id => Uses(id) >= MinUses).OrderByDescending(Uses)];
        var clusterer = new WordClusterer(tallies, common);
        for (int round = 0; round < Rounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            common.ForEach(clusterer.Move);
        }

        return clusterer._classes;
    }

    private void Move(int word)
    {
        Span<int> after = stackalloc int[Classes], before = stackalloc int[Classes];
        int leads = Gather(_followers[word], after), follows = Gather(_leaders[word], before);
        Shift(_classes[word], after, before, -1);
        Span<double> gains = stackalloc double[Classes];
        for (int other = 0; other < Classes; other++)
        {
            AddGains(gains, _backward.AsSpan(other * Classes, Classes), after[other], 1);
            AddGains(gains, _forward.AsSpan(other * Classes, Classes), before[other], 1);
        }

        AddGains(gains, _asFirst, leads, -1);
        AddGains(gains, _asSecond, follows, -1);
        int best = FirstFreeClass;
        for (int candidate = best + 1; candidate < Classes; candidate++)
        {
            best = gains[candidate] > gains[best] ? candidate : best;
        }

        _classes[word] = (byte)best;
        Shift(best, after, before, 1);
    }

    private int Gather(List<(int Word, int Count)>? neighbours, Span<int> byClass)
    {
        int total = 0;
        foreach ((int word, int count) in neighbours ?? [])
        {
            byClass[_classes[word]] += count;
            total += count;
        }

        return total;
    }

    private void AddGains(Span<double> gains, ReadOnlySpan<int> counts, int added, int sign)
    {
        for (int i = 0; added > 0 && i < Classes; i++)
        {
            gains[i] += sign * (EntropyTerm(counts[i] + added) - EntropyTerm(counts[i]));
        }
    }

    private double EntropyTerm(int n) => n < _entropyTerms.Length ? _entropyTerms[n] : n * Math.Log(n);

    private void Shift(int wordClass, ReadOnlySpan<int> after, ReadOnlySpan<int> before, int sign)
    {
        for (int other = 0; other < Classes; other++)
        {
            Change(wordClass, other, sign * after[other]);
            Change(other, wordClass, sign * before[other]);
        }
    }

    private void Change(int first, int second, int count)
    {
        _forward[(first * Classes) + second] += count;
        _backward[(second * Classes) + first] += count;
        _asFirst[first] += count;
        _asSecond[second] += count;
    }
}
