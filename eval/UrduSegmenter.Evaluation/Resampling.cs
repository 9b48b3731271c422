namespace UrduSegmenter.Evaluation;

/// <summary>Counts that add up over sentences. A figure is the quotient of their sums.</summary>
internal readonly record struct Ratio(long Numerator, long Denominator)
{
    public double Value => (double)Numerator / Math.Max(Denominator, 1);

    public static Ratio operator +(Ratio a, Ratio b) => new(a.Numerator + b.Numerator, a.Denominator + b.Denominator);
}

/// <summary>A figure, how far it can be trusted, and how it differs from a second system's.</summary>
internal sealed record Estimate(string Name, double Value, (double Low, double High) Interval, Difference? Difference)
{
    public string Label => Name is Scores.RestoredName or Scores.FalseSpacesName ? Name : $"{Name} F1";
}

/// <summary>
/// Confidence intervals and paired tests. Sentences are the units, since the errors within one are not independent.
/// The seed is fixed, so the same files give the same report.
/// </summary>
internal static class Resampling
{
    public const int Rounds = 1000;

    /// <summary>With fewer sentences than this, a bootstrap's intervals are too narrow.</summary>
    public const int EnoughSentences = 30;

    private const int Seed = 1;

    // A 95% interval leaves out this many rounds at each end.
    private const int Tail = Rounds / 40;

    /// <summary>Estimates a figure from each sentence's counts, and those of a second system if there is one.</summary>
    public static Estimate Estimate(string name, Ratio[] sentences, Ratio[]? other)
    {
        var (value, rounds) = (Total(sentences), Bootstrap(sentences));
        if (other is null)
        {
            return new Estimate(name, value, IntervalOf(rounds), null);
        }

        var differences = rounds.Zip(Bootstrap(other), (ours, theirs) => ours - theirs);
        var difference = new Difference(value - Total(other), IntervalOf(differences), PValue(sentences, other));
        return new Estimate(name, value, IntervalOf(rounds), difference);
    }

    private static double Total(Ratio[] sentences) => sentences.Aggregate(default(Ratio), (a, b) => a + b).Value;

    // Every call draws the same sentences, which is what pairs two systems' rounds.
    private static double[] Bootstrap(Ratio[] sentences)
    {
        var (random, rounds) = (new Random(Seed), new double[Rounds]);
        for (var round = 0; round < Rounds; round++)
        {
            var sum = default(Ratio);
            for (var drawn = 0; drawn < sentences.Length; drawn++)
            {
                sum += sentences[random.Next(sentences.Length)];
            }

            rounds[round] = sum.Value;
        }

        return rounds;
    }

    private static (double Low, double High) IntervalOf(IEnumerable<double> rounds)
    {
        double[] sorted = [.. rounds.Order()];
        return (sorted[Tail], sorted[^(Tail + 1)]);
    }

    // If the systems are equally good, swapping their outputs for any sentences leaves a difference as large.
    private static double PValue(Ratio[] one, Ratio[] other)
    {
        const double Rounding = 1e-9;
        var (random, observed) = (new Random(Seed), Math.Abs(Total(one) - Total(other)));

        // What was observed counts as the first round, so the chance is never 0.
        var asLarge = 1;
        for (var round = 1; round < Rounds; round++)
        {
            Ratio a = default, b = default;
            for (var at = 0; at < one.Length; at++)
            {
                (a, b) = random.Next(2) == 0 ? (a + one[at], b + other[at]) : (a + other[at], b + one[at]);
            }

            asLarge += Math.Abs(a.Value - b.Value) >= observed - Rounding ? 1 : 0;
        }

        return (double)asLarge / Rounds;
    }
}
