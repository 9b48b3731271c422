using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;
using UrduSegmenter.Lucene.Analysis;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Stacks a word's lemmas on it: the infinitive of a verb, and the masculine direct singular of a noun or adjective. A
/// form of several lemmas gets each that is likely. Tokens marked by <see cref="IKeywordAttribute"/> get none.
/// </summary>
public sealed class UrduLemmaFilter : TokenFilter
{
    private readonly WordStacker _stacker;

    /// <summary>Creates the filter.</summary>
    /// <param name="input">Normalized tokens.</param>
    /// <param name="termRules">The version of the term rules, from V2 on.</param>
    public UrduLemmaFilter(TokenStream input, UrduTermRules termRules = UrduTermRules.V2)
        : base(input)
    {
        termRules.ThrowIfBeforeV2(nameof(UrduLemmaFilter));
        _stacker = new(input, UrduTokenTypes.Lemma, Choose);
    }

    /// <inheritdoc/>
    public override bool IncrementToken() => _stacker.IncrementToken();

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        _stacker.Reset();
    }

    private static string[] Choose(TokenAttributes token, bool isKeyword) =>
        token.IsWritten && !isKeyword ? token.Stack.Lemmas : [];
}
