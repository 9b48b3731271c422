using UrduSegmenter.Lucene.Terms;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>An Urdu word that a Roman or Devanagari one may stand for.</summary>
/// <param name="Word">Its normalized spelling.</param>
/// <param name="Weight">Up to 1, for the word that is likeliest to be spelled so.</param>
/// <param name="Frequency">In how many documents to take it to be, so that a match scores what it proves.</param>
/// <param name="IsProposed">
/// The transliterator proposed it. A word that only the index showed must not bring in its other inflections, since a
/// segment that lacks the word would not know to look for them.
/// </param>
internal sealed record SoundAlike(string Word, float Weight, int Frequency, bool IsProposed);

/// <summary>
/// Chooses among the transliterator's spellings of a word and the index's own words with its sound key, which bring
/// in the names that no word list has.
/// </summary>
internal static class SoundAlikes
{
    /// <summary>How many spellings to ask of the transliterator.</summary>
    public const int Proposed = 8;

    // A Roman or Devanagari word as typed must outrank its Urdu spellings.
    private const float TypedWeight = 1.25f;

    // Just enough to break ties where an index is too small for frequencies to.
    private const double WeightPerNat = 0.02;

    // Roman spellings write more vowels than Urdu does, so an Urdu word is seldom the longer.
    private const int MostExtraLetters = 2;

    public static bool CanSpell(string word) => UrduSpellings.IsRoman(word) || UrduSpellings.IsDevanagari(word);

    /// <summary>Gives each proposal the cost -ln P(word | proposal), where the word is Roman.</summary>
    /// <param name="word">A Roman or Devanagari word.</param>
    /// <param name="proposed">The transliterator's spellings, with their costs above the best one's.</param>
    /// <param name="ceiling">The most that the best may cost, for words that are not spelled as they sound.</param>
    public static IEnumerable<Candidate> Price(string word, List<Candidate> proposed, double ceiling) =>
        !UrduSpellings.IsRoman(word) ? proposed : proposed.Select(candidate => new Candidate(
            candidate.Text, Math.Min(CostOf(word, candidate.Text), ceiling + candidate.Cost)));

    /// <summary>The likely words that the index holds, the likeliest first.</summary>
    /// <param name="word">A Roman or Devanagari word.</param>
    /// <param name="priced">What <see cref="Price"/> gave.</param>
    /// <param name="listWithKey">
    /// Lists the index's words with a sound key, up to a length; null to leave them out.
    /// </param>
    /// <param name="count">Tells in how many documents a word is.</param>
    /// <param name="field">The index.</param>
    /// <param name="margin">
    /// In nats: how much less likely than the best proposal a word may be to be spelled so.
    /// </param>
    public static List<SoundAlike> Choose(
        string word,
        List<Candidate> priced,
        Func<string, int, IEnumerable<string>>? listWithKey,
        Func<string, int> count,
        IndexedField field,
        double margin)
    {
        var costs = new Dictionary<string, double>(StringComparer.Ordinal);
        priced.ForEach(candidate => costs.TryAdd(UrduSpellings.Joined(candidate.Text), candidate.Cost));
        HashSet<string> proposed = [.. costs.Keys];
        if (listWithKey is not null && priced.Count > 0 && UrduSpellings.IsRoman(word))
        {
            string roman = UrduSpellings.WithoutApostrophes(word);
            foreach (string held in SoundTerms.KeysOfRoman(roman)
                .SelectMany(key => listWithKey(key, roman.Length + MostExtraLetters))
                .Where(held => !costs.ContainsKey(held)))
            {
                costs[held] = CostOf(word, held);
            }
        }

        // The limit depends on the word alone, so every segment of an index makes the same choice.
        double limit = priced.Count > 0 ? priced[0].Cost + margin : 0;
        var likely = costs.Where(found => found.Value < limit)
            .Select(found => (Word: found.Key, Cost: found.Value, Frequency: count(found.Key)))
            .Where(found => found.Frequency > 0)
            .OrderBy(found => found.Cost)
            .ToList();

        // A document with the word w makes the typed spelling P(spelling | w) / P(spelling) times as likely. That is
        // w's inverse document frequency, had w all its rivals' documents too, each by how well it explains the
        // spelling.
        double lowest = likely.Count > 0 ? likely[0].Cost : 0;
        double explained = likely.Sum(found => found.Frequency * Math.Exp(lowest - found.Cost));
        return likely.ConvertAll(found => new SoundAlike(
            found.Word,
            (float)Math.Exp(WeightPerNat * (lowest - found.Cost)),
            (int)Math.Min(field.DocumentCount, Math.Round(explained * Math.Exp(found.Cost - lowest))),
            proposed.Contains(found.Word)));
    }

    /// <summary>The word in its own script, which scores above any of its sound-alikes.</summary>
    public static Spelling SpellAsTyped(string word, List<SoundAlike> alikes, IndexedField field) =>
        new([word], alikes.Select(alike => alike.Frequency).Append(field.FrequencyOf(word)).Min(), TypedWeight);

    private static double CostOf(string roman, string urdu) =>
        RomanWords.GetSpellingCost(UrduSpellings.WithoutApostrophes(roman), urdu);
}
