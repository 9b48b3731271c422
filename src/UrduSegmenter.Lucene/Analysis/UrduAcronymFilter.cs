using Lucene.Net.Analysis;
using UrduSegmenter.Lucene.Analysis;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Stacks the Latin letters on an acronym that is spelled with their names in Urdu script, so that <c>IMF</c> finds it.
/// </summary>
public sealed class UrduAcronymFilter : TokenFilter
{
    private readonly RunStacker _stacker;

    /// <summary>Creates the filter.</summary>
    /// <param name="input">Normalized tokens.</param>
    /// <param name="termRules">The version of the term rules, from V2 on.</param>
    public UrduAcronymFilter(TokenStream input, UrduTermRules termRules = UrduTermRules.V2)
        : base(input)
    {
        termRules.ThrowIfBeforeV2(nameof(UrduAcronymFilter));
        _stacker = new(input, AcronymRule.Instance, UrduTokenTypes.Acronym);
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
