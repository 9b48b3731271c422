using UrduSegmenter.Transliteration.English;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Ranks the Urdu words for a Roman word that has no context.</summary>
internal static class WordRanker
{
    // The weights were fitted on a dictionary, where each word counts once; people type the commonest words far more.
    private const float CommonBelow = 10;
    private const float CommonWeight = 0.5f;
    private const float TypedWeight = 0.25f;

    // The cost of an English spelling, against 0 for all the dictionary's words together: for a word that is English,
    // and for one that may be.
    private const float EnglishCost = 0.5f;
    private const float EitherCost = 2;

    // How much better than every single word a phrase must be, to come first.
    private const float PhraseLead = 2;

    // A listed chat spelling costs this much less than the next candidate.
    private const float ChatLead = 2;

    /// <summary>Gives the candidates, best first, each with the negative log of its share of the probability.</summary>
    public static Candidate[] Rank(string roman, Reading[] readings, float[] weights)
    {
        Candidate[] learned = [.. readings.Select(reading => new Candidate(reading.Text, Cost(reading, weights)))];
        double least = learned.Min(candidate => candidate.Cost);
        string[] chat = ChatSpellings.Find(roman);
        Candidate[] ranked =
        [
            .. chat.Select((text, rank) => new Candidate(text, least - (ChatLead * (chat.Length - rank))))
                .Concat(learned).OrderBy(candidate => candidate.Cost).DistinctBy(candidate => candidate.Text),
        ];
        double shift = Math.Log(ranked.Sum(candidate => Math.Exp(ranked[0].Cost - candidate.Cost))) - ranked[0].Cost;
        return Array.ConvertAll(ranked, candidate => candidate with { Cost = candidate.Cost + shift });
    }

    /// <summary>
    /// Adds what a dictionary of single Urdu words does not know: English, acronyms and readings as several words.
    /// </summary>
    /// <param name="typed">The word as it was typed.</param>
    /// <param name="words">Its candidates from <see cref="Rank"/>.</param>
    /// <param name="finder">Gives its readings in running text.</param>
    public static Candidate[] AddPhrases(string typed, Candidate[] words, PhraseFinder finder)
    {
        string roman = RomanLetters.Fold(typed);
        List<Candidate> ranked = [.. words.Where(word => !RomanLetters.LosesPart(roman, word.Text))];
        if (EnglishLexicon.Default.Find(roman) is { Language: not WordLanguage.Urdu } english)
        {
            float cost = english.Language == WordLanguage.English ? EnglishCost : EitherCost;
            ranked.AddRange(WordPhrases.SpellingsOf(english).Select(loan => loan with { Cost = loan.Cost + cost }));
        }

        ranked = Sum(ranked.Count > 0 ? ranked : words);
        Phrase[] phrases =
        [
            .. finder.ForWord(roman).Concat(SentenceReader.AsAcronym(typed, roman, isShouted: false))
                .OrderBy(phrase => phrase.CostAlone),
        ];
        if (Expressions.Match([roman]) is (string expression, _))
        {
            ranked.Add(new Candidate(expression, ranked[0].Cost - PhraseLead));
        }
        else if (EverydayWords.Find(roman).Exists(word => word.Text == phrases[0].Text))
        {
            ranked.Add(new Candidate(phrases[0].Text, ranked[0].Cost - PhraseLead));
        }
        else if (phrases[0].Text.Contains(' '))
        {
            float single = phrases.FirstOrDefault(phrase => !phrase.Text.Contains(' '))?.CostAlone ?? float.MaxValue;
            double behind = Math.Max(PhraseLead - (single - phrases[0].CostAlone), -PhraseLead);
            ranked.Add(new Candidate(phrases[0].Text, ranked[0].Cost + behind));
        }

        return [.. Sum(ranked)];
    }

    /// <summary>Adds up the probabilities of equal texts, and gives each its share of all, best first.</summary>
    public static List<Candidate> Sum(IReadOnlyCollection<Candidate> candidates)
    {
        double least = candidates.Min(candidate => candidate.Cost);
        double total = candidates.Sum(Odds);
        return
        [
            .. candidates.GroupBy(candidate => candidate.Text)
                .Select(same => new Candidate(same.Key, Math.Log(total / same.Sum(Odds))))
                .OrderBy(candidate => candidate.Cost),
        ];

        // The bound keeps every cost finite.
        double Odds(Candidate candidate) => Math.Exp(Math.Max(least - candidate.Cost, -100));
    }

    private static float Cost(in Reading reading, float[] weights) =>
        reading.Weigh(weights)
        - (CommonWeight * Math.Max(CommonBelow - reading.WordCost, 0))
        - (TypedWeight * reading.TypedGain);
}
