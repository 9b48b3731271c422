using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.English;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>
/// Finds the likely phrases for a Roman word, and remembers them; and those for two words where Urdu puts its spaces
/// elsewhere. All words are folded.
/// </summary>
internal sealed class PhraseFinder
{
    private const int MaxPhrases = 9;
    private const float Margin = 8;
    private const int CachedWords = 1 << 16;

    private static readonly string Article = $"{UrduChars.Alef}{UrduChars.Lam}";

    private readonly SharedWordCache<Phrase[]> _phrases = new(FindPhrases, CachedWords);

    /// <summary>The readings of one word, best first without context. There is at least one.</summary>
    public Phrase[] ForWord(string word) => _phrases.Get(word);

    /// <summary>Two Roman words as one listed Urdu word: zarurat mand.</summary>
    public static void AddJoined(Phrase[] firsts, Phrase[] seconds, List<Phrase> joined)
    {
        WordTrie words = UrduWords.Trie;
        foreach (Phrase left in firsts)
        {
            int prefix = left.Origin == PhraseOrigin.English ? -1 : Follow(words, 0, left.Text, endsWord: false);
            foreach (Phrase right in prefix < 0 ? [] : seconds)
            {
                int word = right.Origin == PhraseOrigin.English
                    ? -1
                    : Follow(words, prefix, right.Text, endsWord: true);
                if (word >= 0 && words.Accepts(word))
                {
                    string text = string.Concat(left.Text.Select(Letters.InsideWord)) + right.Text;
                    joined.Add(new Phrase(text, [word], left.Cost + right.Cost + SentenceWeights.Join));
                }
            }
        }
    }

    /// <summary>Two Roman words that meet at the Arabic article, which sounds unlike its letters.</summary>
    public void AddWithArticle(string first, string second, List<Phrase> both)
    {
        // The article's l takes the sound of many a consonant after it.
        bool endsInArticle = first is [.., 'u', _] or ['a', _] && (first[^1] == 'l' || first[^1] == second[0]);
        if (endsInArticle || second is ['u' or 'a', 'l', ..] or ['u', 'd', 'd', ..])
        {
            // abdur rahman, as one word.
            both.AddRange(Listed(first + second).Select(phrase => phrase.Plus(SentenceWeights.JoinAtArticle)));
        }

        if (endsInArticle && first.Length == 2)
        {
            // al tabeen: any word may take the article, and is priced as it is without it.
            both.AddRange(ForWord(second).Where(phrase => phrase is { Origin: PhraseOrigin.Urdu, Words.Length: 1 })
                .Select(phrase => phrase.Plus(SentenceWeights.PrefixArticle) with { Text = Article + phrase.Text }));
        }

        if (endsInArticle && first.Length > 3)
        {
            // baitul muqaddas, with the article on the second word.
            both.AddRange(
                from right in Listed("al" + second)
                from left in Listed(first[..^2])
                select left.Then(right).Plus(SentenceWeights.Article));
        }
    }

    /// <summary>One word with a hyphen in it, which some type for an ain: ba-as.</summary>
    public void AddHyphenated(string first, string second, List<Phrase> both) =>
        both.AddRange(Listed(first + second).Select(phrase => phrase.Plus(SentenceWeights.Hyphen)));

    /// <summary>A word without the izafat that is glued to it and that Urdu does not write: jange azeem.</summary>
    public void AddWithoutIzafat(string word, List<Phrase> single)
    {
        if (word is [_, _, _, .., 'e'] && ForWord(word)[0].CostAlone > SentenceWeights.IzafatFrom
            && ReadingTable.Default.Words.Find(word.AsSpan(..^1)) >= 0)
        {
            single.AddRange(Listed(word[..^1]).Where(phrase => !RomanLetters.LosesEnding(word, phrase.Text))
                .Select(phrase => phrase.Plus(SentenceWeights.GluedIzafat)));
        }
    }

    private static int Follow(WordTrie words, int node, string letters, bool endsWord)
    {
        for (int at = 0; at < letters.Length && node >= 0; at++)
        {
            node = words.Step(node, endsWord ? letters[at] : Letters.InsideWord(letters[at]));
        }

        return node;
    }

    private static Phrase[] FindPhrases(string word)
    {
        EnglishWord? english = EnglishLexicon.Default.Find(word);
        List<Phrase> phrases = WordPhrases.AsUrdu(word, ReadingTable.Read(word), english?.Cost);
        phrases = phrases.ConvertAll(
            phrase => WordPhrases.LosesPostposition(word, phrase) ? phrase.Plus(SentenceWeights.Split) : phrase);
        if (english is not null)
        {
            // The models of Roman spelling know English only in part.
            float doubt = english.Language == WordLanguage.English ? SentenceWeights.EnglishAsUrdu : 0;
            phrases = [.. WordPhrases.AsEnglish(english), .. phrases.Select(phrase => phrase.Plus(doubt))];

            // Careful Urdu puts an alif before an English s and a consonant: iskool.
            phrases = word[0] != 's' ? phrases : phrases.ConvertAll(phrase =>
                phrases.Exists(other => other.Text == UrduChars.Alef + phrase.Text)
                    ? phrase.Plus(SentenceWeights.BareCluster)
                    : phrase);
        }

        // In small letters, only an acronym that Urdu text has is likely, or one that cannot be pronounced.
        bool hasVowel = word.Any(RomanLetters.IsVowel);
        phrases.AddRange(WordPhrases.AsLetters(word, SentenceWeights.SmallLetters).Take(hasVowel ? 1 : 2));

        // The pronouncing dictionary has names, such as Islamabad, whose English sounds spell no Urdu word.
        if (english?.Language != WordLanguage.English || UrduWords.FindEach(english.Spellings[0].Text).Contains(-1))
        {
            bool isDoubtful = phrases.Min(phrase => phrase.CostAlone) > SentenceWeights.SplitFrom;
            phrases.AddRange(WordPhrases.AsTwoWords(word, isDoubtful));
        }

        // Within English text, an English reading is spared the cost of changing language.
        (Phrase Phrase, float Cost)[] ranked = [.. phrases.Select(p => (p, Cost: p.CostAlone)).OrderBy(p => p.Cost)];
        return
        [
            .. ranked.Where(p => p.Cost <= ranked[0].Cost + Margin || (english is not null && IsEnglish(p.Phrase)))
                .Select(p => p.Phrase).DistinctBy(phrase => (phrase.Text, IsEnglish(phrase))).Take(MaxPhrases),
        ];

        static bool IsEnglish(Phrase phrase) => phrase.Origin == PhraseOrigin.English;
    }

    private IEnumerable<Phrase> Listed(string word) => word.Length > WordReader.MaxWordLength
        ? []
        : ForWord(word).Where(phrase => phrase is { IsListedWord: true, Origin: PhraseOrigin.Urdu }).Take(3);
}
