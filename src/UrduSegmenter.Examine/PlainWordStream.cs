using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;

namespace UrduSegmenter.Examine;

/// <summary>
/// A text's words as another analyzer gives them, to index after its Urdu terms. They are read out beforehand, because
/// an analyzer has one stream for a thread and a document has many fields.
/// </summary>
internal sealed class PlainWordStream : TokenStream
{
    // Keeps a phrase from matching across the end of the Urdu terms and the start of these.
    private const int Gap = 1000;

    private readonly List<(string Text, int Increment)> _words;
    private readonly ICharTermAttribute _term;
    private readonly IPositionIncrementAttribute _increment;
    private int _next;

    public PlainWordStream(Analyzer analyzer, string field, string text)
    {
        _words = Read(analyzer, field, text);
        _term = AddAttribute<ICharTermAttribute>();
        _increment = AddAttribute<IPositionIncrementAttribute>();
    }

    /// <summary>An analyzer's terms, each with its distance from the one before.</summary>
    public static List<(string Text, int Increment)> Read(Analyzer analyzer, string field, string text)
    {
        List<(string, int)> words = [];
        using TokenStream tokens = analyzer.GetTokenStream(field, text);
        var term = tokens.AddAttribute<ICharTermAttribute>();
        var increment = tokens.AddAttribute<IPositionIncrementAttribute>();
        tokens.Reset();
        while (tokens.IncrementToken())
        {
            words.Add((term.ToString(), increment.PositionIncrement));
        }

        tokens.End();
        return words;
    }

    public override bool IncrementToken()
    {
        if (_next == _words.Count)
        {
            return false;
        }

        ClearAttributes();
        _term.Append(_words[_next].Text);
        _increment.PositionIncrement = _words[_next].Increment + (_next == 0 ? Gap : 0);
        _next++;
        return true;
    }

    public override void Reset()
    {
        base.Reset();
        _next = 0;
    }
}
