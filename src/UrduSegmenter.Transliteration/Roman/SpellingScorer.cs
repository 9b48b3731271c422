using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>The models that judge how well a Roman spelling fits an Urdu word.</summary>
/// <param name="Pairs">The joint model, with Urdu as its source. It proposes the candidates in both directions.</param>
/// <param name="ToRoman">P(Roman | Urdu).</param>
/// <param name="ToUrdu">P(Urdu | Roman).</param>
/// <param name="TrainedLetters">The Urdu side of the training pairs: the prior within the models above.</param>
/// <param name="ListedLetters">The word list: a better prior for words outside it.</param>
/// <param name="TypedByRoman">Each typed spelling's Urdu words, with how many people typed it so.</param>
internal sealed record SpellingScorer(
    PairModel Pairs,
    PieceNetwork ToRoman,
    PieceNetwork ToUrdu,
    LetterModel TrainedLetters,
    LetterModel ListedLetters,
    SortedTable TypedByRoman)
{
    /// <summary>Stands in for the infinite cost of a pair that a model cannot align.</summary>
    public const float MaxCost = 30;

    // Smoothing of typed counts: the network is a prior worth this many typists, and each count is discounted.
    private const double NetworkTypists = 10;
    private const double TypistDiscount = 0.7;

    public static SpellingScorer Read(BinaryReader reader) => new(
        PairModel.Read(reader),
        PieceNetwork.Read(reader),
        PieceNetwork.Read(reader),
        LetterModel.Read(reader),
        LetterModel.Read(reader),
        SortedTable.Read(reader));

    public void Write(BinaryWriter writer)
    {
        Pairs.Write(writer);
        ToRoman.Write(writer);
        ToUrdu.Write(writer);
        TrainedLetters.Write(writer);
        ListedLetters.Write(writer);
        TypedByRoman.Write(writer);
    }

    /// <summary>Gathers the cheap evidence on a candidate of the pair model.</summary>
    public Reading Describe(Candidate candidate, WordTrie words)
    {
        int word = words.Find(candidate.Text);
        return new Reading(
            candidate.Text,
            word,
            word < 0 ? Reading.UnlistedCost : words.CostOf(word),
            (float)candidate.Cost,
            TrainedLetters.Cost(candidate.Text),
            ListedLetters.Cost(candidate.Text));
    }

    /// <summary>Gathers the cheap evidence on a word that the pair model did not propose.</summary>
    public Reading Describe(string roman, string urdu, WordTrie words)
    {
        double joint = Math.Min(Pairs.Backward.Score(roman, urdu), TrainedLetters.Cost(urdu) + MaxCost);
        return Describe(new Candidate(urdu, joint), words);
    }

    /// <summary>Adds the evidence of the networks, which are slow, and of the people who typed the spelling.</summary>
    public Reading Complete(string roman, Reading reading, List<(string Value, int Count)> typed)
    {
        float toRoman = (float)Math.Min(ToRoman.Cost(reading.Text, roman), MaxCost);
        int typists = typed.Find(row => row.Value == reading.Text).Count;
        double share = Math.Max(typists - TypistDiscount, 0) / NetworkTypists;
        return reading with
        {
            ToRoman = toRoman,
            ToUrdu = (float)Math.Min(ToUrdu.Cost(roman, reading.Text), MaxCost),
            TypedGain = (float)Math.Log(1 + (share * Math.Exp(toRoman))),
        };
    }

    /// <summary>Spells out a string that is too long to be a word, by a narrow search.</summary>
    public Candidate SpellOut(string roman) =>
        Pairs.Backward.Decode(roman, 1, width: 3, margin: 4).FirstOrDefault(c => c.Text.Length > 0, new(roman, 0));
}
