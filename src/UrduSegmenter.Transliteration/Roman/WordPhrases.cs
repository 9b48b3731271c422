using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.English;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Lists what one folded Roman word may stand for, from each source of readings.</summary>
internal static class WordPhrases
{
    private const int MaxAcronymLength = 6;
    private const int ReadingsOfHalf = 4;
    private const float CloseSpellings = 1.5f;

    // An English word that costs less than this is common. Only such a one is taken for half of a longer word.
    private const float CommonEnglish = 12;

    /// <summary>The word as Urdu: by the lists of everyday spellings, and by the models.</summary>
    /// <param name="word">The word.</param>
    /// <param name="readings">What <see cref="ChatReader"/> gives for it.</param>
    /// <param name="englishCost">Its rarity in English, if it is an English word.</param>
    public static List<Phrase> AsUrdu(string word, Candidate[] readings, float? englishCost)
    {
        float unlisted = SentenceWeights.NotEveryday
            + (englishCost < CommonEnglish ? SentenceWeights.EnglishNotEveryday : 0);
        List<Phrase> phrases = Everyday(word);
        foreach ((int rank, string text) in ChatSpellings.Find(word).Index())
        {
            if (!EverydayWords.Contains(text))
            {
                phrases.Add(Phrase.Of(text, SentenceWeights.Clipped + rank));
            }
        }

        foreach (Candidate reading in readings)
        {
            // The listed spellings of an everyday word leave little probability for others.
            string text = EverydayWords.Standardize(reading.Text);
            bool isEveryday = EverydayWords.Contains(text);
            if (!isEveryday || !phrases.Exists(phrase => phrase.Text == text))
            {
                phrases.Add(Phrase.Of(text, reading.Cost + (isEveryday ? unlisted : 0)));
            }
        }

        if (Laughter(word) is { } laughter)
        {
            phrases.Add(new Phrase(laughter, [-1], SentenceWeights.Laughter));
        }

        return phrases;
    }

    /// <summary>
    /// An English word's spellings. Of two close ones, the fuller leads if the word list has it more.
    /// </summary>
    public static Candidate[] SpellingsOf(EnglishWord word)
    {
        WordTrie words = UrduWords.Trie;
        return word.Spellings is [var first, var second, .. var rest]
            && second.Cost - first.Cost <= CloseSpellings && second.Text.Length > first.Text.Length
            && (words.Find(first.Text), words.Find(second.Text)) is ( >= 0 and int shorter, >= 0 and int fuller)
            && words.CostOf(fuller) < words.CostOf(shorter)
                ? [first with { Text = second.Text }, second with { Text = first.Text }, .. rest]
                : word.Spellings;
    }

    /// <summary>Each Urdu spelling of an English word, both as a loan and as a word of English text.</summary>
    public static IEnumerable<Phrase> AsEnglish(EnglishWord word)
    {
        // The pronouncing dictionary has many Urdu names, as an American would say them.
        float native = word.Language == WordLanguage.Urdu ? SentenceWeights.NativeEntry : 0;
        float? firstRarity = null;
        foreach (Candidate spelling in SpellingsOf(word))
        {
            Phrase loan = Phrase.Of(
                spelling.Text, native + (SentenceWeights.EnglishSpelling * spelling.Cost), PhraseOrigin.Loan);
            float doubt = LoanDoubt(word.Cost, loan);

            // A lesser spelling gains nothing by being commoner than the first, for then it is mostly another word.
            float rarity = BigramModel.Default.CostAlone(loan.Words);
            firstRarity ??= rarity;
            yield return loan.Plus(doubt + SentenceWeights.Loan + Math.Max(firstRarity.Value - rarity, 0));

            // A spelling that is mostly another word says nothing about what follows.
            float cost = (SentenceWeights.EnglishRarity * word.Cost) + (float)spelling.Cost + native;
            yield return new Phrase(loan.Text, doubt > 0 ? [-1] : loan.Words, cost, PhraseOrigin.English);
        }
    }

    /// <summary>
    /// How unlikely it is, in nats, that a spelling in Urdu text stands for the English word. A short spelling that is
    /// far commoner in Urdu than the word is in English is mostly a native word: "hum" is not borrowed.
    /// </summary>
    public static float LoanDoubt(float englishCost, Phrase spelling)
    {
        float excess = Math.Max(englishCost, SentenceWeights.CommonestLoan)
            - BigramModel.Default.CostAlone(spelling.Words)
            - (SentenceWeights.LoanPerLetter * (spelling.Text.Length - 1));
        return Math.Max(excess, 0) + (EverydayWords.Contains(spelling.Text) ? SentenceWeights.EverydayLoan : 0);
    }

    /// <summary>The word as the names of its letters, at a cost that depends on how it was typed.</summary>
    public static Phrase[] AsLetters(string word, float cost, bool isPlural = false)
    {
        if (word.Length > MaxAcronymLength)
        {
            return [];
        }

        Phrase letters = Phrase.Of(LetterNames.Spell(word), cost, PhraseOrigin.Loan);
        letters = isPlural ? letters with { Text = letters.Text + UrduChars.Ze } : letters;
        float unknown = cost + SentenceWeights.UnknownAcronym + (SentenceWeights.AcronymLetter * word.Length);
        return [letters, letters with { Cost = unknown, Origin = PhraseOrigin.English }];
    }

    /// <summary>The word as two that were typed without a space: karraha.</summary>
    /// <param name="word">The word.</param>
    /// <param name="isDoubtful">Whether to try all known words as halves, or everyday ones alone.</param>
    public static IEnumerable<Phrase> AsTwoWords(string word, bool isDoubtful)
    {
        int last = word.Length > WordReader.MaxWordLength ? 0 : word.Length - ChatReader.MinHalfLength;
        for (int cut = ChatReader.MinHalfLength; cut <= last; cut++)
        {
            (string start, string end) = (word[..cut], word[cut..]);
            if (!MayBeHalf(start, isDoubtful) || !MayBeHalf(end, isDoubtful))
            {
                continue;
            }

            List<Phrase> lefts = Half(start, isDoubtful);
            foreach (Phrase right in Half(end, isDoubtful))
            {
                foreach (Phrase left in lefts)
                {
                    yield return left.Then(right).Plus(CostOfSplit(left, right, end));
                }
            }
        }
    }

    private static List<Phrase> Everyday(string word) =>
        EverydayWords.Find(word).ConvertAll(found => Phrase.Of(found.Text, found.Cost));

    /// <summary>
    /// Whether a word is an everyday one and a postposition, whose consonant a phrase does not end in.
    /// </summary>
    public static bool LosesPostposition(string word, Phrase phrase)
    {
        Span<char> key = stackalloc char[SoundKey.MaxLength];
        return word.Length > 3 && IsPostposition(word.AsSpan(^2)) && EverydayWords.Find(word[..^2]).Count > 0
            && !key[..SoundKey.FromUrdu(phrase.Text, key)].EndsWith(word[^2]);
    }

    private static bool IsPostposition(ReadOnlySpan<char> typed) =>
        typed is "ne" or "ko" or "se" or "ka" or "ki" or "ke";

    private static float CostOfSplit(Phrase left, Phrase right, string typedRight) =>
        typedRight[0] == 'u' && right.Text is [UrduChars.Alef, UrduChars.Lam, ..] ? SentenceWeights.SplitAtArticle
        : IsPostposition(typedRight) && EverydayWords.Contains(left.Text) ? SentenceWeights.SplitAtPostposition
        : EndsInAbad(left, right) ? SentenceWeights.SplitAtAbad
        : SentenceWeights.Split;

    private static bool EndsInAbad(Phrase left, Phrase right) =>
        right.Text.TrimStart(UrduChars.AlefMadda) is [UrduChars.Be, UrduChars.Alef, UrduChars.Dal]
        && BigramModel.Default.HasSeen(left.Words[^1], right.Words[0]);

    private static bool MayBeHalf(string half, bool isDoubtful) =>
        isDoubtful ? ReadingTable.Default.Words.Find(half) >= 0 : EverydayWords.Find(half).Count > 0;

    private static bool IsEnglishHalf(string half) => EnglishLexicon.Default.LanguageOf(half) == WordLanguage.English;

    private static List<Phrase> Half(string half, bool isDoubtful)
    {
        List<Phrase> phrases = Everyday(half);
        if (isDoubtful)
        {
            phrases.AddRange(ReadingTable.Find(half).Take(ReadingsOfHalf).Where(r => !EverydayWords.Contains(r.Text))
                .Select(reading => Phrase.Of(reading.Text, reading.Cost)));
            if (IsEnglishHalf(half) && EnglishLexicon.Default.Find(half) is { Cost: < CommonEnglish } english)
            {
                phrases.Add(AsEnglish(english).First());
            }
        }

        return phrases;
    }

    // "hahaha" and "hehe", which a model of spelling would shorten.
    private static string? Laughter(string word)
    {
        char vowel = word is ['h', 'a' or 'e' or 'i', 'h', _, ..] ? word[1] : '\0';
        int syllables = vowel == '\0' || word.AsSpan().ContainsAnyExcept('h', vowel)
            ? 0
            : word.AsSpan().Count($"h{vowel}");
        string syllable = $"{UrduChars.Heh}{(vowel == 'a' ? UrduChars.Alef : UrduChars.Ye)}";
        return syllables < 2 ? null : string.Join(vowel == 'a' ? "" : " ", Enumerable.Repeat(syllable, syllables));
    }
}
