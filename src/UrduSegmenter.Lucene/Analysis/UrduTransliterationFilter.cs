using Lucene.Net.Analysis;
using UrduSegmenter.Lucene.Analysis;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Lets Urdu, Roman and Devanagari words meet, by stacking tokens of the type
/// <see cref="UrduTokenTypes.Transliterated"/> on them. Put it after normalization and before stemming.
/// </summary>
/// <remarks>
/// A Roman or Devanagari word gets its likeliest Urdu spellings. Under V2 the best one's lemma comes too, and an
/// English word gets its spelling only if no commoner English word has the same. Under V1 a Roman word also gets its
/// sound key, and an Urdu word one token of its key and its own letters. Two Urdu words never meet by sound.
/// </remarks>
public sealed class UrduTransliterationFilter : TokenFilter
{
    private readonly WordStacker _stacker;

    /// <summary>Creates the filter.</summary>
    /// <param name="input">Normalized tokens.</param>
    /// <param name="termRules">The version of the term rules.</param>
    public UrduTransliterationFilter(TokenStream input, UrduTermRules termRules = UrduTermRules.V1)
        : base(input)
    {
        termRules.ThrowIfUnknown();
        Func<TokenAttributes, string[]> choose = termRules == UrduTermRules.V1 ? ChooseUnderV1 : ChooseUnderV2;
        _stacker = new(input, UrduTokenTypes.Transliterated, (token, _) => choose(token));
    }

    /// <inheritdoc/>
    public override bool IncrementToken() => _stacker.IncrementToken();

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        _stacker.Reset();
    }

    private static string[] ChooseUnderV1(TokenAttributes token) =>
        TermNormalizer.StartsUrdu(token.Text) && token.Text.Length <= TermReader.MaxTermLength
            ? [SoundTerms.OfUrdu(token.Text.ToString())]
            : token.Type.Type == UrduTokenTypes.Address ? [] : UrduSpellings.StackedOn(token.Text);

    private static string[] ChooseUnderV2(TokenAttributes token) =>
        token.IsWritten && token.Type.Type != UrduTokenTypes.Address
            ? token.Stack.GetSpellings(withLemma: true)
            : [];
}
