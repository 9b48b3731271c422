using UrduSegmenter.Cli.Formats;

namespace UrduSegmenter.Cli.Segmenting;

/// <summary>
/// Feeds one line of any length to a <see cref="TokenReader"/>, and remembers what it fed since the last token, because the
/// text format copies the spacing between tokens.
/// </summary>
internal sealed class LongLineReader(OutputBuffer text, BatchReader source, Action<ReadOnlySpan<char>> takeStartOfGap) : TextReader
{
    // Offsets into the line: of text's first character, of the last token's end, and of the next character to feed.
    private long origin;
    private long gapStart;
    private long position;
    private bool hasMore = true;

    public override int Read(char[] buffer, int index, int count)
    {
        while (hasMore && position == origin + text.Length)
        {
            Forget();
            hasMore = source.ReadMoreOfLine(text);
        }

        var unread = text.Written[(int)(position - origin)..];
        count = Math.Min(count, unread.Length);
        unread[..count].CopyTo(buffer.AsSpan(index));
        position += count;
        return count;
    }

    /// <summary>The spacing between the last token and this one, which then counts as the last.</summary>
    public ReadOnlySpan<char> TakeGapBefore(long tokenStart, long tokenEnd)
    {
        var gap = text.Written[(int)(gapStart - origin)..(int)(tokenStart - origin)];
        gapStart = tokenEnd;
        return gap;
    }

    public ReadOnlySpan<char> TakeLastGap() => TakeGapBefore(position, position);

    private void Forget()
    {
        var kept = text.Written[(int)(gapStart - origin)..];
        var surplus = Spacing.CountLeading(kept) - LineFormat.LongGap;
        if (surplus > 0)
        {
            takeStartOfGap(kept[..surplus]);
            kept = kept[surplus..];
            gapStart += surplus;
        }

        origin = gapStart;
        text.Length = 0;
        text.Append(kept);
    }
}
