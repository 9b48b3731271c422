using System.Globalization;
using UrduSegmenter.Matching;
using UrduSegmenter.Text;

namespace UrduSegmenter.Merging;

/// <summary>A pair of quote marks or brackets, as the indexes of their parts.</summary>
internal readonly record struct Enclosure(int Opener, int Closer, bool IsBrackets);

/// <summary>
/// Pairs the quote marks and brackets of a line. Urdu typists put either shape of a quote mark at either end, and
/// space them freely, so neither shape nor spacing decides alone.
/// </summary>
internal readonly ref struct Enclosures(NormalizedText text, ReadOnlySpan<MatchedPart> parts)
{
    // The most parts between a pair. It keeps the time linear on a line full of marks that are never closed.
    private const int MaxParts = 512;

    // Printed Urdu opens a quotation with the right marks, and closes it with the left ones.
    private const char LeftSingleQuote = '\u2018', LeftDoubleQuote = '\u201C';
    private const char RightSingleQuote = '\u2019', RightDoubleQuote = '\u201D';

    private readonly ReadOnlySpan<MatchedPart> _parts = parts;

    private enum Quote
    {
        None,
        Single,
        Double,
        Angle,
    }

    /// <summary>The pair that a punctuation mark opens, if it opens one that closes on its line.</summary>
    public Enclosure? OpenedBy(int index)
    {
        bool isBracket = CategoryOf(index) == UnicodeCategory.OpenPunctuation;
        int closer = isBracket ? FindClosingBracket(index) : IsQuote(index) ? FindClosingQuote(index) : -1;
        return closer < 0 ? null : new Enclosure(index, closer, isBracket);
    }

    public bool IsQuote(int index) => QuoteOf(index) != Quote.None;

    /// <summary>Whether a mark with no partner on its line closes something that began earlier.</summary>
    public bool ClosesAlone(int index)
    {
        if (!IsQuote(index))
        {
            return CategoryOf(index) == UnicodeCategory.ClosePunctuation;
        }

        // Where the spacing tells nothing, go by the shapes of printed Urdu.
        return (IsSpaced(index), TouchesWord(index)) switch
        {
            (false, false) => true,
            (true, true) => false,
            (false, true) => CharOf(index) is not (RightSingleQuote or RightDoubleQuote),
            (true, false) => CharOf(index) is LeftSingleQuote or LeftDoubleQuote || !IsOnLine(index + 1),
        };
    }

    private int FindClosingBracket(int opener)
    {
        for (int i = opener + 1, depth = 0; i <= opener + MaxParts && IsOnLine(i); i++)
        {
            UnicodeCategory category = CategoryOf(i);
            depth += category == UnicodeCategory.OpenPunctuation ? 1 : 0;
            if (category == UnicodeCategory.ClosePunctuation && depth-- == 0)
            {
                return i;
            }
        }

        return -1;
    }

    private int FindClosingQuote(int opener)
    {
        if (!MayOpen(opener))
        {
            return -1;
        }

        int depth = 0;
        for (int i = NextQuote(opener, opener); i >= 0; i = NextQuote(opener, i))
        {
            bool opens = OpensAnother(opener, i);
            if (opens && !LooksOpening(opener))
            {
                // The first mark closed a quotation from an earlier line.
                return -1;
            }

            if (opens && CharOf(i) == CharOf(opener))
            {
                depth++;
            }
            else if (depth-- == 0)
            {
                return i;
            }
        }

        return -1;
    }

    private bool MayOpen(int index)
    {
        // A single mark against the end of a word is an apostrophe, or the comma of some newspapers.
        bool endsWord = !IsSpaced(index) && _parts[index - 1].Kind != TokenKind.Punctuation;
        bool isStrayCloser = FollowsStop(index) && !TouchesWord(index)
            && CharOf(index) is LeftSingleQuote or LeftDoubleQuote;
        return !(endsWord && QuoteOf(index) == Quote.Single) && !isStrayCloser;
    }

    private bool OpensAnother(int opener, int index)
    {
        if (!LooksOpening(index) || !FollowsStop(index))
        {
            return LooksOpening(index);
        }

        // A space after a stop is habit. So go by the shape, or for a straight mark by whether the next one closes.
        return CharOf(index) is '"' or '\''
            ? NextQuote(opener, index) is >= 0 and int next && !IsSpaced(next)
            : CharOf(index) == CharOf(opener);
    }

    // The next mark after an index that could be the opener's partner; -1 if there is none.
    private int NextQuote(int opener, int index)
    {
        Quote quote = QuoteOf(opener);
        for (int i = index + 1; i <= opener + MaxParts && IsOnLine(i); i++)
        {
            if (QuoteOf(i) == quote)
            {
                return i;
            }
        }

        return -1;
    }

    // Two single marks, which are one token, are the usual way to type a double one.
    private Quote QuoteOf(int index) => CharOf(index) switch
    {
        '"' or LeftDoubleQuote or RightDoubleQuote => Quote.Double,
        '\'' or LeftSingleQuote or RightSingleQuote => _parts[index].Length > 1 ? Quote.Double : Quote.Single,
        '\u00AB' or '\u00BB' or '\u2039' or '\u203A' => Quote.Angle,
        _ => Quote.None,
    };

    private bool LooksOpening(int index) => IsSpaced(index) && TouchesWord(index);

    private bool FollowsStop(int index) => index > 0 && SentenceMarker.IsTerminator(CharOf(index - 1));

    private bool TouchesWord(int index) =>
        IsOnLine(index + 1) && !IsSpaced(index + 1) && _parts[index + 1].Kind != TokenKind.Punctuation;

    private bool IsSpaced(int index) =>
        index == 0 || (text.Gaps[_parts[index].Start] & (Gap.Space | Gap.LineBreak)) != 0;

    private bool IsOnLine(int index) => index < _parts.Length && (text.Gaps[_parts[index].Start] & Gap.LineBreak) == 0;

    private char CharOf(int index) => text.Chars[_parts[index].Start];

    private UnicodeCategory CategoryOf(int index) => char.GetUnicodeCategory(CharOf(index));
}
