using System.Globalization;
using System.Text;

namespace UrduSegmenter.Evaluation;

/// <summary>Reads the surface tokens of CoNLL-U as words.</summary>
internal static class ConlluReader
{
    private const int ColumnCount = 10;
    private const string PartsAttribute = "Parts=";

    /// <summary>Whether a line is a token's row, or one of the format's own comments.</summary>
    public static bool Recognizes(string line) => line.StartsWith("# sent_id", StringComparison.Ordinal)
        || line.StartsWith("# text =", StringComparison.Ordinal)
        || (line.Split('\t') is { Length: ColumnCount } columns
            && ParseId(columns[0]) is not null && columns.Contains("_"));

    public static IEnumerable<SegmentedLine> Read(IEnumerable<(string Text, long Number)> lines, string name)
    {
        var sentence = new StringBuilder();
        long firstLine = 0;
        var lastWord = 0;
        var coveredUpTo = 0;
        foreach (var (text, number) in lines.Where(line => line.Text[0] != '#'))
        {
            var columns = text.Split('\t', StringSplitOptions.TrimEntries);
            if (columns.Length != ColumnCount)
            {
                throw new InputFormatException(
                    name,
                    number,
                    $"a CoNLL-U row has {ColumnCount} columns with tabs between them, and this has {columns.Length}.");
            }

            var (first, last, kind) = ParseId(columns[0]) ?? throw new InputFormatException(
                name, number, "the first column is not a CoNLL-U ID, such as 3, 3-4 or 3.1.");
            if (kind == RowKind.EmptyNode)
            {
                continue;
            }

            // The IDs mark a new sentence more surely than blank lines do, which editors add and drop.
            if (first == 1 && lastWord > 0)
            {
                yield return SegmentedLine.Parse(sentence.ToString(), firstLine);
                sentence.Clear();
                lastWord = coveredUpTo = 0;
            }

            if (first != lastWord + 1)
            {
                throw new InputFormatException(name, number, $"the ID is {first}, where {lastWord + 1} was due.");
            }

            firstLine = sentence.Length == 0 ? number : firstLine;
            lastWord = kind == RowKind.Word ? first : lastWord;
            if (first > coveredUpTo)
            {
                sentence.Append(ReadWord(columns[1], columns[^1])).Append(' ');
                coveredUpTo = last;
            }
        }

        yield return SegmentedLine.Parse(sentence.ToString(), firstLine);
    }

    private static string ReadWord(string form, string misc)
    {
        var listed = Array.Find(misc.Split('|'), item => item.StartsWith(PartsAttribute, StringComparison.Ordinal));
        var parts = listed?[PartsAttribute.Length..].Replace('+', SegmentedLine.Zwnj);
        if (parts is not null && SegmentedLine.Parse(parts).Text == SegmentedLine.Parse(form).Text)
        {
            return parts;
        }

        return SegmentedLine.MarkParts(form);
    }

    private static (int First, int Last, RowKind Kind)? ParseId(string id)
    {
        var mark = id.AsSpan().IndexOfAny('-', '.');
        if (!int.TryParse(mark < 0 ? id : id[..mark], NumberStyles.None, CultureInfo.InvariantCulture, out var first)
            || !int.TryParse(id.AsSpan(mark + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var last))
        {
            return null;
        }

        return (first, last, mark < 0 ? RowKind.Word : id[mark] == '-' ? RowKind.Range : RowKind.EmptyNode);
    }

    private enum RowKind
    {
        Word,
        Range,
        EmptyNode,
    }
}
