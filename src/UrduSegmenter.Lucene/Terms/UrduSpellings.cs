using System.Buffers;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>The likeliest Urdu spellings of Roman and Devanagari words.</summary>
internal static class UrduSpellings
{
    private const int LongestWord = 32;
    private const int MostStacked = 3;

    // In nats. The stock parser weighs every stacked spelling alike, so an unlikely one finds more noise than
    // documents.
    private const double StackedMargin = 2;

    // With the accented letters of café and kitāb.
    private static readonly SearchValues<char> RomanLetters =
        Ranges(('a', 'z'), ('\'', '\''), ('\u00E0', '\u017F'), ('\u1E00', '\u1EFF'));
    private static readonly SearchValues<char> DevanagariLetters = Ranges(('\u0900', '\u0963'), ('\u0971', '\u097F'));

    private static readonly TermCache<string[]> Cache = new(Compute, 1 << 17);

    public static bool IsRoman(ReadOnlySpan<char> word) =>
        word.Length is > 1 and <= LongestWord && !word.ContainsAnyExcept(RomanLetters);

    public static bool IsDevanagari(ReadOnlySpan<char> word) =>
        word.Length is > 0 and <= LongestWord && !word.ContainsAnyExcept(DevanagariLetters);

    /// <summary>
    /// Normalized spellings, best first, with their costs above the best one's. A spelling may hold spaces.
    /// </summary>
    public static List<Candidate> Rank(string word, int count, bool knowsEnglish = false)
    {
        IReadOnlyList<Candidate> candidates = IsDevanagari(word)
            ? Transliterator.Create(Script.Hindi, Script.Urdu).GetCandidates(word, count)
            : knowsEnglish ? RomanWords.GetUrduSpellings(WithoutApostrophes(word), count)
            : RomanWords.GetUrduWords(WithoutApostrophes(word), count);
        return
        [
            .. candidates.Select(candidate =>
                new Candidate(UrduNormalizer.Normalize(candidate.Text), candidate.Cost - candidates[0].Cost))
                .Where(candidate => TermNormalizer.StartsUrdu(candidate.Text))
                .DistinctBy(candidate => candidate.Text),
        ];
    }

    /// <summary>
    /// The terms that V1 stacks on a word that is not Urdu: its best spellings, and a Roman word's key.
    /// </summary>
    public static string[] StackedOn(ReadOnlySpan<char> word) =>
        IsRoman(word) || IsDevanagari(word) ? Cache.Get(word) : [];

    /// <summary>A spelling of several words as the one term that their joined form has.</summary>
    public static string Joined(string spelling) =>
        UrduNormalizer.Normalize(spelling.Replace(" ", "", StringComparison.Ordinal));

    public static string WithoutApostrophes(string word) => word.Replace("'", "", StringComparison.Ordinal);

    private static SearchValues<char> Ranges(params (char First, char Last)[] ranges) =>
        SearchValues.Create([.. ranges.SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1))
            .Select(code => (char)code)]);

    private static string[] Compute(string word)
    {
        // Two spellings with one stem would count the word twice.
        IEnumerable<string> spellings = Rank(word, MostStacked + 2).Where(candidate => candidate.Cost <= StackedMargin)
            .Select(candidate => Joined(candidate.Text)).DistinctBy(spelling => LightStemmer.Stems(spelling)[0])
            .Take(MostStacked);
        string? key = IsRoman(word) && SoundTerms.KeysOfRoman(WithoutApostrophes(word)) is [string first, ..]
            ? SoundTerms.OfRomanKey(first)
            : null;
        return key is null ? [.. spellings] : [.. spellings, key];
    }
}
