using Lucene.Net.Analysis;
using UrduSegmenter.Lucene.Analysis;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Drops stop words and leaves their positions empty. Case counts, so that the Roman Urdu <c>se</c> can go and the
/// name <c>SE</c> stay.
/// </summary>
/// <remarks>
/// A token that spans several positions and was stacked on a stop word moves to its first part that stays, and goes
/// if none does. Left alone in the gap, it would make a phrase query demand that one spacing.
/// </remarks>
public sealed class UrduStopFilter : TokenFilter
{
    private static readonly WordSet DefaultWords = new(UrduAnalyzer.DefaultStopWords);

    private readonly WordSet _stopWords;
    private readonly TokenAttributes _token;
    private readonly List<SavedToken> _held = [];
    private int _heldCount;
    private int _released;
    private bool _releasing;
    private int _skipped;

    /// <summary>Creates the filter.</summary>
    /// <param name="input">Tokens with normalized letters.</param>
    /// <param name="stopWords">The words to drop, or null for the default list of the term rules.</param>
    /// <param name="termRules">The version of the term rules.</param>
    public UrduStopFilter(
        TokenStream input, IEnumerable<string>? stopWords = null, UrduTermRules termRules = UrduTermRules.V1)
        : this(input, SetOf(stopWords)) => termRules.ThrowIfUnknown();

    internal UrduStopFilter(TokenStream input, WordSet stopWords)
        : base(input)
    {
        _stopWords = stopWords;
        _token = new(this);
    }

    internal static WordSet SetOf(IEnumerable<string>? stopWords) =>
        stopWords is null ? DefaultWords : WordSet.Normalized(stopWords);

    /// <inheritdoc/>
    public override bool IncrementToken()
    {
        if (_releasing)
        {
            return Release(0);
        }

        while (m_input.IncrementToken())
        {
            bool stop = _stopWords.Contains(_token.Text);
            if (!stop && _skipped == 0)
            {
                return true;
            }

            int increment = _token.Increment.PositionIncrement;
            _skipped += increment;
            AdvanceHeld(increment);
            if (stop)
            {
                continue;
            }

            if (increment == 0 && _token.Length.PositionLength > 1)
            {
                Hold();
                continue;
            }

            (increment, _skipped) = (_skipped, 0);
            if (_heldCount == 0)
            {
                _token.Increment.PositionIncrement = increment;
                return true;
            }

            // The held tokens start earlier in the text, so they go first.
            Hold();
            return Release(increment);
        }

        return false;
    }

    /// <inheritdoc/>
    public override void End()
    {
        base.End();
        _token.Increment.PositionIncrement += _skipped;
    }

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        _heldCount = _released = _skipped = 0;
        _releasing = false;
    }

    private void Hold()
    {
        if (_heldCount == _held.Count)
        {
            _held.Add(new());
        }

        _held[_heldCount++].Save(_token);
    }

    private void AdvanceHeld(int positions)
    {
        int kept = 0;
        for (int i = 0; i < _heldCount; i++)
        {
            if ((_held[i].PositionLength -= positions) > 0)
            {
                (_held[kept], _held[i]) = (_held[i], _held[kept]);
                kept++;
            }
        }

        _heldCount = kept;
    }

    private bool Release(int increment)
    {
        _held[_released++].Restore(_token, increment);
        _releasing = _released < _heldCount;
        if (!_releasing)
        {
            _heldCount = _released = 0;
        }

        return true;
    }
}
