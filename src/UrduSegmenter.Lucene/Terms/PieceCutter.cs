using System.Globalization;
using System.Runtime.CompilerServices;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>Cuts the segmenter's parts into pieces, and drops punctuation and symbols.</summary>
internal sealed class PieceCutter(Segmenter segmenter, UrduTermRules rules, PieceBuffer buffer)
{
    private readonly SplitWords _splitWords = new(segmenter, rules);
    private long _lastUrduEnd = -1;

    public void Reset() => _lastUrduEnd = -1;

    /// <summary>Adds a line's pieces. Tests do without the fast path, to compare.</summary>
    public void Add(in SegmentedParts line, bool fast = true)
    {
        int numberEnd = 0, firstPiece = buffer.Count;
        for (int i = 0; (i = fast ? AddPlain(line, i) : i) < line.Count; i++)
        {
            // A number may have an Urdu ending, which is searched as a word of its own.
            SegmentedPart part = line[i];
            bool endsNumber = part.ContinuesWord && i == numberEnd;
            numberEnd = endsNumber || part.Kind == TokenKind.Number ? i + 1 : 0;
            if (part.Kind == TokenKind.Urdu)
            {
                Starts starts = part.ContinuesWord && !endsNumber ? Starts.Part : Starts.Part | Starts.Word;
                AddUrdu(line.View(i), part.Word, starts);
            }
            else if (part.Kind is not (TokenKind.Punctuation or TokenKind.Symbol))
            {
                AddOther(line.View(i), part.Kind);
            }
        }

        if (rules != UrduTermRules.V1 && TermNormalizer.HasArabicHeh(line.Source[..line.Offsets[line.LetterCount]]))
        {
            MarkArabicHehs(line, buffer.Pieces[firstPiece..]);
        }
    }

    // Such a word is looked up by its text, since its id is that of the word with Urdu's round heh.
    private static void MarkArabicHehs(in SegmentedParts line, Span<Piece> pieces)
    {
        foreach (ref Piece piece in pieces)
        {
            if (TermNormalizer.HasArabicHeh(
                line.Source.Slice((int)(piece.Start - line.Offset), piece.End - piece.Start)))
            {
                piece = piece with { Word = CoreInternals.UnknownWord, HadArabicHeh = true };
            }
        }
    }

    // The fast path for words of the model that were typed letter for letter, as nearly all are. It gains about 6% on
    // news. It passes over punctuation, and returns the first other part that it cannot take.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AddPlain(in SegmentedParts line, int first)
    {
        if (first == line.Count || line[first].ContinuesWord)
        {
            return first;
        }

        ReadOnlySpan<char> source = line.Source;
        ReadOnlySpan<int> offsets = line.Offsets;
        ReadOnlySpan<ulong> whole = _splitWords.Whole;
        Span<Piece> pieces = buffer.Reserve(line.Count - first);
        int origin = checked((int)(line.Offset + offsets[line.LetterCount])) - offsets[line.LetterCount];
        int firstLetter = line[first].Start, textOrigin = buffer.TextLength - firstLetter;
        int index = first, count = 0, lastEnd = (int)_lastUrduEnd;
        for (; index < line.Count; index++)
        {
            SegmentedPart part = line[index];
            int start = offsets.At(part.Start), end = offsets.At(part.End);
            end -= source[end - 1] == ' ' ? 1 : 0;
            if (!SplitWords.Has(whole, part.Word) || end - start != part.End - part.Start
                || !TermNormalizer.IsArabicLetter(source[end - 1]))
            {
                if (part.Kind == TokenKind.Punctuation)
                {
                    continue;
                }

                break;
            }

            Starts starts = Starts.Part | (part.ContinuesWord ? Starts.None : Starts.Word)
                | (origin + start == lastEnd ? Starts.None : Starts.Chunk);
            lastEnd = origin + end;
            pieces.At(count++) = new(textOrigin + part.Start, textOrigin + part.End, origin + start, lastEnd,
                part.Word, TermType.Urdu, starts);
        }

        // Punctuation is copied too, but no unit spans any.
        int length = count == 0 ? 0 : pieces[count - 1].TextEnd - buffer.TextLength;
        line.Letters.Slice(firstLetter, length).CopyTo(buffer.ReserveText(length));
        buffer.Advance(count, length);
        _lastUrduEnd = lastEnd;
        return index;
    }

    private void AddOther(PartView part, TokenKind kind)
    {
        if (kind == TokenKind.Emoji || (kind == TokenKind.Number && IsPlainNumber(part)))
        {
            Append(part.Normalized, part.Start, part.End, kind, Starts.All);
        }
        else if (kind is TokenKind.Hashtag or TokenKind.Mention)
        {
            AddTag(part);
        }
        else if (kind == TokenKind.Number && rules != UrduTermRules.V1)
        {
            Span<char> number = part.Source.Length <= 64 ? stackalloc char[64] : new char[part.Source.Length];
            NumberSigns.Unify(part.Source, number);
            AddPieces(number[..part.Source.Length], part.Start, kind, Starts.All);
        }
        else
        {
            AddPieces(part.Source, part.Start, kind, Starts.All);
        }
    }

    private static bool IsPlainNumber(PartView part) =>
        part.Source.Length == part.Normalized.Length && !part.Normalized.ContainsAnyExceptInRange('0', '9');

    // The words of a hashtag or a mention are its parts.
    private void AddTag(PartView tag)
    {
        int count = buffer.Count;
        foreach (TokenView token in segmenter.EnumerateTokens(tag.Source[1..]))
        {
            for (int i = 0; i < token.PartCount && token.Kind is not (TokenKind.Punctuation or TokenKind.Symbol); i++)
            {
                PartView part = token.GetPart(i);
                long start = tag.Start + 1 + part.Start;
                Starts starts = buffer.Count == count ? Starts.All : Starts.Part;
                if (token.Kind == TokenKind.Urdu)
                {
                    part = CoreInternals.CreatePart(start, part.Source, part.Normalized);
                    AddUrdu(part, CoreInternals.UnknownWord, starts);
                }
                else
                {
                    AddPieces(part.Source, start, token.Kind, starts);
                }
            }
        }
    }

    private void AddUrdu(PartView part, int word, Starts starts)
    {
        starts |= part.Start == _lastUrduEnd ? Starts.None : Starts.Chunk;
        _lastUrduEnd = part.End;
        if (rules != UrduTermRules.V1)
        {
            // The sign after a year is no word, and an abbreviation's stops are no letters.
            if (part.Normalized is [Hamza])
            {
                _lastUrduEnd = -1;
                return;
            }

            if (part.Normalized is [_, .., FullStop or '.']
                && part.Source.IndexOfAny(FullStop, '.') is > 0 and int stop)
            {
                part = CoreInternals.CreatePart(part.Start, part.Source[..stop].TrimEnd(), part.Normalized[..^1]);
            }
        }

        if (_splitWords.TryGetSpaced(part.Normalized, word, out string? spaced) && TryAddHalves(part, spaced, starts))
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
        starts = firstEnd < second ? Starts.Part | Starts.Chunk : Starts.Part;
        Append(spaced.AsSpan(cut + 1), part.Start + second, part.End, TokenKind.Urdu, starts);
        return true;
    }

    // Where a normalized letter comes from. A ligature may give several, and a mark none.
    private int StartOfLetter(ReadOnlySpan<char> source, int letter)
    {
        int at = 0;
        for (; at < source.Length; at++)
        {
            letter -= IsGap(source[at])
                ? 0
                : UrduNormalizer.Normalize(source.Slice(at, 1), buffer.ReserveText(UrduNormalizer.GetMaxLength(1)));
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

            Span<char> room = buffer.ReserveText(UrduNormalizer.GetMaxLength(end - start));
            int length = UrduNormalizer.Normalize(source[start..end], room);
            if (length > 0)
            {
                Append(room[..length], offset + start, offset + end, kind, starts);
                starts = kind == TokenKind.Urdu ? Starts.Chunk : Starts.Part;
            }

            if (end < source.Length && kind != TokenKind.Urdu)
            {
                buffer.ReserveText(1)[0] = source[end];
                buffer.Advance(0, 1);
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

    private static bool IsGap(char c) => c is Zwnj or ZeroWidthSpace || char.IsWhiteSpace(c);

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

    private void Append(ReadOnlySpan<char> text, long start, long end, TokenKind kind, Starts starts,
        int word = CoreInternals.UnknownWord)
    {
        text.CopyTo(buffer.ReserveText(text.Length));
        buffer.Reserve(1)[0] = new(buffer.TextLength, buffer.TextLength + text.Length, checked((int)start),
            checked((int)end), word, TypeOf(kind), starts);
        buffer.Advance(1, text.Length);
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
}
