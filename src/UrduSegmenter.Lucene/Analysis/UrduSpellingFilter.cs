using Lucene.Net.Analysis;
using UrduSegmenter.Lucene.Analysis;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Stacks the standard spelling on a word that is written another way: with the other heh, without its madda, with a
/// letter held down, and so on. A dotted Latin acronym gets its letters without the dots.
/// </summary>
public sealed class UrduSpellingFilter : TokenFilter
{
    private readonly WordStacker _stacker;

    /// <summary>Creates the filter.</summary>
    /// <param name="input">Normalized tokens.</param>
    /// <param name="termRules">The version of the term rules, from V2 on.</param>
    public UrduSpellingFilter(TokenStream input, UrduTermRules termRules = UrduTermRules.V2)
        : base(input)
    {
        termRules.ThrowIfBeforeV2(nameof(UrduSpellingFilter));
        _stacker = new(input, UrduTokenTypes.Standard, (token, _) => Choose(token));
    }

    /// <inheritdoc/>
    public override bool IncrementToken() => _stacker.IncrementToken();

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        _stacker.Reset();
    }

    private static string[] Choose(TokenAttributes token) =>
        token.IsWritten && token.Stack.Standard is { } standard ? [standard] : [];
}
