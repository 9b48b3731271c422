using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Finds the Urdu words that one lower-case Roman word may stand for.</summary>
internal sealed class WordReader(RomanSpellingModel model, WordTrie words)
{
    /// <summary>No word is longer, so anything longer is only spelled out, by a narrow search.</summary>
    public const int MaxWordLength = 32;

    /// <summary>Stands in for the infinite cost of a pair that a model cannot align.</summary>
    public const float MaxCost = 30;

    // The networks are slow, so they see only the best candidates as dictionary entries, and the best as running words.
    private const int Shortlist = 9;
    private const int FrequentShortlist = 4;
    private const float ShortlistMargin = 8;

    // Smoothing of typed counts: the network is a prior worth this many typists, and each count is discounted.
    private const double NetworkTypists = 10;
    private const double TypistDiscount = 0.7;

    // Any spelling fits two words about this many nats worse than one, since word ends are spelled in more ways.
    private const double CuttingAllowance = 1;

    // A lone word is read twice in a row: as a word, and as a phrase.
    private SharedWordCache<Reading[]>? _recent;

    public WordTrie Words => words;

    /// <summary>The likely readings, with all their evidence. There is at least one.</summary>
    public Reading[] Read(string roman) => (_recent ??= new(Search, capacity: 256)).Get(roman);

    /// <summary>A quicker search for the few best listed words, for a guess at where words begin and end.</summary>
    public Reading[] ReadListed(string roman)
    {
        List<(string Value, int Count)> typed = model.TypedByRoman.Find(roman);
        List<Reading> proposed =
            [.. model.Pairs.Backward.Decode(roman, 4, words, width: 6, margin: 6).Select(Describe)];
        return [.. Best(proposed, RunningCost, 2).Select(r => Complete(roman, r, typed))];
    }

    /// <summary>
    /// How much worse a spelling fits two words than the one that they make when glued: cable is not ke bal.
    /// </summary>
    public float CostOfCutting(string roman, string glued, string first, string second)
    {
        double apart = MaxCost;
        for (int cut = 1; cut < roman.Length; cut++)
        {
            double start = model.ToRoman.Cost(first, roman.AsSpan(0, cut));
            apart = start < apart ? Math.Min(apart, start + model.ToRoman.Cost(second, roman.AsSpan(cut))) : apart;
        }

        return (float)Math.Max(apart - model.ToRoman.Cost(glued, roman) - CuttingAllowance, 0);
    }

    /// <summary>The pair model's candidates, in the list and outside it, without the networks' evidence.</summary>
    public List<Reading> Propose(string roman) =>
    [
        .. model.Pairs.Backward.Decode(roman, 16, words, width: 20, margin: 10)
            .Concat(model.Pairs.Backward.Decode(roman, 5, width: 8, margin: 7))
            .Where(c => c.Text.Length > 0).DistinctBy(c => c.Text).Select(Describe),
    ];

    private Reading[] Search(string roman)
    {
        if (roman.Length > MaxWordLength)
        {
            return [Describe(model.Pairs.Backward.Decode(roman, 1, width: 3, margin: 4)
                .FirstOrDefault(c => c.Text.Length > 0, new(roman, 0)))];
        }

        List<(string Value, int Count)> typed = model.TypedByRoman.Find(roman);
        List<Reading> proposed = Propose(roman);
        IEnumerable<Reading> shortlist = Best(proposed, r => r.Weigh(model.RoughWeights), Shortlist)
            .Concat(Best(proposed, RunningCost, FrequentShortlist))
            .Concat(typed.Select(row => proposed.Find(r => r.Text == row.Value) is { Text: not null } found
                ? found
                : Describe(roman, row.Value)));
        Reading[] readings = [.. shortlist.DistinctBy(r => r.Text).Select(r => Complete(roman, r, typed))];
        return readings.Length > 0 ? readings : [Describe(new Candidate(roman, 0))];
    }

    private static float RunningCost(Reading reading) =>
        reading.Joint - (reading.TrainedLetters / 2) + reading.WordCost;

    private static IEnumerable<Reading> Best(List<Reading> readings, Func<Reading, float> cost, int count)
    {
        (Reading Reading, float Cost)[] ranked = [.. readings.Select(r => (r, Cost: cost(r))).OrderBy(r => r.Cost)];
        return ranked.Take(count).TakeWhile(r => r.Cost < ranked[0].Cost + ShortlistMargin).Select(r => r.Reading);
    }

    private Reading Describe(string roman, string urdu) =>
        Describe(new Candidate(
            urdu, Math.Min(model.Pairs.Backward.Score(roman, urdu), model.TrainedLetters.Cost(urdu) + MaxCost)));

    private Reading Describe(Candidate candidate)
    {
        int word = words.Find(candidate.Text);
        return new Reading(
            candidate.Text,
            word,
            word < 0 ? Reading.UnlistedCost : words.CostOf(word),
            (float)candidate.Cost,
            model.TrainedLetters.Cost(candidate.Text),
            model.ListedLetters.Cost(candidate.Text));
    }

    private Reading Complete(string roman, Reading reading, List<(string Value, int Count)> typed)
    {
        float toRoman = (float)Math.Min(model.ToRoman.Cost(reading.Text, roman), MaxCost);
        int typists = typed.Find(row => row.Value == reading.Text).Count;
        double share = Math.Max(typists - TypistDiscount, 0) / NetworkTypists;
        return reading with
        {
            ToRoman = toRoman,
            ToUrdu = (float)Math.Min(model.ToUrdu.Cost(roman, reading.Text), MaxCost),
            TypedGain = (float)Math.Log(1 + (share * Math.Exp(toRoman))),
        };
    }
}
