namespace UrduSegmenter.Transliteration.Roman;

/// <summary>How a phrase was found, which decides how its context is priced.</summary>
internal enum PhraseOrigin
{
    /// <summary>Urdu in Roman letters.</summary>
    Urdu,

    /// <summary>An English word or an acronym that Urdu text uses, priced as its Urdu spelling is there.</summary>
    Loan,

    /// <summary>An English word or an acronym priced as English, whether or not Urdu text has it.</summary>
    English,

    /// <summary>No word: what passes through between two words.</summary>
    Between,
}

/// <summary>The Urdu words that some Roman words may stand for.</summary>
/// <param name="Text">The words, with a space between them.</param>
/// <param name="Words">Each one's node in the word list, or -1.</param>
/// <param name="Cost">The cost of the spelling. For <see cref="PhraseOrigin.English"/>, of the word too.</param>
/// <param name="Origin">How it was found.</param>
internal sealed record Phrase(string Text, int[] Words, float Cost, PhraseOrigin Origin = PhraseOrigin.Urdu)
{
    public static Phrase Of(string text, double cost, PhraseOrigin origin = PhraseOrigin.Urdu) =>
        new(text, UrduWords.FindEach(text), (float)cost, origin);

    /// <summary>Whether it is one word of the list.</summary>
    public bool IsListedWord => Words is [> 0];

    /// <summary>The cost with no words around it.</summary>
    public float CostAlone =>
        Cost + (Origin == PhraseOrigin.English ? SentenceWeights.EnterEnglish : BigramModel.Default.CostAlone(Words));

    public Phrase Plus(float cost) => this with { Cost = Cost + cost };

    public Phrase Then(Phrase next) => new($"{Text} {next.Text}", [.. Words, .. next.Words], Cost + next.Cost);
}
