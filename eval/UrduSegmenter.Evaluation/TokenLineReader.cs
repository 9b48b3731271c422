using System.Text;

namespace UrduSegmenter.Evaluation;

/// <summary>Reads a token on each line, perhaps among other columns, as taggers and treebanks write them.</summary>
/// <param name="column">The column that holds the token.</param>
/// <param name="marksSentences">Whether blank lines or tags end sentences. Otherwise their punctuation does.</param>
internal sealed class TokenLineReader(int column, bool marksSentences)
{
    // Lines are taken for tokens where this share of them have no space and are no longer than a long word.
    private const double LeastWordShare = 0.8;
    private const int LongWord = 16;

    // Fewer lines than this between blank ones, on average, is double spacing rather than sentences.
    private const double LeastSentenceLength = 1.5;

    private static readonly string[] HeaderNames = ["word", "words", "token", "tokens", "form", "text"];

    /// <summary>A reader for a file that starts with these lines, or null if they are not tokens.</summary>
    public static TokenLineReader? For(List<NumberedLine> sample)
    {
        var rows = Rows(sample).ToList();

        // Sentences with tabs between their words vary in width. A table does not, but for an empty last cell.
        if (rows.Count == 0 || rows.Select(row => row.Cells.Length).Distinct().Count() > 2)
        {
            return null;
        }

        var column = Enumerable.Range(0, rows.Max(row => row.Cells.Length)).FirstOrDefault(
            at => 2 * rows.Count(row => row.Cell(at).Any(SegmentedLine.IsArabicScript)) > rows.Count);
        var words = rows.Count(row => row.Cell(column) is { Length: <= LongWord } cell && !cell.Any(char.IsWhiteSpace));
        var sentences = 1 + rows.Skip(1).Count(row => row.StartsSentence);
        var marksSentences = sentences > 1 && rows.Count >= LeastSentenceLength * sentences;

        // With neither sign of sentences, the file is a list of words, each to be scored alone.
        return words >= LeastWordShare * rows.Count && (marksSentences || rows.Exists(row => IsStop(row.Cell(column))))
            ? new TokenLineReader(column, marksSentences)
            : null;
    }

    public IEnumerable<SegmentedLine> Read(IEnumerable<NumberedLine> lines)
    {
        var sentence = new StringBuilder();
        var (firstLine, previous) = (0L, "");
        foreach (var row in Rows(lines))
        {
            var token = row.Cell(column);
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

    /// <summary>The lines that hold tokens: not a header, a comment, or a tag such as &lt;s&gt;.</summary>
    private static IEnumerable<TokenRow> Rows(IEnumerable<NumberedLine> lines)
    {
        var (startsSentence, isFirst) = (false, true);
        foreach (var (text, number, followsBlank) in lines)
        {
            var cells = CellsOf(text);
            startsSentence |= followsBlank;
            if (cells is [['<', _, .., '>'] or ['#', ' ', ..]])
            {
                startsSentence = true;
                continue;
            }

            if (!isFirst || !IsHeader(cells))
            {
                yield return new TokenRow(cells, number, startsSentence);
            }

            (startsSentence, isFirst) = (false, false);
        }
    }

    // Columns have tabs between them, or spaces where all but the first are tags, as in "word NN B-NP".
    private static string[] CellsOf(string line)
    {
        if (line.Trim().Contains('\t', StringComparison.Ordinal))
        {
            return line.Trim().Split('\t', StringSplitOptions.TrimEntries);
        }

        var fields = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return fields.Skip(1).All(field => Ascii.IsValid(field) && char.IsUpper(field[0])) ? fields : [line.Trim()];
    }

    private static bool IsHeader(string[] cells) =>
        Array.TrueForAll(cells, cell => Ascii.IsValid(cell))
        && cells.Intersect(HeaderNames, StringComparer.OrdinalIgnoreCase).Any();

    // The Urdu full stop and question mark, and the Latin ones that end a sentence without doubt.
    private static bool IsStop(string token) => token.Length > 0 && !token.AsSpan().ContainsAnyExcept("\u06D4\u061F?!");

    private readonly record struct TokenRow(string[] Cells, long Number, bool StartsSentence)
    {
        public string Cell(int at) => at < Cells.Length ? Cells[at] : "";
    }
}
