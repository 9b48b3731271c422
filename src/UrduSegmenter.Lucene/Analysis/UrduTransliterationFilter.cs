using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;
using UrduSegmenter.Lucene.Analysis;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Lets Urdu, Roman and Devanagari words meet, by stacking tokens of the type
/// <see cref="UrduTokenTypes.Transliterated"/> on them. Put it after normalization and before stemming.
/// </summary>
/// <remarks>
/// A Roman or Devanagari word gets its likeliest Urdu spellings, and a Roman one its sound key too. An Urdu word gets
/// one token of its key and its own letters. Only the same Urdu word shares that, so it ranks an exact match first,
/// and two Urdu words never meet by sound.
/// </remarks>
public sealed class UrduTransliterationFilter : TokenFilter
{
    private readonly TokenAttributes _token;
    private readonly IKeywordAttribute _keyword;
    private readonly SavedToken _word = new();
    private readonly char[] _soundTerm = new char[TermReader.MaxTermLength + SoundTerms.MaxGrowth];
    private int _soundTermLength;
    private string[] _spellings = [];
    private int _owed;
    private bool _isKeyword;

    /// <summary>Creates the filter.</summary>
    /// <param name="input">Normalized tokens.</param>
    /// <param name="termRules">The version of the term rules.</param>
    public UrduTransliterationFilter(TokenStream input, UrduTermRules termRules = UrduTermRules.V1)
        : base(input)
    {
        termRules.ThrowIfUnknown();
        _token = new(this);
        _keyword = AddAttribute<IKeywordAttribute>();
    }

    /// <inheritdoc/>
    public override bool IncrementToken()
    {
        TokenAttributes token = _token;
        if (_owed > 0)
        {
            if (_soundTermLength > 0)
            {
                token.SetText(_soundTerm, _soundTermLength);
            }
            else
            {
                token.SetText(_spellings[^_owed], _spellings[^_owed].Length);
            }

            token.Type.Type = UrduTokenTypes.Transliterated;
            _word.RestorePlace(token, 0);
            _keyword.IsKeyword = _isKeyword;
            _owed--;
            return true;
        }

        if (!m_input.IncrementToken())
        {
            return false;
        }

        ReadOnlySpan<char> text = token.Text;
        if (TermNormalizer.StartsUrdu(text) && text.Length <= TermReader.MaxTermLength)
        {
            _soundTermLength = SoundTerms.WriteUrdu(token.Term.Buffer, text.Length, _soundTerm);
            _owed = 1;
        }
        else
        {
            _soundTermLength = 0;
            _spellings = token.Type.Type == UrduTokenTypes.Address ? [] : UrduSpellings.StackedOn(text);
            _owed = _spellings.Length;
        }

        _word.SavePlace(token);
        _isKeyword = _keyword.IsKeyword;
        return true;
    }

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        _owed = 0;
    }
}
