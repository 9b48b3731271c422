using UrduSegmenter.Lucene.Terms;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>An Urdu word that a Roman or Devanagari one may stand for.</summary>
/// <param name="Word">Its normalized spelling.</param>
/// <param name="Weight">Up to 1, for the word that is likeliest to be spelled so.</param>
/// <param name="Frequency">
/// In how many documents it must be taken to occur, for its rarity to be the evidence that it gives.
/// </param>
internal sealed record SoundAlike(string Word, float Weight, int Frequency);

/// <summary>
/// Chooses among the transliterator's spellings of a word and the index's own words with its sound key, which bring
/// in the names that no word list has.
/// </summary>
internal static class SoundAlikes
{
    /// <summary>How many spellings to ask of the transliterator.</summary>
    public const int Proposed = 8;

    private const int MostKept = 8;
    private const int MostScoredForKey = 64;

    // In nats: how much less likely a word may be to be spelled so than the transliterator's choice is.
    private const double Margin = 4;

    // Just enough to break ties where an index is too small for frequencies to.
    private const double WeightPerNat = 0.02;

    public static List<SoundAlike> Find(string word, List<Candidate> proposed, FieldExpander index, WordSet stopWords)
    {
        Func<Candidate, double> costOf = candidate => candidate.Cost;
        IEnumerable<Candidate> candidates = proposed;
        if (UrduSpellings.IsRoman(word))
        {
            string roman = UrduSpellings.WithoutApostrophes(word);
            costOf = candidate => RomanWords.GetSpellingCost(roman, candidate.Text);
            candidates = candidates.Concat(SoundTerms.KeysOfRoman(roman).SelectMany(key => index.WordsWithKey(key)
                .Where(held => held.Word.Length <= roman.Length + 2).OrderByDescending(held => held.Frequency)
                .Take(MostScoredForKey)
                .Select(held => new Candidate(held.Word, 0))));
        }

        // The index lacks the stop words, which are in most documents and so explain a spelling well.
        int FrequencyOf(string urdu) =>
            stopWords.Contains(urdu) ? (index.DocumentCount + 1) / 2 : index.FrequencyOfWord(urdu);

        double limit = proposed.Take(1).Select(costOf).FirstOrDefault(double.PositiveInfinity) + Margin;
        var held = candidates.Select(candidate => (Candidate: candidate, Word: UrduSpellings.Joined(candidate.Text)))
            .DistinctBy(found => found.Word)
            .Select(found => (found.Candidate, found.Word, Frequency: FrequencyOf(found.Word)))
            .Where(found => found.Frequency > 0)
            .Select(found => (found.Word, found.Frequency, Cost: costOf(found.Candidate)))
            .Where(found => found.Cost < limit)
            .ToList();
        if (held.Count == 0)
        {
            return [];
        }

        // A document with the word w makes the typed spelling P(spelling | w) / P(spelling) times as likely. That is
        // w's inverse document frequency, had w all its rivals' documents too, each by how well it explains the
        // spelling.
        double lowest = held.Min(found => found.Cost);
        double explained = held.Sum(found => found.Frequency * Math.Exp(lowest - found.Cost));
        return
        [
            .. held.Where(found => !stopWords.Contains(found.Word)).OrderBy(found => found.Cost).Take(MostKept)
            .Select(found => new SoundAlike(
                found.Word,
                (float)Math.Exp(WeightPerNat * (lowest - found.Cost)),
                (int)Math.Min(index.DocumentCount, Math.Round(explained * Math.Exp(found.Cost - lowest))))),
        ];
    }
}
