using System.Runtime.CompilerServices;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// Reads the units of a text that are worth a term. Each part takes a position. Stacked on it are the word that it
/// begins, and the chunk that was typed from there to the next gap.
/// </summary>
internal sealed class TermReader(Segmenter segmenter)
{
    /// <summary>Longer terms are cut to this, far below Lucene's limit; the same text is cut alike in a query.</summary>
    public const int MaxTermLength = 255;

    /// <summary>A longer chunk is a sentence without its spaces, which nobody types twice.</summary>
    public const int MaxChunkLength = 32;

    // Every piece has a letter, so this many show where a chunk ends.
    private const int Lookahead = MaxChunkLength + 1;
    private const int Batch = 96;

    private readonly TokenReader _tokens = new(segmenter);
    private readonly PieceBuffer _buffer = new(new SplitWords(segmenter));
    private bool _hasInput;
    private int _index;
    private Starts _pending;
    private int _partEnd, _wordEnd;
    private int _textStart;

    public ReadOnlySpan<char> Text => _buffer.Text.AsSpan(_textStart, TextLength);

    /// <summary>The term and whatever follows it in the buffer.</summary>
    public ReadOnlySpan<char> TextOnwards => _buffer.Text.AsSpan(_textStart);

    public int TextLength { get; private set; }

    public int Start { get; private set; }

    public int End { get; private set; }

    /// <summary>Which one of part, word and chunk the term is. Only a part moves to the next position.</summary>
    public Starts Unit { get; private set; }

    public TokenKind Kind { get; private set; }

    public int PositionLength { get; private set; }

    public long CharactersRead => _tokens.CharactersRead;

    public void Reset(TextReader reader)
    {
        _tokens.Reset(reader);
        _buffer.Clear();
        _hasInput = true;
        _index = -1;
        _pending = Starts.None;
    }

    public bool Read()
    {
        while (_pending == Starts.None || !ReadPending())
        {
            if (_hasInput && _buffer.Count - _index <= Lookahead + 1)
            {
                Fill();
            }

            if (_index + 1 == _buffer.Count)
            {
                return false;
            }

            Piece[] pieces = _buffer.Pieces;
            _pending = pieces[++_index].Starts;
            _partEnd = _wordEnd = 0;
            if (_pending == Starts.All && (_index + 1 == _buffer.Count || pieces[_index + 1].Starts == Starts.All))
            {
                // The usual case: the part is the whole word, as it was typed.
                _pending = Starts.None;
                return Take(Starts.Part, in pieces[_index], in pieces[_index], 1);
            }
        }

        return true;
    }

    // Tokens are added whole, so the buffer always ends with a word's end.
    private void Fill()
    {
        _buffer.RemoveFirst(_index + 1);
        _index = -1;
        while (_buffer.Count < Lookahead + Batch && (_hasInput = _tokens.Read()))
        {
            _buffer.Add(_tokens.Current);
        }
    }

    private bool ReadPending()
    {
        if (Due(Starts.Part))
        {
            return TakeUpTo(Starts.Part, _partEnd = EndOf(Starts.Part, _buffer.Count));
        }

        if (Due(Starts.Word) && (_wordEnd = EndOf(Starts.Word, _buffer.Count)) != _partEnd)
        {
            return TakeUpTo(Starts.Word, _wordEnd);
        }

        if (!Due(Starts.Chunk))
        {
            return false;
        }

        int end = EndOf(Starts.Chunk, Math.Min(_buffer.Count, _index + Lookahead));
        int length = _buffer.Pieces[end - 1].TextEnd - _buffer.Pieces[_index].TextStart;
        return end != _partEnd && end != _wordEnd && length <= MaxChunkLength && TakeUpTo(Starts.Chunk, end);
    }

    private bool Due(Starts unit)
    {
        bool due = (_pending & unit) != 0;
        _pending &= ~unit;
        return due;
    }

    private int EndOf(Starts unit, int limit)
    {
        int end = _index + 1;
        while (end < limit && (_buffer.Pieces[end].Starts & unit) == 0)
        {
            end++;
        }

        return end;
    }

    private bool TakeUpTo(Starts unit, int end)
    {
        Piece[] pieces = _buffer.Pieces;
        int positions = 1;
        for (int i = _index + 1; i < end; i++)
        {
            positions += (int)(pieces[i].Starts & Starts.Part);
        }

        return Take(unit, in pieces[_index], in pieces[end - 1], positions);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Take(Starts unit, in Piece first, in Piece last, int positions)
    {
        (Unit, Kind, PositionLength) = (unit, first.Kind, positions);
        (Start, End) = (first.Start, last.End);
        (_textStart, TextLength) = (first.TextStart, last.TextEnd - first.TextStart);
        if (TextLength > MaxTermLength)
        {
            TextLength = MaxTermLength - (char.IsHighSurrogate(_buffer.Text[_textStart + MaxTermLength - 1]) ? 1 : 0);
        }

        return true;
    }
}
