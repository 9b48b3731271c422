using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>What the next word's cost depends on.</summary>
/// <param name="Word">The last word's node in the word list, <see cref="BigramModel.Edge"/>, or -1.</param>
/// <param name="Class">Its class.</param>
/// <param name="History">The class model's state, which stands for the last few classes.</param>
/// <param name="IsEnglish">Whether the last word was read as English.</param>
internal readonly record struct WordContext(int Word, int Class, int History, bool IsEnglish);

/// <summary>
/// The cost of a word in its context. Word bigrams give most of it. An n-gram model over classes adds what longer
/// histories say, and what classes say of a pair that was never seen. Each of the commonest words is a class of its
/// own; the rest are classed by part of speech and ending, which carry gender and number.
/// </summary>
internal sealed class ContextModel
{
    public const string Kind = "urdu-classes";
    public const int Version = 1;

    /// <summary>In place of a word's node: a number.</summary>
    public const int Number = -2;

    /// <summary>In place of a word's node: a comma, a bracket or whatever else does not end a sentence.</summary>
    public const int Pause = -3;

    /// <summary>The classes before this are the end of a sentence, an unlisted word, a number and a pause.</summary>
    public const int FirstWordClass = 4;

    private static readonly Lazy<ContextModel> Loaded =
        new(() => new(ModelContainer.OpenResource("roman.classes.model", Kind, Version), BigramModel.Default));

    private readonly BigramModel _bigrams;
    private readonly int[] _classByRank;
    private readonly NGramModel _histories;
    private readonly NGramModel _pairs;
    private readonly float[] _classCosts;

    // "Three", which unlike "one" and "two" is nothing else.
    private readonly int _numeral = UrduWords.Trie.Find([UrduChars.Te, UrduChars.Ye, UrduChars.Noon]);

    public ContextModel(BinaryReader reader, BigramModel bigrams)
    {
        _bigrams = bigrams;
        _classByRank = reader.ReadNumbers();
        _histories = NGramModel.Read(reader);
        _pairs = NGramModel.Read(reader);
        _classCosts = Array.ConvertAll(reader.ReadByteArray(), cost => cost * NGramModel.NatsPerUnit);
    }

    public static ContextModel Default => Loaded.Value;

    /// <summary>The context at the start of a sentence.</summary>
    public WordContext Start => new(BigramModel.Edge, NGramModel.Boundary, _histories.Start, IsEnglish: false);

    /// <summary>What stands in place of a word for a character that is neither a letter nor a space.</summary>
    public static int WordOfSign(char sign) => sign switch
    {
        '.' or '!' or '?' or '\n' or '\r' or UrduChars.FullStop or UrduChars.QuestionMark => BigramModel.Edge,
        _ => char.IsDigit(sign) ? Number : Pause,
    };

    /// <summary>The cost of a phrase, its spelling included. Moves the context past it.</summary>
    public float Step(ref WordContext context, Phrase phrase)
    {
        if (phrase.Origin == PhraseOrigin.English)
        {
            float entry = context.IsEnglish ? 0
                : context.Word == BigramModel.Edge ? SentenceWeights.StartInEnglish
                : SentenceWeights.EnterEnglish;
            int wordClass = ClassOf(phrase.Words[^1]);
            _histories.Step(0, wordClass, out int history);
            context = new WordContext(phrase.Words[^1], wordClass, history, IsEnglish: true);
            return entry + phrase.Cost;
        }

        bool isWord = phrase.Origin != PhraseOrigin.Between;
        float cost = phrase.Cost + (context.IsEnglish && isWord ? SentenceWeights.LeaveEnglish : 0);
        foreach (int word in phrase.Words)
        {
            cost += Step(ref context, word);
        }

        return cost;
    }

    private int ClassOf(int word) => word <= 0 ? -word : _classByRank[_bigrams.RankOf(word)];

    private float Step(ref WordContext context, int word)
    {
        int wordClass = ClassOf(word);
        int node = word < -1 ? BigramModel.Edge : word;
        float cost = _bigrams.Cost(context.Word, node, out bool isSeen);
        if (context.Class == -Number && _bigrams.HasSeen(_numeral, node))
        {
            // The bigrams take a number for any break. What follows one is often what follows a numeral.
            cost = Math.Min(cost, _bigrams.Cost(_numeral, node) + SentenceWeights.Counted);
        }

        float afterHistory = _histories.Step(context.History, wordClass, out int history);
        float afterClass = _pairs.Step(_pairs.StateAfter(context.Class), wordClass, out _);
        cost += SentenceWeights.History * (afterHistory - afterClass);
        cost += isSeen ? 0 : SentenceWeights.UnseenClasses * (afterClass - _classCosts[wordClass]);
        context = word == BigramModel.Edge ? Start : new WordContext(node, wordClass, history, IsEnglish: false);
        return cost;
    }
}
