using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Transliteration.Hindi;

/// <summary>
/// Chooses a Hindi word's Urdu spellings. Sound does not tell which of Urdu's letters for s, z, t or h a word has, so a
/// pair model proposes departures from the <see cref="UrduDraft"/>, and the Urdu word list judges them.
/// </summary>
/// <param name="departures">The pair model, from a draft to a spelling.</param>
/// <param name="letters">A letter model of the spellings that the pair model was trained on.</param>
/// <param name="words">The Urdu word list.</param>
internal sealed class UrduSpeller(PairModel departures, LetterModel letters, WordTrie words)
{
    private const string Kind = "hindi-urdu";
    private const int Version = 2;

    private const int MaxListed = 16;
    private const int MaxUnlisted = 6;

    // Longer than any listed word.
    private const int MaxDraftLength = 80;

    // Chosen on a held-out third of the training pairs.
    private const double FrequencyWeight = 0.9;
    private const double UnlistedCost = 3;
    private const double RegularBonus = 1.5;
    private const double MaxRegularGap = 7;

    // The pair model's cost for a word's letters is about this much above the letter model's.
    private const double LetterCostOffset = 2;

    // Spellings within this many nats of the best are priced again, exactly.
    private const double DoubtMargin = 4;

    // Training is rich in irregular names, so a departure that no listed word bears out is trusted less.
    private const double UnlistedDepartureCost = 2;

    private static readonly Lazy<UrduSpeller> Embedded = new(() =>
    {
        using BinaryReader reader = ModelContainer.OpenResource("hindi.urdu.model", Kind, Version);
        return new UrduSpeller(PairModel.Read(reader), LetterModel.Read(reader), UrduWords.Trie);
    });

    public static UrduSpeller Default => Embedded.Value;

    public byte[] ToBytes() => ModelContainer.Write(Kind, Version, writer =>
    {
        departures.Write(writer);
        letters.Write(writer);
    });

    /// <summary>Gives a Devanagari word's spellings, best first. A word of stray marks has none.</summary>
    public List<Candidate> Spell(string word)
    {
        string draft = UrduDraft.Of(word);
        string regular = UrduDraft.WithoutHints(draft);
        if (regular.Length == 0 || draft.Length > MaxDraftLength)
        {
            return regular.Length == 0 ? [] : [new Candidate(regular, 0)];
        }

        List<Candidate> proposals = Propose(draft, regular);
        List<Candidate> spellings = proposals.ConvertAll(proposal => Price(proposal, regular, exactly: false));

        // An exact price takes a search of its own. Sparing it where the choice is clear saves 3/4 of the time.
        double doubtful = spellings.Min(spelling => spelling.Cost) + DoubtMargin;
        if (spellings.Count(spelling => spelling.Cost < doubtful) > 1)
        {
            for (int i = 0; i < spellings.Count; i++)
            {
                if (spellings[i].Cost < doubtful)
                {
                    spellings[i] = Price(proposals[i], regular, exactly: true);
                }
            }
        }

        return [.. spellings.OrderBy(spelling => spelling.Cost)];
    }

    // The distinct spellings with their costs in the pair model. The regular one comes last.
    private List<Candidate> Propose(string draft, string regular)
    {
        List<Candidate> decoded = departures.Forward.Decode(draft, MaxUnlisted, width: 8, margin: 8);
        decoded.AddRange(departures.Forward.Decode(draft, MaxListed, words, width: 32, margin: 12));

        // The rules can spell what the model has never seen, so their spelling is never far behind.
        double regularCost = (decoded.Count > 0 ? decoded.Min(spelling => spelling.Cost) : 0) + MaxRegularGap;
        var proposals = new List<Candidate>();
        foreach (Candidate spelling in decoded)
        {
            if (spelling.Text == regular)
            {
                regularCost = Math.Min(regularCost, spelling.Cost);
            }
            else if (spelling.Text.Length > 0 && !proposals.Exists(other => other.Text == spelling.Text))
            {
                proposals.Add(spelling);
            }
        }

        proposals.Add(new Candidate(regular, regularCost));
        return proposals;
    }

    // The pair model's cost holds its own guess at how likely the Urdu letters are. For a listed word, the word's
    // frequency replaces that guess, so that rare letters do not count against a common word.
    private Candidate Price(Candidate proposal, string regular, bool exactly)
    {
        bool isRegular = proposal.Text == regular;
        double cost = proposal.Cost + UnlistedCost + (isRegular ? 0 : UnlistedDepartureCost);
        if (words.Find(proposal.Text) is >= 0 and int listed)
        {
            double guess = exactly ? DecodedLetterCost(proposal) : letters.Cost(proposal.Text) + LetterCostOffset;
            cost = Math.Min(cost, proposal.Cost + (FrequencyWeight * (words.CostOf(listed) - guess)));
        }

        return proposal with { Cost = cost - (isRegular ? RegularBonus : 0) };
    }

    private double DecodedLetterCost(Candidate proposal) =>
        departures.Backward.Decode(proposal.Text, 1, width: 6) is [var likeliest] ? likeliest.Cost : proposal.Cost;
}
