using System.Runtime.InteropServices;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Training.Engine;

/// <summary>Estimates an <see cref="NGramModel"/> with interpolated, modified Kneser-Ney smoothing.</summary>
internal sealed class NGramTrainer(int order, int symbolCount)
{
    private const int DiscountClasses = 3;

    private readonly Dictionary<(int Parent, int Symbol), int> _children = [];
    private readonly List<Gram> _grams = [new Gram(0, 0, 0, 0, StartsSequence: false)];

    /// <summary>
    /// Scales the estimated discounts. Above 1, it suits data that repeats itself more than new text will.
    /// </summary>
    public double DiscountScale { get; init; } = 1;

    /// <summary>Counts a sequence of symbols from 1 up to, but without, the symbol count.</summary>
    public void Add(ReadOnlySpan<int> sequence, int weight = 1)
    {
        // The n-grams that end at the previous symbol, by length.
        Span<int> previous = stackalloc int[order + 1];
        Span<int> current = stackalloc int[order + 1];
        previous[1] = Child(0, NGramModel.Boundary, 0, startsSequence: false);
        for (int at = 0; at <= sequence.Length; at++)
        {
            int symbol = at < sequence.Length ? sequence[at] : NGramModel.Boundary;
            int longest = Math.Min(order, at + 2);
            for (int length = 1; length <= longest; length++)
            {
                current[length] =
                    Child(previous[length - 1], symbol, current[length - 1], startsSequence: length == at + 2);
                _grams[current[length]].Occurrences += weight;
            }

            current.CopyTo(previous);
        }
    }

    /// <summary>Builds the model.</summary>
    /// <param name="pruning">
    /// Drops n-grams that raise the log likelihood of the training data by fewer nats than this.
    /// </param>
    public NGramModel Build(double pruning = 0)
    {
        for (int symbol = 0; symbol < symbolCount; symbol++)
        {
            Child(0, symbol, 0, startsSequence: false);
        }

        Estimate();
        Prune(pruning);
        return Pack();
    }

    public static byte Quantize(double nats) =>
        (byte)Math.Clamp(Math.Round(nats / NGramModel.NatsPerUnit), 0, byte.MaxValue);

    private int Child(int parent, int symbol, int suffix, bool startsSequence)
    {
        ref int node = ref CollectionsMarshal.GetValueRefOrAddDefault(_children, (parent, symbol), out bool exists);
        if (!exists)
        {
            node = _grams.Count;
            _grams.Add(new Gram(parent, symbol, suffix, _grams[parent].Length + 1, startsSequence));
            _grams[suffix].LeftContexts++;
        }

        return node;
    }

    private int CountOf(Gram gram) =>
        gram.Length == order || gram.StartsSequence ? gram.Occurrences : gram.LeftContexts;

    private void Estimate()
    {
        double[] totals = new double[_grams.Count];
        double[] spared = new double[_grams.Count];
        foreach (IGrouping<int, Gram> level in _grams.Skip(1).GroupBy(gram => gram.Length).OrderBy(level => level.Key))
        {
            double[] discounts = Discounts(level);
            foreach (Gram gram in level)
            {
                totals[gram.Parent] += CountOf(gram);
                spared[gram.Parent] += discounts[Math.Min(CountOf(gram), DiscountClasses)];
            }

            foreach (Gram gram in level)
            {
                double lower = gram.Length == 1 ? 1.0 / symbolCount : _grams[gram.Suffix].Probability;
                double kept = CountOf(gram) - discounts[Math.Min(CountOf(gram), DiscountClasses)];
                double total = totals[gram.Parent];
                gram.Probability = total > 0 ? (kept + (spared[gram.Parent] * lower)) / total : lower;
                gram.Gain = gram.Occurrences * Math.Log(gram.Probability * total / (spared[gram.Parent] * lower));
            }
        }
    }

    private double[] Discounts(IEnumerable<Gram> level)
    {
        // Starting from one keeps the estimates defined on little data.
        double[] seen = [1, 1, 1, 1, 1];
        foreach (int count in level.Select(CountOf).Where(count => count < seen.Length))
        {
            seen[count]++;
        }

        double ratio = seen[1] / (seen[1] + (2 * seen[2]));
        double[] discounts = new double[DiscountClasses + 1];
        for (int count = 1; count <= DiscountClasses; count++)
        {
            double estimate = count - ((count + 1) * ratio * seen[count + 1] / seen[count]);
            discounts[count] = Math.Clamp(estimate * DiscountScale, 0.1, count - 0.02);
        }

        return discounts;
    }

    private void Prune(double threshold)
    {
        // An n-gram comes after its prefix and its suffix, and needs both.
        for (int node = _grams.Count - 1; node > 0; node--)
        {
            Gram gram = _grams[node];
            if (gram.IsKept || gram.Length == 1 || gram.Gain >= threshold)
            {
                gram.IsKept = _grams[gram.Parent].IsKept = _grams[gram.Suffix].IsKept = true;
            }
        }
    }

    private NGramModel Pack()
    {
        ILookup<int, int> children =
            Enumerable.Range(1, _grams.Count - 1).Where(n => _grams[n].IsKept).ToLookup(n => _grams[n].Parent);
        List<int> nodes = [0];
        List<int> firstChild = [];
        List<byte> backoffCosts = [];
        for (int at = 0; at < nodes.Count; at++)
        {
            firstChild.Add(nodes.Count);
            double left = 1;
            double leftBelow = 1;
            foreach (int child in children[nodes[at]].OrderBy(child => _grams[child].Symbol))
            {
                nodes.Add(child);
                left -= _grams[child].Probability;
                leftBelow -= _grams[_grams[child].Suffix].Probability;
            }

            backoffCosts.Add(left > 0 && leftBelow > 0 ? Quantize(Math.Log(leftBelow / left)) : (byte)0);
        }

        return new NGramModel(
            [.. firstChild, nodes.Count],
            [.. nodes.Select(node => _grams[node].Symbol)],
            [.. nodes.Select(node => Quantize(-Math.Log(_grams[node].Probability)))],
            [.. backoffCosts]);
    }

    private sealed record Gram(int Parent, int Symbol, int Suffix, int Length, bool StartsSequence)
    {
        public int Occurrences { get; set; }

        public int LeftContexts { get; set; }

        public double Probability { get; set; } = 1;

        public double Gain { get; set; }

        public bool IsKept { get; set; }
    }
}
