using System.Text.RegularExpressions;

namespace UrduSegmenter.Cli.Records.Markup;

/// <summary>
/// Finds the spoken text of SRT and WebVTT files. Numbers, timings, notes, styles and tags are copied.
/// </summary>
internal sealed partial class SubtitleScanner(InputFormat format) : MarkupScanner
{
    private bool _isInCue;

    public override int Scan(ReadOnlySpan<char> window, bool isLast, List<FileFragment> fragments, RecordPlace place)
    {
        var rest = window;
        while (!rest.IsEmpty && Lines.Measure(rest) is var (length, lineBreak))
        {
            // The last line may go on in the next window, if only with the LF of its CRLF.
            if (!isLast && length + lineBreak == rest.Length)
            {
                break;
            }

            AddLine(rest[..length], fragments);
            fragments.Add(new FileFragment(rest.Slice(length, lineBreak).ToString()));
            rest = rest[(length + lineBreak)..];
        }

        return window.Length - rest.Length;
    }

    [GeneratedRegex(@"^\s*[0-9:.,]+\s*-+>")]
    private static partial Regex Timing();

    [GeneratedRegex("</?[A-Za-z][^<>]{0,500}>")]
    private static partial Regex Tag();

    private void AddLine(ReadOnlySpan<char> line, List<FileFragment> fragments)
    {
        var isTiming = Timing().IsMatch(line);
        _isInCue = isTiming || (_isInCue && !line.IsEmpty);

        // SRT has nothing between cues but their numbers, so text after a stray empty line is still spoken.
        var isNumber = !line.Trim().TrimStart('\uFEFF').ContainsAnyExceptInRange('0', '9');
        if (isTiming || isNumber || (format == InputFormat.Vtt && !_isInCue))
        {
            fragments.Add(new FileFragment(line.ToString()));
            return;
        }

        var start = 0;
        foreach (var tag in Tag().EnumerateMatches(line))
        {
            RunningText.Add(line[start..tag.Index], format, fragments);
            fragments.Add(new FileFragment(line.Slice(tag.Index, tag.Length).ToString()));
            start = tag.Index + tag.Length;
        }

        RunningText.Add(line[start..], format, fragments);
    }
}
