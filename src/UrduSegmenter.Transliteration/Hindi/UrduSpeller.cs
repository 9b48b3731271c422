using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Transliteration.Hindi;

/// <summary>
/// Chooses a Hindi word's Urdu spellings. Sound does not tell which of Urdu's letters for s, z, t or h a word has, so a
/// pair model proposes departures from the <see cref="UrduDraft"/>, and the Urdu word list judges them.
/// </summary>
internal sealed class UrduSpeller(PairModel departures, WordTrie words)
{
    public const string Kind = "hindi-urdu";
    public const int Version = 1;

    private const int MaxListed = 16;
    private const int MaxUnlisted = 6;

    // Longer than any listed word.
    private const int MaxDraftLength = 80;

    // Chosen on a held-out third of the training pairs.
    private const double FrequencyWeight = 0.9;
    private const double UnlistedCost = 3;
    private const double RegularBonus = 1.5;
    private const double MaxRegularGap = 7;

    // Training is rich in irregular names, so a departure that no listed word bears out is trusted less.
    private const double UnlistedDepartureCost = 2;

    private static readonly Lazy<UrduSpeller> Embedded = new(() =>
    {
        using BinaryReader reader = ModelContainer.OpenResource("hindi.urdu.model", Kind, Version);
        return new UrduSpeller(PairModel.Read(reader), UrduWords.Trie);
    });

    public static UrduSpeller Default => Embedded.Value;

    /// <summary>Gives a Devanagari word's spellings, best first. A word of stray marks has none.</summary>
    public List<Candidate> Spell(string word)
    {
        string draft = UrduDraft.Of(word);
        string regular = UrduDraft.WithoutHints(draft);
        if (regular.Length == 0 || draft.Length > MaxDraftLength)
        {
            return regular.Length == 0 ? [] : [new Candidate(regular, 0)];
        }

        Candidate[] proposed =
        [
            .. departures.Forward.Decode(draft, MaxUnlisted, width: 12),
            .. departures.Forward.Decode(draft, MaxListed, words, width: 32, margin: 12),
        ];

        // The rules can spell what the model has never seen, so their spelling is never far behind.
        double regularCost = proposed.Where(candidate => candidate.Text == regular).Select(candidate => candidate.Cost)
            .Append(proposed.Select(candidate => candidate.Cost).DefaultIfEmpty().Min() + MaxRegularGap).Min();
        return [.. proposed.Where(candidate => candidate.Text.Length > 0 && candidate.Text != regular)
            .DistinctBy(candidate => candidate.Text)
            .Select(candidate => candidate with { Cost = CostOf(candidate, UnlistedCost + UnlistedDepartureCost) })
            .Append(new Candidate(regular, CostOf(new Candidate(regular, regularCost), UnlistedCost) - RegularBonus))
            .OrderBy(candidate => candidate.Cost)];
    }

    // The pair model's cost holds its own guess at how likely the Urdu letters are. For a listed word, the word's
    // frequency replaces that guess, so that rare letters do not count against a common word.
    private double CostOf(Candidate proposed, double unlistedCost)
    {
        double unlisted = proposed.Cost + unlistedCost;
        if (words.Find(proposed.Text) is not (>= 0 and int listed))
        {
            return unlisted;
        }

        double guess = departures.Backward.Decode(proposed.Text, 1, width: 6) is [var likeliest]
            ? likeliest.Cost
            : proposed.Cost;
        return Math.Min(unlisted, proposed.Cost + (FrequencyWeight * (words.CostOf(listed) - guess)));
    }
}
