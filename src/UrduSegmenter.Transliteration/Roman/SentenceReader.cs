using UrduSegmenter.Transliteration.Engine.Lines;
using UrduSegmenter.Transliteration.English;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Reads the Roman words of one text in their context.</summary>
internal sealed class SentenceReader
{
    private const int LongestInitialism = 3;
    private const float CountedMargin = 3.5f;

    private static readonly Phrase End = new("", [BigramModel.Edge], 0, PhraseOrigin.Between);

    private readonly PhraseFinder _finder;
    private readonly bool _keepsEnglish;
    private readonly List<Item> _items;
    private readonly SentenceLattice _lattice;
    private readonly List<Phrase> _found = [];

    // Where most words are in capitals, capitals say little about any one.
    private readonly bool _isShouted;

    private SentenceReader(PhraseFinder finder, List<Item> items, int count, bool keepsEnglish)
    {
        (_finder, _keepsEnglish, _items) = (finder, keepsEnglish, items);
        _lattice = new SentenceLattice(ContextModel.Default, count);
        _isShouted = _items.Sum(item => item.Word is not { Length: > 1 } ? 0 : item.IsCapitals ? 1 : -2) > 1;
    }

    /// <summary>Gives the best readings of the whole text, best first.</summary>
    public static List<Candidate> Read(
        PhraseFinder finder, List<TextRun> runs, int count, bool keepsEnglish, CancellationToken cancellation)
    {
        var reader = new SentenceReader(finder, Arrange(runs, finder, cancellation), count, keepsEnglish);
        for (int at = 0; at < reader._items.Count; at++)
        {
            cancellation.ThrowIfCancellationRequested();
            reader.AddPhrasesAt(at);
            reader._lattice.Advance();
        }

        return reader._lattice.Read();
    }

    /// <summary>The readings that a word has because it was typed in capitals: as an acronym, or its plural.</summary>
    public static Phrase[] AsAcronym(string typed, string word, bool isShouted)
    {
        if (typed is [_, _, .., 's'] && word.Length == typed.Length && IsCapitals(typed.AsSpan(..^1)))
        {
            return WordPhrases.AsLetters(word[..^1], SentenceWeights.Capitals, isPlural: true);
        }

        // NASA is a word, and so are BOHAT and PLZ.
        bool isWord = word.Length > LongestInitialism
            ? EnglishLexicon.Default.Find(word) is not null || EverydayWords.Find(word).Count > 0
            : word.Length == LongestInitialism && ChatSpellings.Find(word).Length > 0;
        float cost = isShouted ? SentenceWeights.ShoutedCapitals
            : word.Length == 1 ? SentenceWeights.Initial
            : word.Length > LongestInitialism ? SentenceWeights.LongCapitals
            : SentenceWeights.Capitals;
        return isWord || !IsCapitals(typed) ? [] : WordPhrases.AsLetters(word, cost);
    }

    private static bool IsCapitals(ReadOnlySpan<char> typed) => !typed.ContainsAnyInRange('a', 'z');

    // Spaces and hyphens link two words; anything else between them is an item of its own, as is the end.
    private static List<Item> Arrange(List<TextRun> runs, PhraseFinder finder, CancellationToken cancellation)
    {
        var items = new List<Item>();
        string link = "";
        for (int at = 0; at < runs.Count; at++)
        {
            cancellation.ThrowIfCancellationRequested();
            string text = runs[at].Text;
            if (runs[at].IsWord)
            {
                string word = RomanLetters.Fold(text);
                items.Add(new Item(link, finder.ForWord(word), text, word));
                link = "";
            }
            else if (at > 0 && at < runs.Count - 1 && runs[at - 1].IsWord && runs[at + 1].IsWord
                && (text == "-" || !text.AsSpan().ContainsAnyExcept(' ', '\u00A0')))
            {
                link = text;
            }
            else
            {
                items.Add(new Item(text, [Between(text)]));
            }
        }

        items.Add(new Item("", [End]));
        return items;
    }

    // The word before a stretch sees its first sign, and the word after it its last.
    private static Phrase Between(string text)
    {
        ReadOnlySpan<char> signs = text.AsSpan().Trim(' ');
        int first = signs.IsEmpty ? ContextModel.Pause : ContextModel.WordOfSign(signs[0]);
        int last = signs.IsEmpty ? ContextModel.Pause : ContextModel.WordOfSign(signs[^1]);
        return End with { Words = signs.IsEmpty ? [] : first == last ? [first] : [first, last] };
    }

    private void AddPhrasesAt(int at)
    {
        Item item = _items[at];
        if (item.Word is not { } word)
        {
            _lattice.Add(item.Phrases[0], 1, item.Before, "");
            return;
        }

        // The bigrams take a number for any break, so the word after one is left less to its other neighbour.
        bool isCounted = at > 0 && _items[at - 1].Phrases[0].Words is [.., ContextModel.Number];
        _found.AddRange(isCounted
            ? item.Phrases.Where(phrase => phrase.CostAlone <= item.Phrases[0].CostAlone + CountedMargin)
            : item.Phrases);
        _found.AddRange(AsAcronym(item.Typed, word, _isShouted));
        if (RomanLetters.FoldHeldLetters(item.Typed) is { } shortened)
        {
            _found.AddRange(_finder.ForWord(shortened));
        }

        if (_items[at + 1].Word is not { } next)
        {
            AddFound(at, 1);
        }
        else
        {
            if (!isCounted)
            {
                _finder.AddWithoutIzafat(word, _found);
            }

            AddFound(at, 1);
            PhraseFinder.AddJoined(item.Phrases, _items[at + 1].Phrases, _found);
            _finder.AddWithArticle(word, next, _found);
            if (_items[at + 1].Before == "-" && next.Length > 1)
            {
                _finder.AddHyphenated(word, next, _found);
            }

            if (IsIzafat(at + 1))
            {
                _found.AddRange(item.Phrases.Select(phrase => phrase.Plus(SentenceWeights.Izafat)));
            }

            AddFound(at, 2);
        }

        AddExpression(at);
    }

    // The izafat is the one word that Urdu does not write. Apart, "i" and "ye" are far more often pronouns.
    private bool IsIzafat(int at) => _items[at + 1].Word is not null
        && (_items[at] is { Word: "e" } or { Word: "i" or "ye", Before: "-" });

    private void AddExpression(int at)
    {
        int count = 1;
        while (count < Expressions.MaxWords && _items[at + count].Word is not null)
        {
            count++;
        }

        Span<string> words = ["", "", "", ""];
        for (int i = 0; i < count; i++)
        {
            words[i] = _items[at + i].Word!;
        }

        if (Expressions.Match(words[..count]) is (string urdu, int length))
        {
            _lattice.Add(Phrase.Of(urdu, SentenceWeights.Expression * length), length, LinkBefore(at), urdu);
        }
    }

    private void AddFound(int at, int span)
    {
        Item item = _items[at];
        bool isEnglish = _keepsEnglish && EnglishLexicon.Default.LanguageOf(item.Word!) == WordLanguage.English;
        foreach (Phrase phrase in _found)
        {
            // Joining an English word to its neighbour would respell it.
            bool staysLatin = _keepsEnglish && (isEnglish || phrase.Origin != PhraseOrigin.Urdu);
            if (span == 1 || !(staysLatin || (_keepsEnglish && IsEnglish(_items[at + 1]))))
            {
                _lattice.Add(phrase, span, LinkBefore(at), staysLatin ? item.Typed : phrase.Text);
            }
        }

        _found.Clear();

        static bool IsEnglish(Item next) => EnglishLexicon.Default.LanguageOf(next.Word!) == WordLanguage.English;
    }

    // The hyphens of jang-e-azeem belong to the Roman spelling.
    private string LinkBefore(int at)
    {
        return _items[at].Before == "-" && (IsLinkWord(_items[at]) || IsLinkWord(_items[at - 1]))
            ? " "
            : _items[at].Before;

        static bool IsLinkWord(Item item) => item is { Word: "e" or "i" or "o" or "ul", Before: "-" };
    }

    /// <summary>A word with the link before it, or else text that passes through.</summary>
    private sealed record Item(string Before, Phrase[] Phrases, string Typed = "", string? Word = null)
    {
        public bool IsCapitals => SentenceReader.IsCapitals(Typed);
    }
}
