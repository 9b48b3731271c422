using System.Runtime.CompilerServices;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// Reads the units of a text that are worth a term. Each part takes a position. Stacked on it are the word that it
/// begins, and the chunk that was typed from there to the next gap.
/// </summary>
internal sealed class TermReader
{
    /// <summary>
    /// Longer terms are cut to this, far below Lucene's limit; the same text is cut alike in a query.
    /// </summary>
    public const int MaxTermLength = 255;

    /// <summary>A longer chunk is a sentence without its spaces, which nobody types twice.</summary>
    public const int MaxChunkLength = 32;

    // Every piece has a letter, so this many show where a chunk ends.
    private const int Lookahead = MaxChunkLength + 1;
    private const int BatchPieces = 192;

    private readonly SegmentedLines _lines;
    private readonly PieceBuffer _buffer = new();
    private readonly PieceCutter _cutter;
    private readonly int _previewPieces;
    private bool _hasInput;
    private int _done;
    private int _partStart;

    public TermReader(Segmenter segmenter, UrduTermRules rules)
    {
        _lines = new(segmenter, rules);
        _cutter = new(segmenter, rules, _buffer);
        _previewPieces = rules == UrduTermRules.V1 ? 0 : 2 * RunRule.MostWords;
    }

    /// <summary>False to read only the parts.</summary>
    public bool Stacks { get; set; } = true;

    /// <summary>The filter that will take the terms, so that its entries for their words are loaded early.</summary>
    public IBatchFilter? Filter { get; init; }

    /// <summary>The terms that <see cref="Read"/> found.</summary>
    public TermBatch Batch { get; } = new();

    public long CharactersRead => _lines.CharactersRead;

    public void Reset(TextReader reader)
    {
        _lines.Reset(reader);
        _buffer.Clear();
        _cutter.Reset();
        _hasInput = true;
        _done = 0;
    }

    /// <summary>Fills <see cref="Batch"/> with the next terms, or returns false at the end of the text.</summary>
    public bool Read()
    {
        if (_hasInput && _buffer.Count - _done <= Lookahead)
        {
            Fill();
        }

        ReadOnlySpan<Piece> pieces = _buffer.Pieces[_done..];
        int count = Math.Min(BatchPieces, _hasInput ? pieces.Length - Lookahead : pieces.Length);
        _done += count;
        (Batch.Text, Batch.Count) = (_buffer.Text, 0);
        AddTerms(pieces, 0, count);

        // A number or an acronym may go on past the batch's end.
        (int own, int partStart) = (Batch.Count, _partStart);
        AddTerms(pieces, count, Math.Min(pieces.Length, count + _previewPieces));
        (Batch.PreviewCount, Batch.Count, _partStart) = (Batch.Count - own, own, partStart);
        return count > 0;
    }

    private static int EndOf(Starts unit, ReadOnlySpan<Piece> pieces)
    {
        int end = 1;
        while (end < pieces.Length && (pieces[end].Starts & unit) == 0)
        {
            end++;
        }

        return end;
    }

    private void AddTerms(ReadOnlySpan<Piece> pieces, int first, int end)
    {
        for (int i = AddLoneParts(pieces, first, end); i < end; i = AddLoneParts(pieces, i + 1, end))
        {
            AddUnits(pieces[i..]);
        }
    }

    // Lines are added whole, so the buffer always ends with a word's end.
    private void Fill()
    {
        _buffer.RemoveFirst(_done);
        _done = 0;
        while (_buffer.Count < Lookahead + BatchPieces && (_hasInput = _lines.MoveNext()))
        {
            SegmentedParts line = _lines.Current;
            if (Filter is not null)
            {
                Expect(Filter.WordEntries, line);
            }

            _cutter.Add(line);
        }
    }

    // The cache misses pass while the line is cut into terms, which gains about 1% on news.
    private static void Expect(ReadOnlySpan<ulong> entries, in SegmentedParts line)
    {
        for (int i = 0; i < line.Count; i++)
        {
            CoreInternals.StartLoading(in entries[line[i].Word]);
        }
    }

    // The fast path for a part that is a whole word and was typed between two gaps. It gains about 2% on news. Returns
    // the first piece that it cannot take.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AddLoneParts(ReadOnlySpan<Piece> pieces, int first, int end)
    {
        Span<BatchTerm> terms = Batch.Reserve(end - first);
        pieces = pieces[first..];
        int count = 0;
        for (; count < terms.Length; count++)
        {
            ref readonly Piece piece = ref pieces[count];
            int length = piece.TextEnd - piece.TextStart;
            Starts next = count + 1 < pieces.Length ? pieces[count + 1].Starts : Starts.All;
            if ((piece.Starts & next) != Starts.All || length > MaxTermLength)
            {
                break;
            }

            terms[count] = new()
            {
                TextStart = piece.TextStart,
                TextLength = length,
                Start = piece.Start,
                End = piece.End,
                Increment = 1,
                PositionLength = 1,
                Word = piece.Word,
                Type = piece.Type,
                HadArabicHeh = piece.HadArabicHeh,
                Unit = Starts.Part,
            };
        }

        Batch.Count += count;
        return first + count;
    }

    // Adds the units that begin at the first piece, each unless an earlier one ends where it does.
    private void AddUnits(ReadOnlySpan<Piece> pieces)
    {
        Starts starts = pieces[0].Starts;
        int partEnd = 0, wordEnd = 0;
        if ((starts & Starts.Part) != 0)
        {
            _partStart = pieces[0].Start;
            AddRun(Starts.Part, pieces, partEnd = EndOf(Starts.Part, pieces));
        }

        if (Stacks && (starts & Starts.Word) != 0 && (wordEnd = EndOf(Starts.Word, pieces)) != partEnd)
        {
            AddRun(Starts.Word, pieces, wordEnd);
        }

        if (Stacks && (starts & Starts.Chunk) != 0)
        {
            int end = EndOf(Starts.Chunk, pieces[..Math.Min(pieces.Length, Lookahead)]);
            if (end != partEnd && end != wordEnd && pieces[end - 1].TextEnd - pieces[0].TextStart <= MaxChunkLength)
            {
                AddRun(Starts.Chunk, pieces, end);
            }
        }
    }

    private void AddRun(Starts unit, ReadOnlySpan<Piece> pieces, int count)
    {
        ReadOnlySpan<Piece> run = pieces[..count];
        int positions = 1;
        bool hadArabicHeh = run[0].HadArabicHeh;
        foreach (ref readonly Piece piece in run[1..])
        {
            hadArabicHeh |= piece.HadArabicHeh;
            positions += (int)(piece.Starts & Starts.Part);
        }

        Piece first = run[0];
        int length = run[^1].TextEnd - first.TextStart;
        if (length > MaxTermLength)
        {
            length = MaxTermLength - (char.IsHighSurrogate(_buffer.Text[first.TextStart + MaxTermLength - 1]) ? 1 : 0);
        }

        Batch.Add() = new()
        {
            TextStart = first.TextStart,
            TextLength = length,

            // Lucene wants one offset at each position, so a chunk that starts or ends inside a part takes its edges.
            Start = _partStart,
            End = pieces[count - 2 + EndOf(Starts.Part, pieces[(count - 1)..])].End,
            Increment = unit == Starts.Part ? 1 : 0,
            PositionLength = positions,
            Word = run.Length == 1 ? first.Word : CoreInternals.UnknownWord,
            Type = unit == Starts.Part || first.Type == TermType.Address ? first.Type
                : unit == Starts.Word ? TermType.Joined
                : TermType.AsTyped,
            HadArabicHeh = hadArabicHeh,
            Unit = unit,
        };
    }
}
