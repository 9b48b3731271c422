using System.Globalization;
using Lucene.Net.Index;
using Lucene.Net.Search;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>Wildcard, prefix and fuzzy terms, normalized as the index's terms were.</summary>
internal static class Patterns
{
    private const int LongestPattern = 64;

    // An automaton can double in size with each wildcard.
    private const int MostWildcards = 8;

    public static bool IsWildcard(string word) =>
        word.Count(IsWild) is > 0 and <= MostWildcards && IsTerm(string.Concat(word.Where(c => !IsWild(c))));

    /// <summary>Whether a word is of the kind that makes one term.</summary>
    public static bool IsTerm(string word) =>
        word.Length <= LongestPattern && word.Any(char.IsLetterOrDigit) && word.All(c =>
        char.IsLetterOrDigit(c) || c is '-' or '_' or '.' or '@' or '\''
        || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
        or UnicodeCategory.Format);

    public static Query Wildcard(UrduAnalyzer analyzer, string field, string word)
    {
        string pattern = TermNormalizer.Normalize(word);
        string head = string.Concat(pattern.TakeWhile(c => !IsWild(c)));
        bool isPrefix = pattern == head + '*';

        // The index holds stems, which may be shorter than what was typed or end in another letter.
        List<string> patterns = [pattern, .. isPrefix ? analyzer.StemsOf(head) : analyzer.StemsOf(pattern)];
        if (analyzer.Transliterates(field) && pattern.Any(UrduNormalizer.IsUrduLetter))
        {
            // It holds each word as written too, behind its key. The letters to come may change the key's last sound.
            string key = SoundTerms.KeyOfUrdu(head);
            patterns.Add($"{SoundTerms.Marker}{key[..Math.Max(0, key.Length - 1)]}*{SoundTerms.Separator}{pattern}");
        }

        return Clauses.Best(patterns.Distinct().Select(text => new WildcardQuery(new Term(field, text))));
    }

    public static Query Fuzzy(UrduAnalyzer analyzer, string field, string word, int edits)
    {
        string term = TermNormalizer.Normalize(word);
        return Clauses.Best(analyzer.StemsOf(term).Append(term).Distinct()
            .Select(text => new FuzzyQuery(new Term(field, text), edits)));
    }

    private static bool IsWild(char c) => c is '*' or '?';
}
