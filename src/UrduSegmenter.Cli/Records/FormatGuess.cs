using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli.Records;

/// <summary>
/// Tells a format from the start of a text whose name does not. It runs at every start, so it is cheap.
/// </summary>
internal static class FormatGuess
{
    private const int RowsToCheck = 3;

    public static InputFormat Of(ReadOnlySpan<char> start)
    {
        var text = start.TrimStart();
        var inner = text.IsEmpty ? text : text[1..].TrimStart();
        if ((text is ['{', ..] && inner is ['"', ..]) || (text is ['[', ..] && inner is ['{', ..]))
        {
            return InputFormat.Json;
        }

        return text.StartsWith("<!doctype html", StringComparison.OrdinalIgnoreCase) ? InputFormat.Html
            : text.StartsWith("<html", StringComparison.OrdinalIgnoreCase) ? InputFormat.Html
            : text.StartsWith("<?xml ") ? InputFormat.Xml
            : text.StartsWith("WEBVTT") ? InputFormat.Vtt
            : text is ['1', '\n', ..] && inner.StartsWith("00:") ? InputFormat.Srt
            : IsTable(text, '\t') ? InputFormat.Tsv
            : IsTable(text, ',') || IsTable(text, ';') ? InputFormat.Csv
            : InputFormat.Text;
    }

    /// <summary>The fields of the first record in a file's first block. None if that is not a whole record.</summary>
    public static IReadOnlyList<string> ListFields(ReadOnlySpan<char> start, InputFormat format)
    {
        try
        {
            using var sample = new InputSource(InputFile.FromText(start.ToString()), format, _ => { });
            return sample.ReadRecords([]).FirstOrDefault()?.Names ?? [];
        }
        catch (InputFormatException)
        {
            return [];
        }
    }

    // A header of ASCII names without spaces, over rows that have as many separators at least.
    private static bool IsTable(ReadOnlySpan<char> text, char separator)
    {
        var separators = 0;
        for (var row = 0; row < RowsToCheck; row++)
        {
            var end = text.IndexOf('\n');
            var line = end < 0 ? text : text[..end].TrimEnd('\r');
            if (row == 0 ? !IsHeader(line, separator) : line.Count(separator) < separators)
            {
                return false;
            }

            separators = row == 0 ? line.Count(separator) : separators;
            text = end < 0 ? default : text[(end + 1)..];
        }

        return separators > 0;
    }

    private static bool IsHeader(ReadOnlySpan<char> line, char separator)
    {
        foreach (var c in line)
        {
            if (c != separator && c is not ('_' or '"') && !char.IsAsciiLetterOrDigit(c))
            {
                return false;
            }
        }

        return true;
    }
}
