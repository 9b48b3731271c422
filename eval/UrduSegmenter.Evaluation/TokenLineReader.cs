using System.Text;

namespace UrduSegmenter.Evaluation;

/// <summary>Reads a token on each line, perhaps among other columns, as taggers and treebanks write them.</summary>
/// <param name="separator">What stands between columns.</param>
/// <param name="headerLine">The number of the line that names the columns, or 0.</param>
/// <param name="column">The column that holds the token.</param>
/// <param name="marksSentences">Whether blank lines or tags end sentences. Otherwise their punctuation does.</param>
internal sealed class TokenLineReader(char separator, long headerLine, int column, bool marksSentences)
{
    // The share of lines that must look like tokens: without a space, and no longer than a long word.
    private const double Most = 0.8;
    private const int LongWord = 16;

    // Fewer lines than this between blank ones, on average, is double spacing rather than sentences.
    private const double LeastSentenceLength = 1.5;

    private static readonly HashSet<string> TokenHeadings =
        new(["word", "words", "token", "tokens", "form", "text"], StringComparer.OrdinalIgnoreCase);

    /// <summary>A reader for a file that starts with these lines, or null if they are not tokens.</summary>
    public static TokenLineReader? For(List<NumberedLine> sample)
    {
        var separator = "\t,;".FirstOrDefault(
            c => sample.Count(line => line.Text.Contains(c, StringComparison.Ordinal)) >= Most * sample.Count, '\t');

        // A title may stand above the header, but no Urdu does.
        var header = Rows(sample.TakeWhile(line => !line.Text.Any(SegmentedLine.IsArabicScript)), separator, 0)
            .FirstOrDefault(row => row.Cells.Any(TokenHeadings.Contains) && (row.Cells.Length > 1 || row.Number == 1));
        var rows = Rows(sample, separator, header?.Number ?? 0).ToList();
        if (!IsTable(rows))
        {
            return null;
        }

        var column = header is null ? MostUrduColumn(rows) : Array.FindIndex(header.Cells, TokenHeadings.Contains);
        var sentences = 1 + rows.Skip(1).Count(row => row.StartsSentence);
        var marksSentences = sentences > 1 && rows.Count >= LeastSentenceLength * sentences;

        // With neither sign of sentences, the file is a list of words, each to be scored alone.
        return rows.Count(row => IsWord(row[column])) >= Most * rows.Count
            && (marksSentences || rows.Exists(row => IsStop(row[column])))
            ? new TokenLineReader(separator, header?.Number ?? 0, column, marksSentences)
            : null;
    }

    public IEnumerable<SegmentedLine> Read(IEnumerable<NumberedLine> lines)
    {
        var sentence = new StringBuilder();
        var (firstLine, previous) = (0L, "");
        foreach (var row in Rows(lines, separator, headerLine))
        {
            var token = row[column];
            if (sentence.Length > 0 && (marksSentences ? row.StartsSentence : IsStop(previous) && !IsStop(token)))
            {
                yield return SegmentedLine.Parse(sentence.ToString(), firstLine);
                sentence.Clear();
            }

            firstLine = sentence.Length == 0 ? row.Number : firstLine;
            sentence.Append(SegmentedLine.MarkParts(token)).Append(' ');
            previous = token;
        }

        yield return SegmentedLine.Parse(sentence.ToString(), firstLine);
    }

    // Sentences with tabs between their words vary in width. A table does not, but for an empty last cell.
    private static bool IsTable(List<TokenRow> rows) => rows.Count > 0
        && rows.CountBy(row => row.Cells.Length).Select(width => width.Value).OrderDescending().Take(2).Sum()
        >= Most * rows.Count;

    private static int MostUrduColumn(List<TokenRow> rows) => rows
        .SelectMany(row => row.Cells.Index().Where(cell => cell.Item.Any(SegmentedLine.IsArabicScript)))
        .CountBy(cell => cell.Index)
        .OrderByDescending(column => column.Value).ThenBy(column => column.Key)
        .FirstOrDefault().Key;

    /// <summary>The tokens below the header. A comment, a tag or an empty row ends a sentence.</summary>
    private static IEnumerable<TokenRow> Rows(IEnumerable<NumberedLine> lines, char separator, long headerLine)
    {
        var startsSentence = false;
        foreach (var (text, number, followsBlank) in lines.Where(line => line.Number > headerLine))
        {
            var cells = CellsOf(text, separator);
            var isBreak = cells is [['<', _, .., '>'] or ['#', ' ', ..]] || cells.All(string.IsNullOrEmpty);
            if (!isBreak)
            {
                yield return new TokenRow(cells, number, startsSentence || followsBlank);
            }

            startsSentence = isBreak;
        }
    }

    private static string[] CellsOf(string line, char separator)
    {
        if (line.Contains(separator, StringComparison.Ordinal))
        {
            return separator == '\t'
                ? Array.ConvertAll(line.TrimEnd().Split('\t'), Unquote)
                : [.. SplitOutsideQuotes(line, separator).Select(Unquote)];
        }

        // Spaces divide columns where all but the first are tags, as in "word NN B-NP".
        var fields = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return fields.Skip(1).All(field => Ascii.IsValid(field) && char.IsUpper(field[0])) ? fields : [Unquote(line)];
    }

    private static IEnumerable<string> SplitOutsideQuotes(string line, char separator)
    {
        var isQuoted = false;
        for (int start = 0, at = 0; at <= line.Length; at++)
        {
            if (at == line.Length || (line[at] == separator && !isQuoted))
            {
                yield return line[start..at];
                start = at + 1;
            }
            else
            {
                isQuoted ^= line[at] == '"';
            }
        }
    }

    private static string Unquote(string cell) => cell.Trim() is ['"', .. var inner, '"']
        ? inner.Replace("\"\"", "\"", StringComparison.Ordinal)
        : cell.Trim();

    private static bool IsWord(string token) => token.Length is > 0 and <= LongWord && !token.Any(char.IsWhiteSpace);

    // The Urdu full stop and question mark, and the Latin signs that end a sentence without doubt.
    private static bool IsStop(string token) => token.Length > 0 && !token.AsSpan().ContainsAnyExcept("\u06D4\u061F?!");

    private sealed record TokenRow(string[] Cells, long Number, bool StartsSentence)
    {
        public string this[int column] => column < Cells.Length ? Cells[column] : "";
    }
}
