using Lucene.Net.Analysis;
using UrduSegmenter.Lucene.Analysis;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>Stacks the digits on a number that is written in Urdu words, or in digits and words such as lakh.</summary>
public sealed class UrduNumberFilter : TokenFilter
{
    private readonly RunStacker _stacker;

    /// <summary>Creates the filter.</summary>
    /// <param name="input">Normalized tokens.</param>
    /// <param name="termRules">The version of the term rules, from V2 on.</param>
    public UrduNumberFilter(TokenStream input, UrduTermRules termRules = UrduTermRules.V2)
        : base(input)
    {
        termRules.ThrowIfBeforeV2(nameof(UrduNumberFilter));
        _stacker = new(input, NumberRule.Instance, UrduTokenTypes.Digits);
    }

    /// <inheritdoc/>
    public override bool IncrementToken() => _stacker.IncrementToken();

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        _stacker.Reset();
    }
}
