using UrduSegmenter.Cli.Formats;

namespace UrduSegmenter.Cli.Segmenting;

/// <summary>
/// Feeds one line of any length to a <see cref="TokenReader"/>. It remembers what it fed since the last token, because
/// the text format copies the spacing between tokens.
/// </summary>
internal sealed class LongLineReader(OutputBuffer text, BatchReader source, Action<ReadOnlySpan<char>> takeStartOfGap)
    : TextReader
{
    // Offsets into the line: of text's first character, of the last token's end, and of the next character to feed.
    private long _origin;
    private long _gapStart;
    private long _position;
    private bool _hasMore = true;

    public override int Read(char[] buffer, int index, int count)
    {
        while (_hasMore && _position == _origin + text.Length)
        {
            Forget();
            _hasMore = source.ReadMoreOfLine(text);
        }

        var unread = text.Written[(int)(_position - _origin)..];
        count = Math.Min(count, unread.Length);
        unread[..count].CopyTo(buffer.AsSpan(index));
        _position += count;
        return count;
    }

    /// <summary>The spacing between the last token and this one, which then counts as the last.</summary>
    public ReadOnlySpan<char> TakeGapBefore(long tokenStart, long tokenEnd)
    {
        var gap = text.Written[(int)(_gapStart - _origin)..(int)(tokenStart - _origin)];
        _gapStart = tokenEnd;
        return gap;
    }

    public ReadOnlySpan<char> TakeLastGap() => TakeGapBefore(_position, _position);

    private void Forget()
    {
        var kept = text.Written[(int)(_gapStart - _origin)..];
        var surplus = Spacing.CountLeading(kept) - LineFormat.LongGap;
        if (surplus > 0)
        {
            takeStartOfGap(kept[..surplus]);
            kept = kept[surplus..];
            _gapStart += surplus;
        }

        _origin = _gapStart;
        text.Length = 0;
        text.Append(kept);
    }
}
