using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Gives each term one spelling, after any tokenizer: applies <see cref="UrduNormalizer"/>, lower-cases, and drops
/// digit grouping.
/// </summary>
public sealed class UrduNormalizationFilter : TokenFilter
{
    private readonly ICharTermAttribute _term;
    private char[] _normalized = [];

    /// <summary>Creates the filter.</summary>
    /// <param name="input">The tokens.</param>
    /// <param name="termRules">The version of the term rules.</param>
    public UrduNormalizationFilter(TokenStream input, UrduTermRules termRules = UrduTermRules.V1)
        : base(input)
    {
        termRules.ThrowIfUnknown();
        _term = AddAttribute<ICharTermAttribute>();
    }

    /// <inheritdoc/>
    public override bool IncrementToken()
    {
        if (!m_input.IncrementToken())
        {
            return false;
        }

        ReadOnlySpan<char> text = _term.Buffer.AsSpan(0, _term.Length);
        if (!TermNormalizer.IsPlainUrdu(text))
        {
            int room = TermNormalizer.GetMaxLength(text.Length);
            _normalized = room > _normalized.Length ? new char[Math.Max(room, 2 * _normalized.Length)] : _normalized;
            _term.CopyBuffer(_normalized, 0, TermNormalizer.Normalize(text, _normalized));
        }

        return true;
    }
}
