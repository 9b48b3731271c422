using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli.Records.Markup;

/// <summary>Cuts a file into running text and markup, through a window that grows only if it must.</summary>
internal abstract class MarkupScanner
{
    /// <summary>The window's usual length.</summary>
    protected virtual int WindowLength => 1 << 16;

    /// <param name="format">A format for which <see cref="InputFormats.IsMarkup"/> holds.</param>
    /// <param name="fields">In XML, the elements whose text may change. None means all.</param>
    public static MarkupScanner Create(InputFormat format, string[] fields) => format switch
    {
        InputFormat.Markdown => new MarkdownScanner(),
        InputFormat.Srt or InputFormat.Vtt => new SubtitleScanner(format),
        _ => new TagScanner(format, format == InputFormat.Xml ? fields : []),
    };

    public IEnumerable<FileFragment> Read(InputFile input)
    {
        var fragments = new List<FileFragment>();
        var (length, line) = (WindowLength, 1L);
        while (input.PeekBlock(length) is { IsEmpty: false } window)
        {
            var place = new RecordPlace(input.Name, 0, line);
            var taken = Scan(window, isLast: window.Length < length, fragments, place);
            if (taken == 0 && length >= RecordLimits.MaxLength)
            {
                throw place.Error(RecordLimits.TooLong("a tag, line or block of code")
                    + " To read the file as plain text, add --input-format text.");
            }

            line += window[..taken].Count('\n');
            input.Advance(taken);
            length = taken == 0 ? Math.Min(4 * length, RecordLimits.MaxLength) : WindowLength;
            foreach (var fragment in fragments)
            {
                yield return fragment;
            }

            fragments.Clear();
        }

        Finish(input.Name);
    }

    /// <summary>Adds the fragments at the start of a window, and returns their length. 0 asks for more text.</summary>
    /// <param name="window">The text that has not been taken yet, or its start.</param>
    /// <param name="isLast">Whether the file ends with this window, so that all of it must be taken.</param>
    /// <param name="fragments">Where to add them.</param>
    /// <param name="place">Where the window starts, for errors.</param>
    public abstract int Scan(ReadOnlySpan<char> window, bool isLast, List<FileFragment> fragments, RecordPlace place);

    protected virtual void Finish(string fileName)
    {
    }
}
