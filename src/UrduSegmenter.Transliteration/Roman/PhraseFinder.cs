using UrduSegmenter.Transliteration.Lines;
using UrduSegmenter.Transliteration.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Finds what Roman words may stand for where Urdu puts its spaces elsewhere, as well as word for word.</summary>
internal sealed class PhraseFinder
{
    private const int MaxPhrases = 8;
    private const float Margin = 9;
    private const int MaxAbbreviationLength = 6;
    private const int MinHalfLength = 2;

    private static readonly Dictionary<char, string> LetterNames =
        Resources.ReadRows("roman.letter-names.tsv").ToDictionary(row => row[0][0], row => row[1]);

    private readonly WordTrie _words;
    private readonly WordCache<Reading[]> _readings;
    private readonly WordCache<Reading[]> _listedReadings;
    private WordCache<Phrase[]> _phrases;
    public void Reset() => _phrases = new(FindPhrases, 1 << 17);

    public PhraseFinder(WordReader reader, BigramModel bigrams, int cacheSize = 1 << 15)
    {
        (_words, Bigrams) = (reader.Words, bigrams);
        _readings = new(reader.Read, cacheSize);
        _listedReadings = new(reader.ReadListed, 4 * cacheSize);
        _phrases = new(FindPhrases);
    }

    public BigramModel Bigrams { get; }

    /// <summary>The readings of one folded word: at least one.</summary>
    public Phrase[] ForWord(string word) => _phrases.Get(word);

    /// <summary>Two Roman words as one listed Urdu word: zarurat mand.</summary>
    public IEnumerable<Phrase> Joined(string first, string second) => Listed(first + second).Select(phrase => phrase.Plus(SentenceWeights.Join));

    /// <summary>A word without the izafat that is glued to it and that Urdu does not write: jange azeem.</summary>
    public IEnumerable<Phrase> WithoutIzafat(string word) =>
        word is [_, _, _, .., 'e'] ? Listed(word[..^1]).Select(phrase => phrase.Plus(SentenceWeights.GluedIzafat)) : [];

    /// <summary>Two words of which the first has the second's Arabic article: baitul muqaddas.</summary>
    public IEnumerable<Phrase> WithArticleMoved(string first, string second) =>
        first is [_, _, .., 'u', char last] && (last == 'l' || last == second[0])
            ? Pairs(first[..^2], "al" + second, SentenceWeights.Article)
            : [];

    /// <summary>A short word as the names of its letters: BBC.</summary>
    public IEnumerable<Phrase> Spelled(string word, bool isCapitals) => word.Length <= MaxAbbreviationLength
        ? [word.Select(letter => Known(LetterNames[letter])).Aggregate((left, right) => left.Then(right, Bigrams))
            .Plus(!isCapitals ? SentenceWeights.SmallLetters : word.Length == 1 ? SentenceWeights.Initial : SentenceWeights.Capitals)]
        : [];

    /// <summary>One Roman word as two listed Urdu words: karenge.</summary>
    public IEnumerable<Phrase> Split(string word) =>
        from cut in Enumerable.Range(MinHalfLength, word.Length > WordReader.MaxWordLength ? 0 : Math.Max(word.Length - (2 * MinHalfLength) + 1, 0))
        from phrase in Pairs(word[..cut], word[cut..], SentenceWeights.Split)
        select phrase;

    /// <summary>A phrase's cost with no words around it.</summary>
    public float CostAlone(Phrase phrase) => phrase.Cost + BigramModel.CostAlone(_words, phrase.First);

    private Phrase[] FindPhrases(string word)
    {
        List<Phrase> phrases = [.. _readings.Get(word).Select(reading => Phrase.Of(reading))];
        phrases.AddRange(ChatSpellings.Find(word).Select((text, rank) => Known(text).Plus(SentenceWeights.Chat + rank)));
        if (phrases.Min(CostAlone) > SentenceWeights.SplitFrom)
        {
            phrases.AddRange(Split(word));
        }

        float limit = phrases.Min(CostAlone) + Margin;
        return [.. phrases.Where(phrase => CostAlone(phrase) <= limit).OrderBy(CostAlone).DistinctBy(phrase => phrase.Text).Take(MaxPhrases)];
    }

    private IEnumerable<Phrase> Pairs(string first, string second, float cost) =>
        from right in Listed(second)
        from left in Listed(first)
        select left.Then(right, Bigrams).Plus(cost);

    private IEnumerable<Phrase> Listed(string word) =>
        word.Length > WordReader.MaxWordLength ? [] : _listedReadings.Get(word).Select(reading => Phrase.Of(reading));

    private Phrase Known(string text) => text.Split(' ')
        .Select(word => new Phrase(word, _words.Find(word), _words.Find(word), 0))
        .Aggregate((left, right) => left.Then(right, Bigrams));
}
