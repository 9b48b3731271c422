using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>
/// Finds what Roman words may stand for where Urdu puts its spaces elsewhere, as well as word for word.
/// </summary>
internal sealed class PhraseFinder
{
    private const int MaxPhrases = 8;
    private const float Margin = 9;
    private const int MaxAbbreviationLength = 6;
    private const int MinHalfLength = 2;
    private const int CachedWords = 1 << 16;

    private static readonly Dictionary<char, string> LetterNames =
        Resources.ReadRows("roman.letter-names.tsv").ToDictionary(row => row[0][0], row => row[1]);

    private readonly WordReader _reader;
    private readonly WordTrie _words;
    private readonly SharedWordCache<Reading[]> _listedReadings;
    private readonly SharedWordCache<Phrase[]> _phrases;

    public PhraseFinder(WordReader reader, BigramModel bigrams)
    {
        (_reader, _words, Bigrams) = (reader, reader.Words, bigrams);
        _listedReadings = new(reader.ReadListed);
        _phrases = new(FindPhrases, CachedWords);
    }

    public BigramModel Bigrams { get; }

    /// <summary>The readings of one folded word: at least one.</summary>
    public Phrase[] ForWord(string word) => _phrases.Get(word);

    /// <summary>Two Roman words as one listed Urdu word: zarurat mand.</summary>
    public IEnumerable<Phrase> Joined(string first, string second)
    {
        foreach (Phrase left in ForWord(first))
        {
            int prefix = Follow(0, left.Text, endsWord: false);
            foreach (Phrase right in prefix < 0 ? [] : ForWord(second))
            {
                int word = Follow(prefix, right.Text, endsWord: true);
                if (word >= 0 && _words.Accepts(word))
                {
                    yield return new Phrase(
                        _words.Spell(word), word, word, left.Cost + right.Cost + SentenceWeights.Join);
                }
            }
        }
    }

    /// <summary>
    /// Two Roman words as one that holds the Arabic article, which sounds unlike its letters: abdur rahman.
    /// </summary>
    public IEnumerable<Phrase> JoinedAtArticle(string first, string second) =>
        EndsInArticle(first, second) || second is ['u' or 'a', 'l', ..] or ['u', 'd', 'd', ..]
            ? Listed(first + second).Select(phrase => phrase.Plus(SentenceWeights.JoinAtArticle))
            : [];

    /// <summary>A word without the izafat that is glued to it and that Urdu does not write: jange azeem.</summary>
    public IEnumerable<Phrase> WithoutIzafat(string word) =>
        word is [_, _, _, .., 'e'] ? Listed(word[..^1]).Select(phrase => phrase.Plus(SentenceWeights.GluedIzafat)) : [];

    /// <summary>Two words of which the first has the second's Arabic article: baitul muqaddas.</summary>
    public IEnumerable<Phrase> WithArticleMoved(string first, string second) =>
        first.Length > 3 && EndsInArticle(first, second)
            ? Pairs(first[..^2], "al" + second, SentenceWeights.Article)
            : [];

    /// <summary>A short word in capitals as the names of its letters: BBC.</summary>
    public IEnumerable<Phrase> Abbreviated(string word) =>
        Spell(word, word.Length == 1 ? SentenceWeights.Initial : SentenceWeights.Capitals);

    /// <summary>A phrase's cost with no words around it.</summary>
    public float CostAlone(Phrase phrase) => phrase.Cost + BigramModel.CostAlone(_words, phrase.First);

    // The article's l takes the sound of many a consonant after it.
    private static bool EndsInArticle(string first, string second) =>
        first is [.., 'u', _] or ['a', _] && (first[^1] == 'l' || first[^1] == second[0]);

    private int Follow(int node, string letters, bool endsWord)
    {
        for (int at = 0; at < letters.Length && node >= 0; at++)
        {
            node = _words.Step(node, endsWord ? letters[at] : Letters.InsideWord(letters[at]));
        }

        return node;
    }

    private Phrase[] FindPhrases(string word)
    {
        List<Phrase> phrases = [.. _reader.Read(word).Select(reading => Phrase.Of(reading))];
        phrases.AddRange([.. phrases.SelectMany(phrase => Respaced(word, phrase))]);
        phrases.AddRange(ChatSpellings.Find(word).Select((text, rank) => Known(text).Plus(rank)));
        phrases.AddRange(Spell(word, SentenceWeights.SmallLetters));
        if (phrases.Min(CostAlone) > SentenceWeights.SplitFrom)
        {
            phrases.AddRange(Split(word));
        }

        float limit = phrases.Min(CostAlone) + Margin;
        return [.. phrases.Where(phrase => CostAlone(phrase) <= limit).OrderBy(CostAlone)
            .DistinctBy(phrase => phrase.Text).Take(MaxPhrases)];
    }

    // A word as the two that it was glued from, where those are the commoner form: the corpora have many such typos.
    private IEnumerable<Phrase> Respaced(string roman, Phrase glued)
    {
        string text = glued.Text;
        for (int cut = MinHalfLength; cut <= text.Length - MinHalfLength
            && text.Length <= WordReader.MaxWordLength; cut++)
        {
            int second = _words.Find(text.AsSpan(cut));
            foreach (char last in second < 0 ? "" : Letters.AtWordEnd(text[cut - 1]))
            {
                string start = text[..(cut - 1)] + last;
                int first = _words.Find(start);
                if (Bigrams.HasSeen(first, second)
                    && _words.CostOf(first) + Bigrams.Cost(first, second) < BigramModel.CostAlone(_words, glued.First))
                {
                    float cost = glued.Cost + Bigrams.Cost(first, second) + _reader.CostOfCutting(
                        roman, text, start, text[cut..]);
                    yield return new Phrase($"{start} {text[cut..]}", first, second, cost);
                }
            }
        }
    }

    // One Roman word as two listed Urdu words: karraha.
    private IEnumerable<Phrase> Split(string word) =>
        from cut in Enumerable.Range(0, word.Length > WordReader.MaxWordLength ? 0 : word.Length)
        where cut >= MinHalfLength && word.Length - cut >= MinHalfLength
        from phrase in Pairs(word[..cut], word[cut..], SentenceWeights.Split)
        select phrase;

    private IEnumerable<Phrase> Spell(string word, float cost) =>
        word.Length <= MaxAbbreviationLength
            ? [Known(string.Join(' ', word.Select(letter => LetterNames[letter]))).Plus(cost)]
            : [];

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
