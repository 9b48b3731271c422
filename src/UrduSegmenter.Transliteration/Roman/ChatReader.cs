using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>
/// Finds the Urdu words for a Roman word of running text, where common words abound and vowels are dropped. Each has
/// the cost -ln P(Roman | Urdu): how likely the word is, its context says.
/// </summary>
internal sealed class ChatReader(SpellingScorer scorer, WordTrie words, BigramModel bigrams)
{
    public const string Kind = "roman-chat";
    public const int Version = 1;

    /// <summary>The shortest half of a word that is cut in two.</summary>
    public const int MinHalfLength = 2;

    // At most this many candidates are kept, within this many nats of the best by rough cost.
    private const int Shortlist = 6;
    private const float ShortlistMargin = 6;

    // The networks are slow, so they judge only rivals: several candidates within this many nats of the best.
    private const float RivalMargin = 3;

    // A candidate that is no rival costs this much more, lest it win on a kind estimate.
    private const float Unjudged = 3;

    // How many partial words the search keeps. With 14, one word in 700 more is wrong.
    private const int BeamWidth = 24;

    // Words outside the list are sought only where the best listed one is rarer than this.
    private const float DoubtfulFrom = 10;

    // The same limits for the readings that are returned.
    private const int MaxReadings = 6;
    private const float Margin = 8;

    // Any spelling fits two words about this many nats worse than one, since word ends are spelled in more ways.
    private const double CuttingAllowance = 1;

    private static readonly Lazy<ChatReader> Loaded = new(() => new(
        SpellingScorer.Read(ModelContainer.OpenResource("roman.chat.model", Kind, Version)),
        UrduWords.Trie,
        BigramModel.Default));

    public static ChatReader Default => Loaded.Value;

    /// <summary>The likely readings of a folded word, best first. There is at least one; it may be two words.</summary>
    public Candidate[] Read(string roman)
    {
        Reading[] readings = roman.Length > WordReader.MaxWordLength ? [] : Search(roman);
        if (readings.Length == 0)
        {
            return [new Candidate(scorer.SpellOut(roman).Text, SpellingScorer.MaxCost)];
        }

        float romanCost = readings.Min(reading => reading.Joint);
        var found = new List<(Candidate Candidate, double Rank)>();
        foreach (Reading reading in readings)
        {
            float cost = SentenceWeights.Spelling(roman, reading, romanCost);
            found.Add((new Candidate(reading.Text, SpellingTable.Round(cost)), cost + reading.WordCost));
        }

        double limit = found.Min(entry => entry.Rank) + Margin;
        for (int at = 0; at < readings.Length; at++)
        {
            if (found[at].Rank <= limit && Respace(roman, readings[at]) is (Candidate spaced, float rarity))
            {
                double cost = found[at].Candidate.Cost + spaced.Cost;
                found.Add((new Candidate(spaced.Text, SpellingTable.Round(cost)), cost + rarity));
            }
        }

        limit = found.Min(entry => entry.Rank) + Margin;
        return
        [
            .. found.Where(entry => entry.Rank <= limit).OrderBy(entry => entry.Rank).Take(MaxReadings)
                .Select(entry => entry.Candidate),
        ];
    }

    /// <summary>The likeliest Roman spellings of an Urdu word, by the pair model.</summary>
    public IEnumerable<string> Spell(string urdu, int count) =>
        scorer.Pairs.Forward.Decode(urdu, count, width: 12).Select(candidate => candidate.Text);

    /// <summary>-ln P(Roman | Urdu), by one network alone.</summary>
    private float QuickCost(ReadOnlySpan<char> roman, string urdu) =>
        (float)Math.Min(scorer.ToRoman.Cost(urdu, roman), SpellingScorer.MaxCost);

    private Reading[] Search(string roman)
    {
        PairDecoder decoder = scorer.Pairs.Backward;
        List<Reading> proposed = decoder.Decode(roman, 12, words, width: BeamWidth, margin: 9)
            .ConvertAll(candidate => scorer.Describe(candidate, words));
        if (proposed.Count == 0 || proposed.MinBy(reading => reading.RunningCost).WordCost > DoubtfulFrom)
        {
            proposed.AddRange(decoder.Decode(roman, 3, width: 6, margin: 6)
                .Where(candidate => !proposed.Exists(reading => reading.Text == candidate.Text))
                .Select(candidate => scorer.Describe(candidate, words)));
        }

        List<(string Value, int Count)> typed = scorer.TypedByRoman.Find(roman);
        proposed.AddRange(typed.Where(row => !proposed.Exists(reading => reading.Text == row.Value))
            .Select(row => scorer.Describe(roman, row.Value, words)));
        proposed.RemoveAll(reading => reading.Text.Length == 0 || RomanLetters.LosesPart(roman, reading.Text));
        Reading[] ranked = [.. proposed.OrderBy(reading => reading.RunningCost)];
        float romanCost = ranked.Length == 0 ? 0 : ranked.Min(reading => reading.Joint);
        int rivals = ranked.Take(Shortlist).Count(reading => reading.RunningCost < ranked[0].RunningCost + RivalMargin);
        var readings = new List<Reading>();
        foreach ((int rank, Reading reading) in ranked.Index())
        {
            if ((rivals > 1 && rank < rivals) || typed.Exists(row => row.Value == reading.Text))
            {
                readings.Add(scorer.Complete(roman, reading, typed));
            }
            else if (rank < Shortlist && reading.RunningCost < ranked[0].RunningCost + ShortlistMargin)
            {
                // The pair model's own estimates of what the networks would say.
                readings.Add(reading with
                {
                    ToRoman = reading.Joint - reading.TrainedLetters + (rank == 0 ? 0 : Unjudged),
                    ToUrdu = reading.Joint - romanCost,
                });
            }
        }

        return [.. readings];
    }

    // A word as the two that it was glued from, where those are the commoner form: the corpora have many such typos.
    // Gives them with their extra cost as a spelling, and their rarity.
    private (Candidate Spaced, float Rarity)? Respace(string roman, Reading glued)
    {
        (string First, string Second, float Rarity) best = ("", "", glued.WordCost);
        foreach ((string first, string second, float rarity) in bigrams.FindCuts(glued.Text, MinHalfLength))
        {
            best = rarity < best.Rarity ? (first, second, rarity) : best;
        }

        if (best.First.Length == 0 || EverydayWords.Contains(glued.Text))
        {
            return null;
        }

        // The spelling must fit the two words too: cable is not ke bal.
        float apart = SpellingScorer.MaxCost;
        for (int cut = 1; cut < roman.Length; cut++)
        {
            float start = QuickCost(roman.AsSpan(0, cut), best.First);
            apart = start < apart ? Math.Min(apart, start + QuickCost(roman.AsSpan(cut), best.Second)) : apart;
        }

        // Postpositions and auxiliaries are written apart. Other halves are often a long word that the corpora cut.
        bool isUsual = EverydayWords.Contains(best.Second) && best.Rarity < SentenceWeights.RarestPair;
        double cost = Math.Max(apart - QuickCost(roman, glued.Text) - CuttingAllowance, 0)
            + (isUsual ? 0 : SentenceWeights.Respace);
        return (new Candidate($"{best.First} {best.Second}", cost), best.Rarity);
    }
}
