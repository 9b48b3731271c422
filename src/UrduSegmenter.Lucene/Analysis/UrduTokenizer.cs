using System.Runtime.CompilerServices;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;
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
    // By TermType.
    private static readonly string[] TypeNames =
    [
        UrduTokenTypes.Urdu, UrduTokenTypes.Latin, UrduTokenTypes.OtherScript, UrduTokenTypes.Number,
        UrduTokenTypes.Address, UrduTokenTypes.Emoji, UrduTokenTypes.Joined, UrduTokenTypes.AsTyped,
        UrduTokenTypes.Transliterated, UrduTokenTypes.Standard, UrduTokenTypes.Lemma, UrduTokenTypes.Acronym,
        UrduTokenTypes.Digits, UrduTokenTypes.Repeat,
    ];

    private readonly TermReader _terms;
    private readonly TokenAttributes _token;
    private readonly PackedTokenAttribute? _packed;
    private readonly IBatchFilter? _filter;
    private readonly IKeywordAttribute? _keyword;
    private readonly IFlagsAttribute? _flags;
    private readonly TermBatch _batch;
    private int _next, _count;
    private bool _started;

    // The packed attribute, unless a filter or the consumer has added another. Setting all of it clears it too,
    // and doing without ClearAttributes gains about 4% on news.
    private PackedTokenAttribute? _onlyAttribute;

    // The text is one word, and its repeat is still to come.
    private bool _holdsRepeat;

    /// <summary>Creates a tokenizer.</summary>
    /// <param name="input">The text.</param>
    /// <param name="segmenter">The segmenter, or null for <see cref="Segmenter.Default"/>.</param>
    /// <param name="termRules">The version of the term rules.</param>
    public UrduTokenizer(TextReader input, Segmenter? segmenter = null, UrduTermRules termRules = UrduTermRules.V1)
        : this(AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY, input, segmenter, termRules)
    {
    }

    internal UrduTokenizer(AttributeFactory factory, TextReader input, Segmenter? segmenter, UrduTermRules termRules)
        : this(factory, input, segmenter, termRules, filter: null) =>
        _flags = termRules == UrduTermRules.V1 ? null : AddAttribute<IFlagsAttribute>();

    /// <summary>The analyzer's whole chain.</summary>
    internal UrduTokenizer(TextReader input, Segmenter segmenter, UrduAnalyzerOptions options, IBatchFilter filter)
        : this(AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY, input, segmenter, options.TermRules, filter)
    {
        bool marksKeywords = options.TermRules == UrduTermRules.V1 || options.StemExclusions.Count > 0;
        _keyword = marksKeywords ? AddAttribute<IKeywordAttribute>() : null;
    }

    private UrduTokenizer(
        AttributeFactory factory, TextReader input, Segmenter? segmenter, UrduTermRules termRules, IBatchFilter? filter)
        : base(factory, input)
    {
        termRules.ThrowIfUnknown();
        _terms = new(segmenter ?? Segmenter.Default, termRules) { Filter = filter };
        if (filter is not null)
        {
            AddAttributeImpl(_packed = new(TypeNames));
        }

        _token = new(this);
        (_filter, _batch) = (filter, filter?.Output ?? _terms.Batch);
    }

    /// <summary>Whether words and typed stretches are stacked on the parts. True by default.</summary>
    public bool Stack
    {
        get => _terms.Stacks;
        init => _terms.Stacks = value;
    }

    /// <inheritdoc/>
    public override bool IncrementToken()
    {
        // The usual case calls nothing before its end, so it has no registers to save.
        if (_next < _count && _onlyAttribute is { } only && only.CanSetShort(_batch[_next]))
        {
            only.SetShort(_batch[_next++], _batch.Text);
            return true;
        }

        return IncrementAnyToken();
    }

    /// <inheritdoc/>
    public override void End()
    {
        base.End();
        int end = CorrectOffset(_started ? checked((int)_terms.CharactersRead) : 0);
        _token.Offset.SetOffset(end, end);
        _token.Increment.PositionIncrement = _started ? _filter?.Skipped ?? 0 : 0;
    }

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        (_started, _holdsRepeat, _count) = (false, false, 0);
    }

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        (_started, _holdsRepeat, _count) = (false, false, 0);
        base.Dispose(disposing);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool IncrementAnyToken()
    {
        if (_next >= _count && !ReadBatch())
        {
            return false;
        }

        ref BatchTerm term = ref _batch[_next++];
        ClearAttributes();
        if (_packed is not null)
        {
            _packed.Set(term, _batch.Text);
        }
        else
        {
            _token.Set(_batch.TextOf(term), TypeNames[(int)term.Type], new(term.Start, term.End, term.PositionLength));
            _token.Increment.PositionIncrement = term.Increment;
        }

        _keyword?.IsKeyword = term.IsKeyword;
        _flags?.MarkArabicHeh(term.HadArabicHeh);
        return true;
    }

    private bool HasOneAttribute()
    {
        using IEnumerator<global::Lucene.Net.Util.Attribute> attributes = GetAttributeImplsEnumerator();
        return attributes.MoveNext() && !attributes.MoveNext();
    }

    private bool ReadBatch()
    {
        if (_holdsRepeat)
        {
            // AnalyzingQueryParser refuses a prefix of two tokens. It asks only for text, so a repeat tells it nothing.
            _holdsRepeat = false;
            if (!_packed!.WasReadAsTextOnly)
            {
                _count++;
                return true;
            }
        }

        bool isFirst = !_started;
        if (isFirst)
        {
            // Before Reset, m_input is Lucene's reader that reports the broken contract.
            _terms.Reset(m_input);
            _filter?.Reset();
            _started = true;
            _onlyAttribute = HasOneAttribute() ? _packed : null;
        }

        for (_next = _count = 0; _count == 0 && _terms.Read(); _count = _batch.Count)
        {
            if (m_input is CharFilter)
            {
                foreach (ref BatchTerm term in _terms.Batch.TermsAndPreview)
                {
                    (term.Start, term.End) = (CorrectOffset(term.Start), CorrectOffset(term.End));
                }
            }

            _filter?.Apply(_terms.Batch);
        }

        if (isFirst && _count == 2 && _batch[1].Type == TermType.Repeat)
        {
            _packed!.ForgetReads();
            (_holdsRepeat, _count) = (true, 1);
        }

        return _count > 0;
    }
}
