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
/// if none does. Left alone in the gap, it would make a phrase query demand that one spacing. The analyzer uses this
/// filter only under V1: later term rules index every word.
/// </remarks>
public sealed class UrduStopFilter : TokenFilter
{
    private static readonly WordSet DefaultWords = new(UrduAnalyzer.DefaultStopWords);

    private readonly WordSet _stopWords;
    private readonly TokenAttributes _token;

    // Each held token, with the number of its positions that have not gone by.
    private readonly List<(State State, int Positions)> _held = [];
    private int _releasedStart;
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
            if (_held.Count == 0)
            {
                _token.Increment.PositionIncrement = increment;
                return true;
            }

            // The held tokens start earlier in the text, so they go first. Lucene wants one offset at each position.
            _releasedStart = _token.Offset.StartOffset;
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
        _held.Clear();
        _skipped = 0;
        _releasing = false;
    }

    private void Hold() => _held.Add((CaptureState(), _token.Length.PositionLength));

    private void AdvanceHeld(int positions)
    {
        for (int i = _held.Count - 1; i >= 0; i--)
        {
            _held[i] = (_held[i].State, _held[i].Positions - positions);
            if (_held[i].Positions <= 0)
            {
                _held.RemoveAt(i);
            }
        }
    }

    private bool Release(int increment)
    {
        RestoreState(_held[0].State);
        _token.Increment.PositionIncrement = increment;
        _token.Length.PositionLength = _held[0].Positions;
        _token.Offset.SetOffset(_releasedStart, Math.Max(_releasedStart, _token.Offset.EndOffset));
        _held.RemoveAt(0);
        _releasing = _held.Count > 0;
        return true;
    }
}
