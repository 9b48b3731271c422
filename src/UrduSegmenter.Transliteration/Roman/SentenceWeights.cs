namespace UrduSegmenter.Transliteration.Roman;

/// <summary>
/// The costs of a sentence's readings, in nats. The training data has no Roman sentences, so these were chosen on every
/// second line of the two development sets of sentences.
/// </summary>
internal static class SentenceWeights
{
    /// <summary>Two Roman words for one Urdu word.</summary>
    public const float Join = 10;

    /// <summary>The same, where they meet at the Arabic article.</summary>
    public const float JoinAtArticle = 1;

    /// <summary>The article typed with the word before its own.</summary>
    public const float Article = 2;

    /// <summary>One Roman word for two Urdu words.</summary>
    public const float Split = 11;

    /// <summary>The same, where the first is an everyday word and the second a postposition: usne.</summary>
    public const float SplitAtPostposition = 7;

    /// <summary>
    /// Halves other than everyday words are tried only where every other reading costs more than this.
    /// </summary>
    public const float SplitFrom = 15;

    /// <summary>A word that the corpora also have as two, unless the second is an everyday word.</summary>
    public const float Respace = 4;

    /// <summary>Even then, the two must cost less than this together.</summary>
    public const float RarestPair = 11;

    /// <summary>Two words that meet at the Arabic article, typed as one: qutubuddin.</summary>
    public const float SplitAtArticle = 2;

    /// <summary>The same for a name or a cheer and the abad or bad that it is known with: zindabad.</summary>
    public const float SplitAtAbad = 3;

    /// <summary>A word after a number, priced as it is after a numeral.</summary>
    public const float Counted = 1;

    /// <summary>The article typed apart, before a word that is not listed with it.</summary>
    public const float PrefixArticle = 2;

    /// <summary>One word typed with a hyphen in it.</summary>
    public const float Hyphen = 2;

    /// <summary>An izafat typed as a word.</summary>
    public const float Izafat = 1;

    /// <summary>An izafat typed at the end of a word.</summary>
    public const float GluedIzafat = 5;

    /// <summary>It is sought only in a word whose best reading costs more than this.</summary>
    public const float IzafatFrom = 9;

    /// <summary>Each Roman word of a listed expression.</summary>
    public const float Expression = -2;

    /// <summary>Laughter, which is priced as an unlisted word otherwise.</summary>
    public const float Laughter = -10;

    /// <summary>A spelling that chat.tsv lists, for its first word.</summary>
    public const float Clipped = 1;

    /// <summary>An everyday word in a spelling that its list lacks.</summary>
    public const float NotEveryday = 2.5f;

    /// <summary>More, where that spelling is a common English word: app.</summary>
    public const float EnglishNotEveryday = 3;

    /// <summary>A short word in capitals, read letter by letter.</summary>
    public const float Capitals = -3;

    /// <summary>A longer one.</summary>
    public const float LongCapitals = -2;

    /// <summary>Either, among other words in capitals.</summary>
    public const float ShoutedCapitals = 4;

    /// <summary>One capital, read as its name.</summary>
    public const float Initial = 1;

    /// <summary>Any other word, read letter by letter.</summary>
    public const float SmallLetters = 7.5f;

    /// <summary>An acronym that Urdu text lacks.</summary>
    public const float UnknownAcronym = 4;

    /// <summary>Each of its letters.</summary>
    public const float AcronymLetter = 3;

    /// <summary>An English word after an Urdu one.</summary>
    public const float EnterEnglish = 4.5f;

    /// <summary>An English word after punctuation.</summary>
    public const float StartInEnglish = 3;

    /// <summary>An Urdu word after an English one.</summary>
    public const float LeaveEnglish = 1.5f;

    /// <summary>The weight of a word's rarity in English. Above 1, since chat mostly has the commonest words.</summary>
    public const float EnglishRarity = 1.1f;

    /// <summary>An entry of the English lexicon that is far more often an Urdu word.</summary>
    public const float NativeEntry = 3;

    /// <summary>A loan without the alif that it may have before s and a consonant.</summary>
    public const float BareCluster = 2;

    /// <summary>The weight of a loan's choice among its Urdu spellings, which its context judges too.</summary>
    public const float EnglishSpelling = 0.7f;

    /// <summary>A loan typed in its English spelling.</summary>
    public const float Loan = 1.25f;

    /// <summary>An English word that costs less than this is not borrowed more often for it.</summary>
    public const float CommonestLoan = 9.2f;

    /// <summary>Each letter makes it this much less likely that a native word is spelled like a loan.</summary>
    public const float LoanPerLetter = 1.5f;

    /// <summary>A loan that is spelled like an everyday Urdu word.</summary>
    public const float EverydayLoan = 4;

    /// <summary>An English word read by its letters.</summary>
    public const float EnglishAsUrdu = 0.5f;

    /// <summary>The weight of what the classes before the last word say.</summary>
    public const float History = 0.4f;

    /// <summary>The weight of the classes of two words that were never seen in a row.</summary>
    public const float UnseenClasses = 0.3f;

    // A spelling that ends in a vowel where its word ends in a consonant, or the reverse.
    private const float OtherEnding = 2;

    /// <summary>
    /// The cost of a spelling, given its word. Three models estimate it. Two of them also hold the word's own
    /// probability, for which its letters' cost is taken off: how likely the word is, its context says.
    /// </summary>
    /// <param name="roman">The spelling.</param>
    /// <param name="reading">The word and the evidence on it.</param>
    /// <param name="romanCost">The rarity of the spelling itself.</param>
    public static float Spelling(string roman, in Reading reading, float romanCost)
    {
        float models = (0.3f * reading.ToRoman) + (0.45f * reading.Joint) + (0.3f * (reading.ToUrdu + romanCost));
        float prior = (0.3f * reading.TrainedLetters) + (0.1f * reading.ListedLetters) + (0.4f * reading.Text.Length);
        float unlisted = reading.Word < 0 ? 1 + (0.2f * reading.ListedLetters) : 0;
        float ending = RomanLetters.EndsOtherwise(roman, reading.Text) ? OtherEnding : 0;
        return models - prior - 2 - (0.75f * reading.TypedGain) + unlisted + ending;
    }
}
