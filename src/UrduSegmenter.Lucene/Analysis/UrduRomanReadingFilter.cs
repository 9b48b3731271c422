using Lucene.Net.Analysis;
using UrduSegmenter.Lucene.Analysis;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Stacks its likeliest Roman spelling on every Urdu word, so that Latin prefixes and wildcards find it. Under a stock
/// parser, two Urdu words with one reading then meet.
/// </summary>
public sealed class UrduRomanReadingFilter : TokenFilter
{
    private readonly WordStacker _stacker;

    /// <summary>Creates the filter.</summary>
    /// <param name="input">Normalized tokens.</param>
    /// <param name="termRules">The version of the term rules, from V2 on.</param>
    public UrduRomanReadingFilter(TokenStream input, UrduTermRules termRules = UrduTermRules.V2)
        : base(input)
    {
        termRules.ThrowIfBeforeV2(nameof(UrduRomanReadingFilter));
        _stacker = new(input, UrduTokenTypes.RomanReading, (token, _) => Choose(token));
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
        token.IsWritten && token.Type.Type != UrduTokenTypes.AsTyped
        && WordStack.Of(token.Text).RomanReading is [_, ..] reading ? [reading] : [];
}
