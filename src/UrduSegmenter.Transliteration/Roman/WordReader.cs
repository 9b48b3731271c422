using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Finds the Urdu words that one lower-case Roman word may stand for, as a dictionary would.</summary>
internal sealed class WordReader(RomanSpellingModel model, WordTrie words)
{
    /// <summary>No word is longer, so anything longer is only spelled out.</summary>
    public const int MaxWordLength = 32;

    // The networks see only the best candidates as dictionary entries, and the best as running words.
    private const int Shortlist = 9;
    private const int FrequentShortlist = 4;
    private const float ShortlistMargin = 8;

    private readonly SpellingScorer _scorer = model.Scorer;

    /// <summary>The likely readings, with all their evidence. There is at least one.</summary>
    public Reading[] Read(string roman)
    {
        if (roman.Length > MaxWordLength)
        {
            return [_scorer.Describe(_scorer.SpellOut(roman), words)];
        }

        List<(string Value, int Count)> typed = _scorer.TypedByRoman.Find(roman);
        List<Reading> proposed = Propose(roman);
        IEnumerable<Reading> shortlist = Best(proposed, r => r.Weigh(model.RoughWeights), Shortlist)
            .Concat(Best(proposed, r => r.RunningCost, FrequentShortlist))
            .Concat(typed.Select(row => proposed.Find(r => r.Text == row.Value) is { Text: not null } found
                ? found
                : _scorer.Describe(roman, row.Value, words)));
        Reading[] readings = [.. shortlist.DistinctBy(r => r.Text).Select(r => _scorer.Complete(roman, r, typed))];
        return readings.Length > 0 ? readings : [_scorer.Describe(new Candidate(roman, 0), words)];
    }

    /// <summary>The pair model's candidates, in the list and outside it, without the networks' evidence.</summary>
    public List<Reading> Propose(string roman) =>
    [
        .. _scorer.Pairs.Backward.Decode(roman, 16, words, width: 20, margin: 10)
            .Concat(_scorer.Pairs.Backward.Decode(roman, 5, width: 8, margin: 7))
            .Where(c => c.Text.Length > 0).DistinctBy(c => c.Text).Select(c => _scorer.Describe(c, words)),
    ];

    private static IEnumerable<Reading> Best(List<Reading> readings, Func<Reading, float> cost, int count)
    {
        (Reading Reading, float Cost)[] ranked = [.. readings.Select(r => (r, Cost: cost(r))).OrderBy(r => r.Cost)];
        return ranked.Take(count).TakeWhile(r => r.Cost < ranked[0].Cost + ShortlistMargin).Select(r => r.Reading);
    }
}
