using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace UrduSegmenter.Cli.Records.Tables;

/// <summary>A row's cells as the file has them and as they read, and the line break that ends it.</summary>
/// <param name="Line">The line that the row starts on.</param>
/// <param name="Sources">The cells with their quotes.</param>
/// <param name="Values">The cells' text.</param>
/// <param name="LineBreak">Empty for a last row that has none.</param>
/// <param name="HasStrayQuote">Whether a quote opened a cell and did not close it, and so was taken for text.</param>
internal sealed record CsvRow(long Line, string[] Sources, string[] Values, string LineBreak, bool HasStrayQuote);

/// <summary>
/// Reads rows with CsvHelper, and finds each cell's own characters so that it can be copied as it is.
/// </summary>
internal static class CsvRows
{
    private const int MaxSeparators = 1 << 20;

    /// <summary>Whether the first line with separators has a space after each, as in: id, "text", label.</summary>
    public static bool IsPadded(string sample, char separator)
    {
        var rest = sample.AsSpan(Math.Max(0, sample.IndexOf(separator)));
        var line = rest[..Lines.Measure(rest).Length];
        return separator != '\t' && line.Contains(separator) && line.Count(separator) == line.Count([separator, ' ']);
    }

    /// <summary>In a padded table the spaces around a cell are not its text, so a quote may follow them.</summary>
    public static IEnumerable<CsvRow> Read(TextReader text, string fileName, char separator, bool isPadded)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            BadDataFound = null,
            TrimOptions = isPadded ? TrimOptions.Trim : TrimOptions.None,
        };
        using var limited = new RowLimit(text, fileName, separator);
        using var parser = new CsvParser(limited, configuration, leaveOpen: true);
        long line = 1;
        while (parser.Read())
        {
            var source = parser.RawRecord;
            if (Locate(source, parser.Record!, separator, isPadded, line) is { } row)
            {
                yield return row;
            }
            else
            {
                foreach (var plain in SplitWithoutQuotes(source, separator, line))
                {
                    yield return plain;
                }
            }

            line += Math.Max(source.AsSpan().Count('\n'), source.AsSpan().Count('\r'));
            limited.StartRow(line);
        }
    }

    // Null unless the row is just its values, each bare or properly quoted.
    private static CsvRow? Locate(string source, string[] values, char separator, bool isPadded, long line)
    {
        var sources = new string[values.Length];
        var rest = source.AsSpan();
        for (var i = 0; i < values.Length; i++)
        {
            var start = isPadded ? rest.TrimStart(' ') : rest;
            var cell = start is ['"', ..] ? CsvText.Quote(values[i]) : values[i];
            var after = start[Math.Min(cell.Length, start.Length)..];
            after = isPadded ? after.TrimStart(' ') : after;
            var isLast = i == values.Length - 1;
            if (!start.StartsWith(cell) || !(isLast || after.StartsWith(separator)))
            {
                return null;
            }

            sources[i] = isPadded ? rest[..^after.Length].ToString() : cell;
            rest = isLast ? after : after[1..];
        }

        return rest is "" or "\n" or "\r\n" or "\r" ? new CsvRow(line, sources, values, rest.ToString(), false) : null;
    }

    private static IEnumerable<CsvRow> SplitWithoutQuotes(string source, char separator, long line)
    {
        for (var start = 0; start < source.Length; line++)
        {
            var (length, lineBreak) = Lines.Measure(source.AsSpan(start));
            var cells = source.Substring(start, length).Split(separator);
            yield return new CsvRow(line, cells, cells, source.Substring(start + length, lineBreak), true);
            start += length + lineBreak;
        }
    }

    /// <summary>Stops the parser, which holds a row whole, once it has read too much for one row.</summary>
    private sealed class RowLimit(TextReader text, string fileName, char separator) : TextReader
    {
        private long _line = 1;
        private int _length;
        private int _separators;

        public void StartRow(long line) => (_line, _length, _separators) = (line, 0, 0);

        public override int Read(char[] buffer, int index, int count)
        {
            if (_length > RecordLimits.MaxLength || _separators > MaxSeparators)
            {
                throw new InputFormatException(fileName, _line, _separators > MaxSeparators
                    ? $"the row has more than the limit of {MaxSeparators:N0} separators."
                    : RecordLimits.TooLong("the row") + " A closing quote may be missing.");
            }

            count = text.Read(buffer, index, count);
            _length += count;
            _separators += buffer.AsSpan(index, count).Count(separator);
            return count;
        }
    }
}
