using System.Runtime.InteropServices;
using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration;
using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Training.Roman;

/// <summary>Trains the <see cref="BigramModel"/> by absolute discounting.</summary>
internal static class BigramTrainer
{
    private const double Discount = 0.8;

    // A pair is kept if it raises the corpus's log likelihood by this many nats.
    private const double MinGain = 1;

    // The shares of the lists of names, and of web text, in a single word's probability.
    private const double NameShare = 0.05;
    private const double WebShare = 0.25;

    // About one word in twelve ends a run.
    private const double EdgeProbability = 1.0 / 12;

    public static byte[] Train(TrainingData data)
    {
        WordTrie words = UrduWords.Trie;
        int[] ranks = BigramModel.RankWords(words);
        ILookup<int, Follower> followers = Count(data, words).ToLookup(
            pair => pair.Key.First, pair => new Follower(pair.Key.Second, pair.Value.Weighted, pair.Value.Seen));
        double[] unigrams = MixUnigrams(data, words);
        int[] byRank = [BigramModel.Edge, .. words.WordsByFrequency()];
        List<int> counts = [];
        List<int> gaps = [];
        List<byte> costs = [];
        List<byte> backoffCosts = [];
        foreach (int word in byRank)
        {
            (List<(int Word, double Probability)> kept, double backoff) = Estimate([.. followers[word]], unigrams);
            int previous = 0;
            foreach ((int follower, double probability) in kept.OrderBy(follower => ranks[follower.Word]))
            {
                gaps.Add(ranks[follower] - previous);
                costs.Add(Quantize(probability));
                previous = ranks[follower];
            }

            counts.Add(kept.Count);
            backoffCosts.Add(Quantize(backoff));
        }

        data.Report($"Kept {gaps.Count} bigrams");
        return ModelContainer.Write(BigramModel.Kind, BigramModel.Version, writer =>
        {
            writer.Write(words.NodeCount);
            writer.WriteNumbers(counts);
            writer.WriteNumbers(gaps);
            writer.WriteByteArray([.. costs]);
            writer.WriteByteArray([.. backoffCosts]);
            writer.WriteByteArray(Array.ConvertAll(byRank, word => Quantize(unigrams[word])));
        });
    }

    // Each node's probability. The word list's own comes mostly from books and news, which are short of foreign names.
    private static double[] MixUnigrams(TrainingData data, WordTrie words)
    {
        double[] unigrams = new double[words.NodeCount];
        unigrams[BigramModel.Edge] = EdgeProbability;
        foreach (int word in words.WordsByFrequency())
        {
            unigrams[word] = (1 - NameShare - WebShare) * Math.Exp(-words.CostOf(word));
        }

        Mix(UrduCorpus.ReadNames(data).Select(word => (word, 1)), NameShare);
        Mix(UrduCorpus.ReadWebCounts(data), WebShare);
        return unigrams;

        void Mix(IEnumerable<(string Word, int Count)> counts, double share)
        {
            (int Node, int Count)[] listed =
                [.. counts.Select(row => (Node: words.Find(row.Word), row.Count)).Where(row => row.Node > 0)];
            double total = listed.Sum(row => (double)row.Count);
            Array.ForEach(listed, row => unigrams[row.Node] += share * row.Count / total);
        }
    }

    private static Dictionary<(int First, int Second), (double Weighted, int Seen)> Count(
        TrainingData data, WordTrie words)
    {
        var pairs = new Dictionary<(int First, int Second), (double Weighted, int Seen)>();
        foreach ((string first, string second, int count, double weight) in UrduCorpus.ReadBigrams(data))
        {
            ref (double Weighted, int Seen) pair =
                ref CollectionsMarshal.GetValueRefOrAddDefault(pairs, (NodeOf(first), NodeOf(second)), out _);
            pair = (pair.Weighted + (count * weight), pair.Seen + count);
        }

        return pairs;

        int NodeOf(string word) => word == UrduCorpus.Edge ? BigramModel.Edge : words.Find(word);
    }

    private static (List<(int Word, double Probability)> Kept, double Backoff) Estimate(
        Follower[] followers, double[] unigrams)
    {
        double total = followers.Sum(follower => follower.Weighted);
        (int Word, double Share, double Alone)[] kept =
        [
            .. from follower in followers
               where follower.Word >= 0
               let share = follower.Weighted * (1 - (Discount / follower.Seen)) / total
               let alone = unigrams[follower.Word]
               where share * total * Math.Log(1 + (share / alone)) >= MinGain
               select (follower.Word, share, alone),
        ];
        double backoff = 1 - kept.Sum(follower => follower.Share);
        return ([.. kept.Select(follower => (follower.Word, follower.Share + (backoff * follower.Alone)))], backoff);
    }

    private static byte Quantize(double probability) =>
        (byte)Math.Clamp(Math.Round(-Math.Log(probability) / BigramModel.NatsPerUnit), 0, byte.MaxValue);

    private readonly record struct Follower(int Word, double Weighted, int Seen);
}
