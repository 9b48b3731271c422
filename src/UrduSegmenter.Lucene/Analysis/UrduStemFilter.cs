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
    private readonly SavedToken _firstStem = new();
    private bool _owesSecondStem;

    /// <summary>Creates the filter.</summary>
    /// <param name="input">The tokens.</param>
    /// <param name="termRules">The version of the term rules.</param>
    public UrduStemFilter(TokenStream input, UrduTermRules termRules = UrduTermRules.V1)
        : base(input)
    {
        termRules.ThrowIfUnknown();
        _token = new(this);
        _keyword = AddAttribute<IKeywordAttribute>();
    }

    /// <inheritdoc/>
    public override bool IncrementToken()
    {
        if (_owesSecondStem)
        {
            _owesSecondStem = false;
            _firstStem.Restore(_token, 0);
            _token.Term.Append(Alef);
            _keyword.IsKeyword = false;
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
            term.Length =
                LightStemmer.Stem(term.ResizeBuffer(length + LightStemmer.MaxGrowth), length, out _owesSecondStem);
            if (_owesSecondStem)
            {
                _firstStem.Save(_token);
            }
        }

        return true;
    }

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        _owesSecondStem = false;
    }
}
