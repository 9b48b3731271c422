using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>Chooses the Urdu terms that V2 stacks on a Roman or Devanagari word.</summary>
internal static class StackedSpellings
{
    private const int MostStacked = 3;
    private const int ShortestHalf = 3;

    // In nats. A stock parser weighs every stacked spelling alike, so an unlikely one finds more noise than documents.
    private const double Margin = 1.5;

    public static string[] Of(string word, bool withLemma)
    {
        if (!UrduSpellings.IsRoman(word) && !UrduSpellings.IsDevanagari(word))
        {
            return [];
        }

        if (EnglishWords.IsEnglish(word))
        {
            // Of the English words with one Urdu spelling only the commonest gets it, so no two ever meet.
            string? urdu = Rank(word, 1).Select(candidate => Join(candidate.Text)).FirstOrDefault();
            return urdu is not null && IsCommonestFor(urdu, word) ? [urdu, urdu] : [];
        }

        List<WordStack> spellings = [.. Rank(word, MostStacked)
            .Where(candidate => candidate.Cost <= Margin)
            .Select(candidate => WordStack.Of(RestoreMadda(Join(candidate.Text))))];
        string[] terms = [.. spellings.Select(spelling => spelling.Standard ?? spelling.Word).Distinct()];
        if (terms.Length == 0 || WordStack.FunctionWords.Contains(terms[0]))
        {
            return terms;
        }

        // Like an Urdu word, the best spelling has its lemma or is repeated, and so outweighs the others.
        return [.. terms, withLemma && spellings[0] is { IsLemma: false } best ? best.Lemmas[0] : terms[0]];
    }

    /// <summary>
    /// Normalized spellings, best first, with their costs above the best one's. They may hold spaces.
    /// </summary>
    public static List<Candidate> Rank(string word, int count) =>
        UrduSpellings.Rank(word, count, knowsEnglish: !EnglishWords.IsUrduName(word));

    /// <summary>A spelling of several words as the one term that their joined form has.</summary>
    public static string Join(string spelling) =>
        TermNormalizer.Normalize(spelling.Replace(" ", "", StringComparison.Ordinal), UrduTermRules.V2);

    // The transliterator writes no madda inside a word, but two joined words keep the second's, as in Islam-abad.
    private static string RestoreMadda(string spelling)
    {
        for (int at = ShortestHalf; at <= spelling.Length - ShortestHalf && !CoreInternals.IsInLexicon(spelling); at++)
        {
            string second = AlefMadda + spelling[(at + 1)..];
            if (spelling[at] == Alef && CoreInternals.IsInLexicon(second)
                && CoreInternals.IsInLexicon(spelling.AsSpan(0, at)))
            {
                return spelling[..at] + second;
            }
        }

        return spelling;
    }

    private static bool IsCommonestFor(string urdu, string word) =>
        (EnglishWords.SpelledAs(urdu).FirstOrDefault(EnglishWords.IsEnglish) ?? word) == word;
}
