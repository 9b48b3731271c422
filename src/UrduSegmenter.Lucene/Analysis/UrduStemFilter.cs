using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;
using UrduSegmenter.Lucene.Analysis;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Takes normalized plurals and oblique forms back to the singular, except in tokens marked by
/// <see cref="IKeywordAttribute"/>. An oblique plural hides its singular's ending, so it gets both stems, stacked.
/// </summary>
public sealed class UrduStemFilter : TokenFilter
{
    private readonly TokenAttributes _token;
    private readonly IKeywordAttribute _keyword;
    private (string Text, string Type, TokenPlace Place)? _secondStem;

    /// <summary>Creates the filter.</summary>
    /// <param name="input">The tokens.</param>
    /// <param name="termRules">The version of the term rules. Later ones than V1 have lemmas instead.</param>
    public UrduStemFilter(TokenStream input, UrduTermRules termRules = UrduTermRules.V1)
        : base(input)
    {
        termRules.ThrowIfUnknown();
        if (termRules != UrduTermRules.V1)
        {
            throw new ArgumentException(
                $"Only term rules V1 have stems. Use {nameof(UrduLemmaFilter)} under {termRules}.", nameof(termRules));
        }

        _token = new(this);
        _keyword = AddAttribute<IKeywordAttribute>();
    }

    /// <inheritdoc/>
    public override bool IncrementToken()
    {
        if (_secondStem is (string text, string type, TokenPlace place))
        {
            _secondStem = null;
            _token.SetStacked(text, type, place);
            return true;
        }

        if (!m_input.IncrementToken())
        {
            return false;
        }

        if (LightStemmer.MayChange(_token.Text) && !_keyword.IsKeyword)
        {
            ICharTermAttribute term = _token.Term;
            int length = term.Length;
            char[] buffer = term.ResizeBuffer(length + LightStemmer.MaxGrowth);
            term.Length = LightStemmer.Stem(buffer, length, out bool alsoWithAlef);
            _secondStem = alsoWithAlef ? ($"{_token.Text}{Alef}", _token.Type.Type, _token.Place) : null;
        }

        return true;
    }

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        _secondStem = null;
    }
}
