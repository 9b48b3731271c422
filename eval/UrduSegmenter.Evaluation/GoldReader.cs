namespace UrduSegmenter.Evaluation;

/// <summary>Reads segmented sentences in the gold format or in CoNLL-U. The content tells which.</summary>
internal static class GoldReader
{
    /// <summary>Reads lazily. Blank lines are passed over.</summary>
    public static IEnumerable<SegmentedLine> Read(IEnumerable<string> lines, string name) =>
        Read(lines, name, _ => { });

    /// <summary>Reads a whole file, and refuses one with no sentence.</summary>
    public static SegmentedFile ReadAll(IEnumerable<string> lines, string name)
    {
        var isConllu = false;
        var sentences = Read(lines, name, found => isConllu = found).ToList();
        return sentences.Count > 0
            ? new SegmentedFile(name, sentences, isConllu)
            : throw new InputFormatException(name, 0, "there is no sentence in it.");
    }

    private static IEnumerable<SegmentedLine> Read(IEnumerable<string> lines, string name, Action<bool> reportIsConllu)
    {
        using var rest = lines.Select((text, index) => (Text: text.TrimStart('\uFEFF').Trim(), Number: index + 1L))
            .Where(line => line.Text.Length > 0).GetEnumerator();

        // A line that starts with # is a comment in CoNLL-U and text in the gold format, so look past those.
        var head = new List<(string Text, long Number)>();
        while (head is [] or [.., { Text: ['#', ..] }] && rest.MoveNext())
        {
            head.Add(rest.Current);
        }

        var isConllu = head.Exists(line => ConlluReader.Recognizes(line.Text));
        reportIsConllu(isConllu);
        var all = head.Concat(Remaining(rest));
        var sentences = isConllu
            ? ConlluReader.Read(all, name)
            : all.Select(line => SegmentedLine.Parse(line.Text, line.Number));
        foreach (var sentence in sentences)
        {
            if (sentence.Text.Length > 0)
            {
                yield return sentence;
            }
        }
    }

    private static IEnumerable<T> Remaining<T>(IEnumerator<T> items)
    {
        while (items.MoveNext())
        {
            yield return items.Current;
        }
    }
}

/// <summary>The sentences of a file, and its name for messages.</summary>
internal sealed record SegmentedFile(string Name, IReadOnlyList<SegmentedLine> Lines, bool IsConllu = false);
