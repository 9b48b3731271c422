using UrduSegmenter.Transliteration.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Finds the Urdu words that one lower-case Roman word may stand for.</summary>
internal sealed class WordReader(SpellingModel model, WordTrie words)
{
    /// <summary>No word is longer, so anything longer is only spelled out, by a narrow search.</summary>
    public const int MaxWordLength = 32;

    public static int ListedCount = 16, ListedWidth = 20, UnlistedCount = 5, UnlistedWidth = 8, Shortlist = 8, FrequentShortlist = 4;
    public static float ListedMargin = 10, UnlistedMargin = 7, ShortlistMargin = 7, Prior = 10;

    private const float MaxNetworkCost = 30;

    public SpellingModel Model => model;

    public WordTrie Words => words;

    /// <summary>The likely readings, with all their evidence. There is at least one.</summary>
    public Reading[] Read(string roman)
    {
        if (roman.Length > MaxWordLength)
        {
            return [Describe(model.Pairs.Backward.Decode(roman, 1, width: 3, margin: 4).FirstOrDefault(c => c.Text.Length > 0, new(roman, 0)))];
        }

        List<(string Value, int Count)> typed = model.TypedByRoman.Find(roman);
        List<Reading> proposed = Propose(roman);
        IEnumerable<Reading> shortlist = Best(proposed, r => r.Weigh(model.RoughWeights), Shortlist)
            .Concat(Best(proposed, r => r.Joint - (r.TrainedLetters / 2) + r.WordCost, FrequentShortlist))
            .Concat(typed.Select(row => proposed.Find(r => r.Text == row.Value) is { Text: not null } found ? found : Describe(roman, row.Value)));
        Reading[] readings = [.. shortlist.DistinctBy(r => r.Text).Select(r => Complete(roman, r, typed))];
        return readings.Length > 0 ? readings : [Describe(new Candidate(roman, 0))];
    }

    /// <summary>A quicker search for the few best listed words, for a guess at where words begin and end.</summary>
    public Reading[] ReadListed(string roman)
    {
        List<(string Value, int Count)> typed = model.TypedByRoman.Find(roman);
        List<Reading> proposed = [.. model.Pairs.Backward.Decode(roman, 4, words, width: 6, margin: 6).Select(Describe)];
        return [.. Best(proposed, r => r.Joint - (r.TrainedLetters / 2) + r.WordCost, 2).Select(r => Complete(roman, r, typed))];
    }

    /// <summary>The pair model's candidates, in the list and outside it, without the networks' evidence.</summary>
    public List<Reading> Propose(string roman) =>
    [
        .. model.Pairs.Backward.Decode(roman, ListedCount, words, ListedWidth, ListedMargin)
            .Concat(model.Pairs.Backward.Decode(roman, UnlistedCount, null, UnlistedWidth, UnlistedMargin))
            .Where(c => c.Text.Length > 0).DistinctBy(c => c.Text).Select(Describe),
    ];

    private static IEnumerable<Reading> Best(List<Reading> readings, Func<Reading, float> cost, int count)
    {
        (Reading Reading, float Cost)[] ranked = [.. readings.Select(r => (r, Cost: cost(r))).OrderBy(r => r.Cost)];
        return ranked.Take(count).TakeWhile(r => r.Cost < ranked[0].Cost + ShortlistMargin).Select(r => r.Reading);
    }

    private Reading Describe(string roman, string urdu) =>
        Describe(new Candidate(urdu, Math.Min(model.Pairs.Backward.Score(roman, urdu), model.TrainedLetters.Cost(urdu) + MaxNetworkCost)));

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
        float toRoman = (float)Math.Min(model.ToRoman.Cost(reading.Text, roman), MaxNetworkCost);
        int typists = typed.Find(row => row.Value == reading.Text).Count;

        // A lone typist may have slipped, so the first counts for less.
        double share = Math.Max(typists - 0.7, 0) / Prior;
        return reading with
        {
            ToRoman = toRoman,
            ToUrdu = (float)Math.Min(model.ToUrdu.Cost(roman, reading.Text), MaxNetworkCost),
            TypedGain = (float)Math.Log(1 + (share * Math.Exp(toRoman))),
        };
    }
}
