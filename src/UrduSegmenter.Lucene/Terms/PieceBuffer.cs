using System.Globalization;
using System.Runtime.CompilerServices;
using UrduSegmenter.Matching;
using UrduSegmenter.Model;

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
internal readonly record struct Piece(int TextStart, int TextEnd, int Start, int End, int Word, TermType Type, Starts Starts);

/// <summary>Cuts the segmenter's parts into pieces. Their normalized text lies end to end, so any run of them is one span.</summary>
internal sealed class PieceBuffer(SplitWords splitWords)
{
    private Piece[] _pieces = new Piece[256];
    private int _textLength;
    private long _lastUrduEnd = -1;

    public ReadOnlySpan<Piece> Pieces => _pieces.AsSpan(0, Count);

    /// <summary>It goes on for a block of <see cref="ShortCopy"/> after the last piece.</summary>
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
        if (count == 0)
        {
            return;
        }

        int shift = count < Count ? _pieces[count].TextStart : _textLength;
        Text.AsSpan(shift.._textLength).CopyTo(Text);
        _textLength -= shift;
        Count -= count;
        for (int i = 0; i < Count; i++)
        {
            Piece piece = _pieces[count + i];
            _pieces[i] = piece with { TextStart = piece.TextStart - shift, TextEnd = piece.TextEnd - shift };
        }
    }

    public void Add(in LineView line)
    {
        ReadOnlySpan<MatchedPart> parts = line.Parts;
        int numberEnd = 0;
        for (int i = AddPlain(line, 0); i < parts.Length; i = AddPlain(line, i + 1))
        {
            // A number may have an Urdu ending, which is searched as a word of its own.
            ref readonly MatchedPart part = ref parts[i];
            bool continuesWord = part.Join != MergeReason.None, endsNumber = continuesWord && i == numberEnd;
            numberEnd = endsNumber || part.Kind == TokenKind.Number ? i + 1 : 0;
            if (part.Kind == TokenKind.Urdu)
            {
                AddUrdu(line.View(part), part.Word, continuesWord && !endsNumber ? Starts.Part : Starts.Part | Starts.Word);
            }
            else if (part.Kind is not (TokenKind.Punctuation or TokenKind.Symbol))
            {
                AddOther(line.View(part), part.Kind);
            }
        }
    }

    // Nearly all parts are words of the model, typed letter for letter. Returns the first that is not.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AddPlain(in LineView line, int first)
    {
        ReadOnlySpan<MatchedPart> parts = line.Parts;
        ReadOnlySpan<char> source = line.Source, letters = line.Text.Chars;
        ReadOnlySpan<int> offsets = line.Text.Offsets;
        Span<char> text = Reserve(line.Text.Length);
        Span<Piece> pieces = ReservePieces(parts.Length - first);
        int origin = checked((int)(line.Offset + offsets[line.Text.Length])) - offsets[line.Text.Length];
        int index = first, textLength = 0, lastEnd = (int)_lastUrduEnd;
        for (; index < parts.Length; index++)
        {
            ref readonly MatchedPart part = ref parts[index];
            int start = offsets[part.Start], end = offsets[part.End];
            end -= Branchless.Count(source[end - 1] == ' ');
            if (end - start != part.Length || !UrduLetters.StartsUrdu(source[(end - 1)..]) || splitWords.MayHold(part.Word)
                || (index == first && part.Join != MergeReason.None))
            {
                break;
            }

            ShortCopy.Copy(letters[part.Start..], part.Length, text[textLength..]);
            int starts = (int)Starts.Part + (Branchless.Count(part.Join == MergeReason.None) * (int)Starts.Word)
                + (Branchless.Count(origin + start != lastEnd) * (int)Starts.Chunk);
            int textStart = _textLength + textLength;
            textLength += part.Length;
            pieces[index - first] = new(textStart, textStart + part.Length, origin + start, lastEnd = origin + end, part.Word, TermType.Urdu, (Starts)starts);
        }

        (Count, _textLength, _lastUrduEnd) = (Count + index - first, _textLength + textLength, lastEnd);
        return index;
    }

    private void AddOther(PartView part, TokenKind kind)
    {
        if (kind == TokenKind.Emoji)
        {
            Append(part.Normalized, part.Start, part.End, kind, Starts.All);
        }
        else
        {
            AddPieces(part.Source, part.Start, kind, Starts.All);
        }
    }

    private void AddUrdu(PartView part, int word, Starts starts)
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
            Append(part.Normalized, part.Start, part.End, TokenKind.Urdu, starts, word);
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

    private void Append(ReadOnlySpan<char> text, long start, long end, TokenKind kind, Starts starts, int word = WordInfo.Unknown)
    {
        text.CopyTo(Reserve(text.Length));
        ReservePieces(1)[0] = new(_textLength, _textLength += text.Length, checked((int)start), checked((int)end), word, TypeOf(kind), starts);
        Count++;
    }

    private static TermType TypeOf(TokenKind kind) => kind switch
    {
        TokenKind.Urdu => TermType.Urdu,
        TokenKind.Url or TokenKind.Email => TermType.Address,
        TokenKind.Latin => TermType.Latin,
        TokenKind.Number => TermType.Number,
        TokenKind.Emoji => TermType.Emoji,
        _ => TermType.OtherScript,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<char> Reserve(int length)
    {
        if (_textLength + length + ShortCopy.Block > Text.Length)
        {
            Text = Grown(Text, _textLength + length + ShortCopy.Block);
        }

        return Text.AsSpan(_textLength);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Piece> ReservePieces(int count)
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
