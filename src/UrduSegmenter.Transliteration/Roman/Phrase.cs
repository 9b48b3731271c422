namespace UrduSegmenter.Transliteration.Roman;

/// <summary>The Urdu words that one or two Roman words may stand for.</summary>
/// <param name="Text">The words, with a space between them.</param>
/// <param name="First">The first word's node in the word list, or -1.</param>
/// <param name="Last">The last word's.</param>
/// <param name="Cost">The cost of the spelling, and of each word after the first.</param>
internal readonly record struct Phrase(string Text, int First, int Last, float Cost)
{
    public static Phrase Of(in Reading reading) =>
        new(reading.Text, reading.Word, reading.Word, SentenceWeights.Spelling(reading));

    public Phrase Plus(float cost) => this with { Cost = Cost + cost };

    public Phrase Then(Phrase next, BigramModel bigrams) =>
        new($"{Text} {next.Text}", First, next.Last, Cost + bigrams.Cost(Last, next.First) + next.Cost);
}
