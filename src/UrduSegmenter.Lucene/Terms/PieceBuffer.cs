using System.Runtime.CompilerServices;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>The units that begin at a piece.</summary>
[Flags]
internal enum Starts : byte
{
    None = 0,
    Part = 1,
    Word = 2,

    /// <summary>A stretch of letters that was typed without a gap.</summary>
    Chunk = 4,

    All = Part | Word | Chunk,
}

/// <summary>
/// Text that neither the segmenter nor a typed gap divides. Parts, words and chunks are runs of pieces.
/// </summary>
internal readonly record struct Piece(
    int TextStart, int TextEnd, int Start, int End, int Word, TermType Type, Starts Starts, bool HadArabicHeh = false);

/// <summary>The pieces not yet read. Their normalized text lies end to end, so any run of them is one span.</summary>
internal sealed class PieceBuffer
{
    private Piece[] _pieces = new Piece[256];

    public Span<Piece> Pieces => _pieces.AsSpan(0, Count);

    /// <summary>It goes on for a block of <see cref="ShortCopy"/> after the last piece.</summary>
    public char[] Text { get; private set; } = new char[512];

    public int Count { get; private set; }

    public int TextLength { get; private set; }

    public void Clear() => Count = TextLength = 0;

    /// <summary>Forgets the first pieces, to make room.</summary>
    public void RemoveFirst(int count)
    {
        if (count == 0)
        {
            return;
        }

        int shift = count < Count ? _pieces[count].TextStart : TextLength;
        Text.AsSpan(shift..TextLength).CopyTo(Text);
        TextLength -= shift;
        Count -= count;
        for (int i = 0; i < Count; i++)
        {
            Piece piece = _pieces[count + i];
            _pieces[i] = piece with { TextStart = piece.TextStart - shift, TextEnd = piece.TextEnd - shift };
        }
    }

    /// <summary>Takes in the pieces and the text that the caller wrote to the reserved room.</summary>
    public void Advance(int pieces, int textLength) => (Count, TextLength) = (Count + pieces, TextLength + textLength);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<char> ReserveText(int length)
    {
        if (TextLength + length + ShortCopy.Block > Text.Length)
        {
            Text = Grown(Text, TextLength + length + ShortCopy.Block);
        }

        return Text.AsSpan(TextLength);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Piece> Reserve(int count)
    {
        if (Count + count > _pieces.Length)
        {
            _pieces = Grown(_pieces, Count + count);
        }

        return _pieces.AsSpan(Count);
    }

    private static T[] Grown<T>(T[] array, int length)
    {
        Array.Resize(ref array, Math.Max(length, 2 * array.Length));
        return array;
    }
}
