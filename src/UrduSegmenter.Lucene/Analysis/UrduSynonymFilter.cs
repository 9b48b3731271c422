using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Synonym;
using UrduSegmenter.Lucene.Analysis;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Stacks synonyms on words and phrases in any inflection. Unlike Lucene's <see cref="SynonymFilter"/>, it takes tokens
/// that are stacked already. The written words always stay, and a synonym of several words is one joined term.
/// </summary>
public sealed class UrduSynonymFilter : TokenFilter
{
    private readonly RunStacker _stacker;

    /// <summary>Creates the filter.</summary>
    /// <param name="input">Normalized tokens.</param>
    /// <param name="synonyms">
    /// A map that was parsed with an analyzer whose <see cref="UrduAnalyzerOptions.Stack"/> is false.
    /// </param>
    /// <param name="termRules">The version of the term rules, from V2 on.</param>
    public UrduSynonymFilter(TokenStream input, SynonymMap synonyms, UrduTermRules termRules = UrduTermRules.V2)
        : base(input)
    {
        termRules.ThrowIfBeforeV2(nameof(UrduSynonymFilter));
        _stacker = new(input, SynonymMaps.GetRule(synonyms), UrduTokenTypes.Synonym);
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
