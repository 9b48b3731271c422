using System.Globalization;
using Lucene.Net.Index;
using Lucene.Net.Search;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>The ends of a range of terms. An open end is null.</summary>
internal readonly record struct TermRange(string? Lower, string? Upper, bool HasLower, bool HasUpper);

/// <summary>Wildcard, prefix, fuzzy and range terms, normalized as the index's terms were.</summary>
internal static class Patterns
{
    private const int LongestPattern = 64;

    // An automaton can double in size with each wildcard.
    private const int MostWildcards = 8;

    // What a fuzzy match scores that is not among the nearest.
    private const float FarWeight = 0.01f;

    public static bool IsWild(char c) => c is '*' or '?';

    public static bool IsPattern(string word) => ReadFuzzy(word) is not null
        || (word.Count(IsWild) is > 0 and <= MostWildcards && IsTerm(string.Concat(word.Where(c => !IsWild(c)))));

    /// <summary>The query for a word that <see cref="IsPattern"/> accepts.</summary>
    public static Query Create(SearchField[] fields, string word) => InEach(fields, field =>
        ReadFuzzy(word) is (string term, int edits) ? CreateFuzzy(field, term, edits) : CreateWildcard(field, word));

    public static Query CreateRange(SearchField[] fields, TermRange range) => InEach(fields, field =>
    {
        string? Normalize(string? end) => end is null ? null : field.Rules.Normalize(end);
        return TermRangeQuery.NewStringRange(
            field.Name, Normalize(range.Lower), Normalize(range.Upper), range.HasLower, range.HasUpper);
    });

    private static Query InEach(SearchField[] fields, Func<SearchField, Query> create) =>
        Clauses.Sum(fields.Select(field => create(field).Boosted(field.Boost)));

    private static Query CreateWildcard(SearchField field, string word) => Clauses.Best(field.Rules
        .ListWildcards(field.Rules.Normalize(word), field.Name)
        .Select(pattern => new WildcardQuery(new Term(field.Name, pattern))));

    // Lucene scores the 50 nearest terms and drops the rest. Those differ from segment to segment, so the rest match
    // too.
    private static Query CreateFuzzy(SearchField field, string word, int edits) => Clauses.Best(field.Rules
        .ListFuzzyTerms(field.Rules.Normalize(word))
        .Select(text => new Term(field.Name, text))
        .SelectMany(term => new Query[]
        {
            new FuzzyQuery(term, edits),
            new FuzzyQuery(term, edits)
            {
                MultiTermRewriteMethod = MultiTermQuery.CONSTANT_SCORE_FILTER_REWRITE,
                Boost = FarWeight,
            },
        }));

    private static (string Term, int Edits)? ReadFuzzy(string word)
    {
        int tilde = word.IndexOf('~', StringComparison.Ordinal);
        return tilde <= 0 || !IsTerm(word[..tilde]) ? null : UrduNormalizer.Normalize(word[tilde..]) switch
        {
            "~0" => (word[..tilde], 0),
            "~1" => (word[..tilde], 1),
            "~" or "~2" => (word[..tilde], 2),
            _ => null,
        };
    }

    // Whether a word is of the kind that makes one term.
    private static bool IsTerm(string word) =>
        word.Length <= LongestPattern && word.Any(char.IsLetterOrDigit) && word.All(IsInTerm);

    private static bool IsInTerm(char c) => char.IsLetterOrDigit(c) || c is '-' or '_' or '.' or '@' or '\''
        || char.GetUnicodeCategory(c)
            is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.Format;
}
