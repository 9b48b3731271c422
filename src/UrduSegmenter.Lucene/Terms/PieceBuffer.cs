using System.Globalization;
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

/// <summary>Text that neither the segmenter nor a typed gap divides. Parts, words and chunks are runs of pieces.</summary>
internal readonly record struct Piece(int TextStart, int TextEnd, int Start, int End, TokenKind Kind, Starts Starts);

/// <summary>Cuts the segmenter's tokens into pieces. Their normalized text lies end to end, so any run of them is one span.</summary>
internal sealed class PieceBuffer(SplitWords splitWords)
{
    private int _textLength;
    private long _lastUrduEnd = -1;

    public Piece[] Pieces { get; private set; } = new Piece[128];

    public char[] Text { get; private set; } = new char[512];

    public int Count { get; private set; }

    public void Clear()
    {
        Count = _textLength = 0;
        _lastUrduEnd = -1;
    }

    /// <summary>Forgets the first pieces, to make room.</summary>
    public void RemoveFirst(int count)
    {
        int shift = count < Count ? Pieces[count].TextStart : _textLength;
        Text.AsSpan(shift.._textLength).CopyTo(Text);
        _textLength -= shift;
        Count -= count;
        for (int i = 0; i < Count; i++)
        {
            Piece piece = Pieces[count + i];
            Pieces[i] = piece with { TextStart = piece.TextStart - shift, TextEnd = piece.TextEnd - shift };
        }
    }

    public void Add(TokenView token)
    {
        TokenKind kind = token.Kind;
        if (kind == TokenKind.Urdu)
        {
            for (int i = 0, count = token.PartCount; i < count; i++)
            {
                AddUrdu(token.GetPart(i), i == 0 ? Starts.Part | Starts.Word : Starts.Part);
            }
        }
        else if (kind == TokenKind.Emoji)
        {
            Append(token.Normalized, token.Start, token.End, kind, Starts.All);
        }
        else if (kind is not (TokenKind.Punctuation or TokenKind.Symbol))
        {
            for (int i = 0; i < token.PartCount; i++)
            {
                AddOther(token.GetPart(i), kind);
            }
        }
    }

    // A number may have an Urdu ending, which is searched as a word of its own.
    private void AddOther(PartView part, TokenKind kind)
    {
        if (kind == TokenKind.Number && UrduLetters.StartsUrdu(part.Normalized))
        {
            AddUrdu(part, Starts.Part | Starts.Word);
        }
        else
        {
            AddPieces(part.Source, part.Start, kind, Starts.All);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddUrdu(PartView part, Starts starts)
    {
        starts |= part.Start == _lastUrduEnd ? Starts.None : Starts.Chunk;
        _lastUrduEnd = part.End;
        if (splitWords.TryGetSpaced(part.Normalized, out string? spaced) && TryAddHalves(part, spaced, starts))
        {
            return;
        }

        if (part.Source.Length != part.Normalized.Length && HasGap(part.Source))
        {
            AddPieces(part.Source, part.Start, TokenKind.Urdu, starts);
        }
        else if (!part.Normalized.IsEmpty)
        {
            Append(part.Normalized, part.Start, part.End, TokenKind.Urdu, starts);
        }
    }

    private bool TryAddHalves(PartView part, string spaced, Starts starts)
    {
        int cut = spaced.IndexOf(' ', StringComparison.Ordinal);
        ReadOnlySpan<char> source = part.Source;
        int second = source.Length == part.Normalized.Length ? cut : StartOfLetter(source, cut);
        int firstEnd = second;
        while (firstEnd > 0 && IsGap(source[firstEnd - 1]))
        {
            firstEnd--;
        }

        // A gap elsewhere must stay the edge of a piece.
        if (firstEnd == 0 || second == source.Length || HasGap(source[..firstEnd]) || HasGap(source[second..]))
        {
            return false;
        }

        Append(spaced.AsSpan(0, cut), part.Start, part.Start + firstEnd, TokenKind.Urdu, starts);
        Append(spaced.AsSpan(cut + 1), part.Start + second, part.End, TokenKind.Urdu, firstEnd < second ? Starts.Part | Starts.Chunk : Starts.Part);
        return true;
    }

    // Where a normalized letter comes from. A ligature may give several, and a mark none.
    private int StartOfLetter(ReadOnlySpan<char> source, int letter)
    {
        int at = 0;
        for (; at < source.Length; at++)
        {
            letter -= IsGap(source[at]) ? 0 : UrduNormalizer.Normalize(source.Slice(at, 1), Reserve(UrduNormalizer.GetMaxLength(1)));
            if (letter < 0)
            {
                break;
            }
        }

        return at;
    }

    // An Urdu part is cut at its stray spaces, and an identifier or an address at its punctuation.
    private void AddPieces(ReadOnlySpan<char> source, long offset, TokenKind kind, Starts starts)
    {
        for (int start = 0, end; start < source.Length; start = end + 1)
        {
            for (end = start; end < source.Length && !Separates(source[end], kind);)
            {
                end++;
            }

            Span<char> room = Reserve(UrduNormalizer.GetMaxLength(end - start) + 1);
            int length = UrduNormalizer.Normalize(source[start..end], room);
            if (length > 0)
            {
                Append(room[..length], offset + start, offset + end, kind, starts);
                starts = kind == TokenKind.Urdu ? Starts.Chunk : Starts.Part;
            }

            if (end < source.Length && kind != TokenKind.Urdu)
            {
                Text[_textLength++] = source[end];
            }
        }
    }

    private static bool Separates(char c, TokenKind kind) => kind switch
    {
        TokenKind.Urdu or TokenKind.OtherScript => IsGap(c),
        TokenKind.Number => c is '/' or ':',
        // C++ and C# keep their signs.
        TokenKind.Latin when c is '+' or '#' => false,
        _ => char.IsPunctuation(c) || char.GetUnicodeCategory(c) == UnicodeCategory.MathSymbol,
    };

    private static bool IsGap(char c) => c is '\u200C' or '\u200B' || char.IsWhiteSpace(c);

    private static bool HasGap(ReadOnlySpan<char> source)
    {
        foreach (char c in source)
        {
            if (IsGap(c))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(ReadOnlySpan<char> text, long start, long end, TokenKind kind, Starts starts)
    {
        if (Count == Pieces.Length)
        {
            Pieces = Grown(Pieces, Count + 1);
        }

        text.CopyTo(Reserve(text.Length));
        Pieces[Count++] = new(_textLength, _textLength += text.Length, checked((int)start), checked((int)end), kind, starts);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<char> Reserve(int length)
    {
        if (_textLength + length > Text.Length)
        {
            Text = Grown(Text, _textLength + length);
        }

        return Text.AsSpan(_textLength);
    }

    private static T[] Grown<T>(T[] array, int length)
    {
        Array.Resize(ref array, Math.Max(length, 2 * array.Length));
        return array;
    }
}
