using Lucene.Net.Analysis;
using UrduSegmenter.Lucene.Analysis;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Repeats each word that has no lemma stacked on it, stop words aside. Put it straight after
/// <see cref="UrduLemmaFilter"/>.
/// </summary>
/// <remarks>
/// A stock parser adds up the tokens at a position, so an inflected word would otherwise count twice as much as a name.
/// The repeat also ranks a lemma as written above its inflections.
/// </remarks>
public sealed class UrduRepeatFilter : TokenFilter
{
    private readonly TokenAttributes _token;

    // The word that may be repeated, and the token that was read ahead to decide that.
    private (string Text, TokenPlace Place)? _word;
    private State? _ahead;
    private bool _hasEnded;

    /// <summary>Creates the filter.</summary>
    /// <param name="input">Normalized tokens, with their lemmas.</param>
    /// <param name="termRules">The version of the term rules, from V2 on.</param>
    public UrduRepeatFilter(TokenStream input, UrduTermRules termRules = UrduTermRules.V2)
        : base(input)
    {
        termRules.ThrowIfBeforeV2(nameof(UrduRepeatFilter));
        _token = new(this);
    }

    /// <inheritdoc/>
    public override bool IncrementToken()
    {
        if (_ahead is not null)
        {
            RestoreState(_ahead);
            _ahead = null;
        }
        else
        {
            _hasEnded = _hasEnded || !m_input.IncrementToken();
            if (_word is (string text, TokenPlace place) && (_hasEnded || _token.Type.Type != UrduTokenTypes.Lemma))
            {
                (_word, _ahead) = (null, _hasEnded ? null : CaptureState());
                _token.SetStacked(text, UrduTokenTypes.Repeat, place);
                return true;
            }

            if (_hasEnded)
            {
                return false;
            }
        }

        bool isWord = _token.Increment.PositionIncrement > 0 && !WordStack.FunctionWords.Contains(_token.Text);
        _word = isWord ? (_token.Text.ToString(), _token.Place) : null;
        return true;
    }

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        (_word, _ahead, _hasEnded) = (null, null, false);
    }
}
