using System.Runtime.InteropServices;
using Lucene.Net.Analysis;
using Lucene.Net.Util;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Analysis;

/// <summary>
/// The body of a filter that passes every token on, and stacks a rule's terms on the first word of each run. A
/// position's word is its first token.
/// </summary>
internal sealed class RunStacker(TokenStream input, RunRule rule, string type)
{
    private readonly TokenAttributes _token = new(input);
    private readonly List<HeldToken> _ahead = [];
    private readonly List<RunWord> _row = [];
    private readonly List<RunTerm> _terms = [];
    private int _nextTerm;
    private int _position, _runEnd;
    private bool _hasEnded;

    public bool IncrementToken()
    {
        if (_nextTerm < _terms.Count)
        {
            (string text, int words) = _terms[_nextTerm++];
            _token.SetStacked(text, type, new(_row[0].Start, _row[words - 1].End, words));
            return true;
        }

        if (_ahead.Count > 0)
        {
            input.RestoreState(_ahead[0].State);
            _ahead.RemoveAt(0);
        }
        else if (_hasEnded || !input.IncrementToken())
        {
            return false;
        }

        int increment = _token.Increment.PositionIncrement;
        _position += increment;
        if (increment > 0 && _position >= _runEnd && rule.TryRead(_token.Text, out RunWord first))
        {
            FindRuns(first);
        }

        return true;
    }

    public void Reset()
    {
        _ahead.Clear();
        _terms.Clear();
        _position = _runEnd = 0;
        _hasEnded = false;
    }

    private void FindRuns(RunWord first)
    {
        HeldToken current = Hold();
        _row.Clear();
        _row.Add(first with { Start = current.Place.Start, End = current.Place.End });
        for (int i = 0; _row.Count < RunRule.MostWords && Peek(i) is { Increment: <= 1 } next; i++)
        {
            if (next.Increment == 0)
            {
                continue;
            }

            if (!rule.TryRead(next.Text, out RunWord word))
            {
                break;
            }

            _row.Add(word with { Start = next.Place.Start, End = next.Place.End });
        }

        input.RestoreState(current.State);
        _terms.Clear();
        _nextTerm = 0;
        _runEnd = _position + rule.Match(CollectionsMarshal.AsSpan(_row), _terms);

        // A term that the position has already would count twice.
        IEnumerable<HeldToken> here = _ahead.TakeWhile(held => held.Increment == 0).Append(current);
        _terms.RemoveAll(term => here.Any(held => held.Text == term.Text));
    }

    private HeldToken? Peek(int index)
    {
        if (index == _ahead.Count && !_hasEnded && !(_hasEnded = !input.IncrementToken()))
        {
            _ahead.Add(Hold());
        }

        return index < _ahead.Count ? _ahead[index] : null;
    }

    private HeldToken Hold() =>
        new(input.CaptureState(), _token.Text.ToString(), _token.Increment.PositionIncrement, _token.Place);

    private sealed record HeldToken(AttributeSource.State State, string Text, int Increment, TokenPlace Place);
}
