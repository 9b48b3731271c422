using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>What term rules V2 may stack on one normalized word. Threads may share it.</summary>
internal sealed class WordStack
{
    private const int ShortestDottedAcronym = 3;

    /// <summary>The default stop words. The Urdu ones get no lemma, whatever an analyzer's own list says.</summary>
    public static readonly WordSet FunctionWords = new(CoreInternals.ReadList("stop-words.v1.txt"));

    private static readonly TermCache<WordStack> Cache = new(word => new(word, false), 1 << 17);
    private static readonly TermCache<WordStack> ArabicHehCache = new(word => new(word, true), 1 << 14);
    private static readonly WordStack Nothing = new("", false);

    private readonly bool _isUnlisted;

    // Worked out when first needed, since they load the transliterator. Threads that race write equal values.
    private string[]? _spellings, _spellingsAndLemma;
    private string? _romanReading;

    private WordStack(string word, bool hadArabicHeh)
    {
        Word = word;
        if (!TermNormalizer.StartsUrdu(word))
        {
            Standard = IsDottedAcronym(word) ? word.Replace(".", "", StringComparison.Ordinal) : null;
        }
        else if (!FunctionWords.Contains(word))
        {
            LexiconEntry entry = CoreInternals.LookUp(word, hadArabicHeh);
            Standard = entry.Standard == word ? null : entry.Standard;
            Spaced = entry.Pieces is [string first, string second] ? CutSolid(word, first, second) : null;
            Lemmas = Array.FindAll(entry.Lemmas, lemma => lemma != word && lemma != Standard);
            _isUnlisted = !CoreInternals.IsInLexicon(word);
            IsLemma = entry.IsNoun || entry.Lemmas.Length == 0 || entry.Lemmas.Contains(Standard ?? word);
        }

        bool hasStack = Standard is not null || Lemmas.Length > 0 || !TermNormalizer.StartsUrdu(word);
        Steps = StackSteps.Copy | (FunctionWords.Contains(word) ? 0 : StackSteps.Repeat)
            | (hasStack ? StackSteps.Stack : 0)
            | (AcronymRule.Instance.TryRead(word, out _) ? StackSteps.Acronym : 0)
            | (NumberRule.Instance.TryRead(word, out _) ? StackSteps.Number : 0);
    }

    public string Word { get; }

    public StackSteps Steps { get; }

    /// <summary>Its standard spelling, if that is another.</summary>
    public string? Standard { get; }

    /// <summary>Its lemmas, other than itself and its standard spelling.</summary>
    public string[] Lemmas { get; } = [];

    /// <summary>Its stack where the segmenter joined it. A guess or a respelling would be an accident there.</summary>
    public WordStack AsJoined => _isUnlisted ? Nothing : this;

    /// <summary>Its stack where the segmenter cut it in pieces. A guessed lemma would seldom be a word there.</summary>
    public WordStack AsTyped => _isUnlisted && Standard is null ? Nothing : this;

    /// <summary>The two words that it writes solid, with a space between them; or null.</summary>
    public string? Spaced { get; }

    /// <summary>Whether a searcher likely means it as a lemma: it is often one, or it can be a noun.</summary>
    public bool IsLemma { get; } = true;

    /// <summary>The likeliest Roman spelling of an Urdu word; empty if it has none.</summary>
    public string RomanReading => _romanReading ??= ReadInRoman(Word);

    /// <summary>The stack of a normalized word.</summary>
    /// <param name="word">The word.</param>
    /// <param name="hadArabicHeh">
    /// It was typed with the one heh of an Arabic keyboard, which may be either of Urdu's.
    /// </param>
    public static WordStack Of(ReadOnlySpan<char> word, bool hadArabicHeh = false) =>
        (hadArabicHeh ? ArabicHehCache : Cache).Get(word);

    /// <summary>The Urdu terms of a Roman or Devanagari word.</summary>
    public string[] GetSpellings(bool withLemma) => withLemma
        ? _spellingsAndLemma ??= StackedSpellings.Of(Word, withLemma)
        : _spellings ??= StackedSpellings.Of(Word, withLemma);

    // Such as u.s.a, but not 4.8 or x.com.
    private static bool IsDottedAcronym(string word) => word.Length >= ShortestDottedAcronym
        && word.Index().All(at => at.Index % 2 == 0 ? char.IsAsciiLetter(at.Item) : at.Item == '.');

    // The halves keep the writer's spelling, so that joined again they give the word as written.
    private static string? CutSolid(string word, string first, string second)
    {
        int cut = word.StartsWith(first[..^1], StringComparison.Ordinal) ? first.Length : word.Length - second.Length;
        if (cut < 1 || cut >= word.Length)
        {
            return null;
        }

        char last = (word[cut - 1], first[^1]) is (Noon, NoonGhunna) or (Ye, BariYe) ? first[^1] : word[cut - 1];
        return $"{word[..(cut - 1)]}{last} {word[cut..]}";
    }

    private static string ReadInRoman(string word)
    {
        string roman = TermNormalizer.StartsUrdu(word)
            ? Transliterator.Create(Script.Urdu, Script.Roman).Transliterate(word)
            : "";
        return string.Concat(roman.ToLowerInvariant().Where(char.IsAsciiLetter));
    }
}
