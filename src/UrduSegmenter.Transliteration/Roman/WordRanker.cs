using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Ranks the Urdu words for a Roman word that has no context.</summary>
internal static class WordRanker
{
    // The weights were fitted on a dictionary, where each word counts once; people type the commonest words far more.
    private const float CommonBelow = 10;
    private const float CommonWeight = 0.5f;
    private const float TypedWeight = 0.25f;

    // Words glued by mistake are all rarer than this, which is about one word in twenty thousand.
    private const float DoubtfulFrom = 10;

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
    /// Whether the best single word is so rare, or the spelling so bare, that several words may be meant.
    /// </summary>
    public static bool IsDoubtful(string roman, Candidate best, WordTrie words) => ChatSpellings.Find(roman).Length == 0
        && (BigramModel.CostAlone(words, words.Find(best.Text)) > DoubtfulFrom || !roman.Any("aeiouy".Contains));

    /// <summary>Ranks the best reading as several words (karenge) or as letters (BBC) among the single words.</summary>
    public static Candidate[] AddPhrases(string typed, Candidate[] words, PhraseFinder finder)
    {
        string roman = RomanLetters.Fold(typed);
        Phrase[] phrases = [.. finder.ForWord(roman).Concat(typed.Any(char.IsLower) ? [] : finder.Abbreviated(roman))
            .OrderBy(finder.CostAlone)];
        if (!phrases[0].Text.Contains(' '))
        {
            return words;
        }

        double lead = phrases.Where(p => !p.Text.Contains(' ')).Select(finder.CostAlone).DefaultIfEmpty(float.MaxValue)
            .Min() - finder.CostAlone(phrases[0]);
        var phrase = new Candidate(phrases[0].Text, words[0].Cost + Math.Max(PhraseLead - lead, -PhraseLead));
        return [.. words.Append(phrase).OrderBy(candidate => candidate.Cost)];
    }

    private static float Cost(in Reading reading, float[] weights) =>
        reading.Weigh(weights)
        - (CommonWeight * Math.Max(CommonBelow - reading.WordCost, 0))
        - (TypedWeight * reading.TypedGain);
}
