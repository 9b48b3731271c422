using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;
using UrduSegmenter.Lucene.Analysis;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Gives each term one spelling, after any tokenizer: applies <see cref="UrduNormalizer"/>, lower-cases, and drops
/// digit grouping. A token with nothing left, such as a lone diacritic, is dropped and leaves its position empty.
/// </summary>
public sealed class UrduNormalizationFilter : TokenFilter
{
    private readonly ICharTermAttribute _term;
    private readonly IPositionIncrementAttribute _increment;
    private readonly IFlagsAttribute? _flags;
    private readonly UrduTermRules _termRules;
    private char[] _normalized = [];
    private int _skipped;

    /// <summary>Creates the filter.</summary>
    /// <param name="input">The tokens.</param>
    /// <param name="termRules">The version of the term rules.</param>
    public UrduNormalizationFilter(TokenStream input, UrduTermRules termRules = UrduTermRules.V1)
        : base(input)
    {
        termRules.ThrowIfUnknown();
        _termRules = termRules;
        _term = AddAttribute<ICharTermAttribute>();
        _increment = AddAttribute<IPositionIncrementAttribute>();
        _flags = termRules == UrduTermRules.V1 ? null : AddAttribute<IFlagsAttribute>();
    }

    /// <inheritdoc/>
    public override bool IncrementToken()
    {
        for (_skipped = 0; m_input.IncrementToken(); _skipped += _increment.PositionIncrement)
        {
            ReadOnlySpan<char> text = _term.Buffer.AsSpan(0, _term.Length);
            int room = TermNormalizer.GetMaxLength(text.Length);
            if (room > _normalized.Length)
            {
                _normalized = new char[Math.Max(room, 2 * _normalized.Length)];
            }

            int length = TermNormalizer.Normalize(text, _normalized, _termRules);
            if (length > 0)
            {
                _flags?.MarkArabicHeh(TermNormalizer.HasArabicHeh(text));
                _term.CopyBuffer(_normalized, 0, length);
                _increment.PositionIncrement += _skipped;
                _skipped = 0;
                return true;
            }
        }

        return false;
    }

    /// <inheritdoc/>
    public override void End()
    {
        base.End();
        _increment.PositionIncrement += _skipped;
    }

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        _skipped = 0;
    }
}
