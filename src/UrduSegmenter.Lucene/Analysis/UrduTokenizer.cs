using Lucene.Net.Analysis;
using UrduSegmenter.Lucene.Analysis;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Segments Urdu text as it streams. Each part takes a position. A word of several parts is stacked on its first,
/// and so are the letters between two typed spaces where the segmenter cut them otherwise. Terms have the
/// segmenter's normalized letters; offsets point into the original. Punctuation and symbols are dropped.
/// </summary>
public sealed class UrduTokenizer : Tokenizer
{
    private readonly TermReader _terms;
    private readonly TokenAttributes _token;
    private bool _correctsOffsets;
    private bool _started;

    /// <summary>Creates a tokenizer.</summary>
    /// <param name="input">The text.</param>
    /// <param name="segmenter">The segmenter, or null for <see cref="Segmenter.Default"/>.</param>
    /// <param name="termRules">The version of the term rules.</param>
    public UrduTokenizer(TextReader input, Segmenter? segmenter = null, UrduTermRules termRules = UrduTermRules.V1)
        : this(AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY, input, segmenter, termRules)
    {
    }

    internal UrduTokenizer(AttributeFactory factory, TextReader input, Segmenter? segmenter, UrduTermRules termRules)
        : base(factory, input)
    {
        termRules.ThrowIfUnknown();
        _terms = new(segmenter ?? Segmenter.Default);
        _token = new(this);
    }

    /// <inheritdoc/>
    public override bool IncrementToken()
    {
        if (!_started)
        {
            // Before Reset, m_input is Lucene's reader that reports the broken contract.
            _terms.Reset(m_input);
            _correctsOffsets = m_input is CharFilter;
            _started = true;
        }

        TermReader terms = _terms;
        if (!terms.Read())
        {
            return false;
        }

        ClearAttributes();
        TokenAttributes token = _token;
        token.SetText(terms.TextOnwards, terms.TextLength);
        token.Type.Type = TypeOf(terms.Unit, terms.Kind);
        if (terms.Unit != Starts.Part)
        {
            token.Increment.PositionIncrement = 0;
            token.Length.PositionLength = terms.PositionLength;
        }

        if (_correctsOffsets)
        {
            token.Offset.SetOffset(CorrectOffset(terms.Start), CorrectOffset(terms.End));
        }
        else
        {
            token.Offset.SetOffset(terms.Start, terms.End);
        }

        return true;
    }

    /// <inheritdoc/>
    public override void End()
    {
        base.End();
        int end = CorrectOffset(_started ? checked((int)_terms.CharactersRead) : 0);
        _token.Offset.SetOffset(end, end);
    }

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        _started = false;
    }

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        _started = false;
        base.Dispose(disposing);
    }

    private static string TypeOf(Starts unit, TokenKind kind) => (unit, kind) switch
    {
        (Starts.Part, TokenKind.Urdu) => UrduTokenTypes.Urdu,
        (_, TokenKind.Url or TokenKind.Email) => UrduTokenTypes.Address,
        (Starts.Word, _) => UrduTokenTypes.Joined,
        (Starts.Chunk, _) => UrduTokenTypes.AsTyped,
        (_, TokenKind.Latin) => UrduTokenTypes.Latin,
        (_, TokenKind.Number) => UrduTokenTypes.Number,
        (_, TokenKind.Emoji) => UrduTokenTypes.Emoji,
        _ => UrduTokenTypes.OtherScript,
    };
}
