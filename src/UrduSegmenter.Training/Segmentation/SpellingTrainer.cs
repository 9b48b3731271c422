using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>Estimates letter trigrams from a list of words, with Witten-Bell smoothing.</summary>
internal static class SpellingTrainer
{
    private const int Radix = Letters.Radix;

    public static SpellingModel Train(IEnumerable<byte[]> words)
    {
        var trigrams = new double[SpellingModel.Size];
        double[] bigrams = new double[Radix * Radix], unigrams = new double[Radix];
        foreach (byte[] word in words)
        {
            int first = Letters.None, second = Letters.None;
            foreach (byte letter in word.Append(Letters.None))
            {
                trigrams[SpellingModel.IndexOf(first, second, letter)]++;
                bigrams[(second * Radix) + letter]++;
                unigrams[letter]++;
                (first, second) = (second, letter);
            }
        }

        Smooth(unigrams, [.. Enumerable.Repeat(1.0 / Radix, Radix)]);
        var costs = new byte[SpellingModel.Size];
        for (int second = 0; second < Radix; second++)
        {
            Span<double> shorter = bigrams.AsSpan(second * Radix, Radix);
            Smooth(shorter, unigrams);
            for (int first = 0; first < Radix; first++)
            {
                int at = SpellingModel.IndexOf(first, second, 0);
                Smooth(trigrams.AsSpan(at, Radix), shorter);
                for (int letter = 0; letter < Radix; letter++)
                {
                    // Other languages' letters are never trained on, and are no reason to cut their words.
                    bool foreign = first == Letters.Other || second == Letters.Other || letter == Letters.Other;
                    costs[at + letter] = (byte)Math.Min(
                        foreign ? Cost.Of(unigrams[letter] + 0.02) : Cost.Of(trigrams[at + letter]), 16 * Cost.Nat);
                }
            }
        }

        return new(Section<byte>.CopyOf(costs));
    }

    private static void Smooth(Span<double> counts, ReadOnlySpan<double> fallback)
    {
        double total = 0, reserve = 1;
        foreach (double count in counts)
        {
            total += count;
            reserve += count > 0 ? 1 : 0;
        }

        for (int i = 0; i < counts.Length; i++)
        {
            counts[i] = (counts[i] + (reserve * fallback[i])) / (total + reserve);
        }
    }
}
