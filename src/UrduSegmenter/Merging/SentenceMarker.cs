using UrduSegmenter.Lexicons;
using UrduSegmenter.Matching;
using UrduSegmenter.Text;

namespace UrduSegmenter.Merging;

/// <summary>
/// Marks the parts that start a sentence. A stop leaves an end pending, which closing marks may put off or cancel,
/// and which takes effect at the next word.
/// </summary>
internal ref struct SentenceMarker
{
    private const char Danda = '\u0964';

    // Quote marks and brackets nested deeper than this are read as unpaired.
    private const int MaxDepth = 8;

    private readonly NormalizedText _text;
    private readonly Span<MatchedPart> _parts;
    private readonly Enclosures _enclosures;
    private readonly StopContext _context;

    // The pairs that are open, innermost last.
    private readonly Span<Enclosure> _open;
    private int _depth;
    private PendingEnd _pending;

    private SentenceMarker(NormalizedText text, Span<MatchedPart> parts, WordLists lists, Span<Enclosure> open)
    {
        _text = text;
        _parts = parts;
        _enclosures = new(text, parts);
        _context = new(text, parts, lists);
        _open = open;
    }

    private enum PendingEnd
    {
        None,
        FullStop,
        QuestionOrExclamation,
    }

    public static void Mark(NormalizedText text, Span<MatchedPart> parts, bool firstStartsSentence, WordLists lists)
    {
        var marker = new SentenceMarker(text, parts, lists, stackalloc Enclosure[MaxDepth]);
        bool hasLineBreak = text.HasLineBreak;
        for (int i = 0; i < parts.Length; i++)
        {
            ref MatchedPart part = ref parts[i];
            if ((i == 0 && firstStartsSentence) || (hasLineBreak && (text.Gaps[part.Start] & Gap.LineBreak) != 0))
            {
                part.Marks |= PartMarks.StartsSentence;
                marker._pending = PendingEnd.None;
            }

            if (part.Kind == TokenKind.Punctuation)
            {
                marker.ReadPunctuation(i);
            }
            else if (marker._pending != PendingEnd.None && part.Kind != TokenKind.Emoji)
            {
                marker.SettlePendingEnd(i);
            }
        }
    }

    public static bool IsFullStop(NormalizedText text, in MatchedPart part) =>
        part.Length == 1 && text.Chars[part.Start] is '.' or UrduChars.FullStop;

    public static bool IsTerminator(char c) => EndOf(c) != PendingEnd.None;

    private static PendingEnd EndOf(char c) => c switch
    {
        '.' or UrduChars.FullStop or Danda => PendingEnd.FullStop,
        '?' or '!' or UrduChars.QuestionMark => PendingEnd.QuestionOrExclamation,
        _ => PendingEnd.None,
    };

    private void ReadPunctuation(int index)
    {
        if (EndOf(_text.Chars[_parts[index].Start]) is not PendingEnd.None and var end)
        {
            _pending = IsFullStop(_text, _parts[index]) && _context.IsAbbreviationStop(index) ? _pending : end;
        }
        else if (_depth > 0 && _open[_depth - 1].Closer == index)
        {
            _depth--;
            _pending = _pending != PendingEnd.None && GoesOnAfter(_open[_depth]) ? PendingEnd.None : _pending;
        }
        else if (_depth < MaxDepth && _enclosures.OpenedBy(index) is { } pair
            && (_depth == 0 || pair.Closer < _open[_depth - 1].Closer))
        {
            SettlePendingEnd(index);
            _open[_depth++] = pair;
        }
        else if (_pending != PendingEnd.None && !_enclosures.ClosesAlone(index))
        {
            SettlePendingEnd(index);
        }
    }

    // Inside a quotation only a full stop ends a sentence, and inside an aside in brackets nothing does.
    private void SettlePendingEnd(int index)
    {
        bool ends = _pending != PendingEnd.None;
        foreach (Enclosure pair in _open[.._depth])
        {
            ends &= pair.IsBrackets ? !IsAside(pair) : _pending == PendingEnd.FullStop;
        }

        _parts[index].Marks |= ends ? PartMarks.StartsSentence : PartMarks.None;
        _pending = PendingEnd.None;
    }

    private readonly bool IsAside(Enclosure pair) =>
        pair.IsBrackets && !_parts[pair.Opener].Is(PartMarks.StartsSentence);

    // Whether the sentence goes on after a quotation or brackets that end in a stop.
    private readonly bool GoesOnAfter(Enclosure pair)
    {
        int next = pair.Closer + 1;
        if (next == _parts.Length || _enclosures.IsQuote(next))
        {
            // Another speaker follows, or the end of an outer quotation, which then decides.
            return IsAside(pair) && _pending != PendingEnd.FullStop;
        }

        return _context.CarriesOn(next) || (pair.IsBrackets, _pending) switch
        {
            (true, PendingEnd.FullStop) => IsAside(pair) && !_context.FollowsClause(pair)
                && !_context.StartsClause(next),
            (true, _) => IsAside(pair),
            (false, PendingEnd.FullStop) => !_context.IsIntroduced(pair) && _context.IsReportingClause(next),
            (false, _) => !(_context.IsIntroduced(pair) && _context.HasOwnAgent(next)),
        };
    }
}
