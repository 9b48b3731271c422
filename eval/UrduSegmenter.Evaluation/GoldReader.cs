namespace UrduSegmenter.Evaluation;

/// <summary>A line of a file that is not blank.</summary>
/// <param name="Text">The line, without its line break.</param>
/// <param name="Number">Its number, counted from 1.</param>
/// <param name="FollowsBlank">Whether a blank line stands between it and an earlier line of text.</param>
internal readonly record struct NumberedLine(string Text, long Number, bool FollowsBlank);

/// <summary>Reads segmented sentences in any <see cref="GoldLayout"/>. The file's first lines tell which.</summary>
internal static class GoldReader
{
    private const int SampleLines = 1000;

    /// <summary>Reads lazily.</summary>
    public static IEnumerable<SegmentedLine> Read(IEnumerable<string> lines, string name) =>
        Read(lines, name, _ => { });

    /// <summary>Reads a whole file, and refuses one with no sentence.</summary>
    public static SegmentedFile ReadAll(IEnumerable<string> lines, string name)
    {
        var layout = default(GoldLayout);
        var sentences = Read(lines, name, found => layout = found).ToList();
        return sentences.Count > 0
            ? new SegmentedFile(name, sentences, layout)
            : throw new InputFormatException(name, 0, "there is no sentence in it.");
    }

    private static IEnumerable<SegmentedLine> Read(IEnumerable<string> lines, string name, Action<GoldLayout> report)
    {
        using var rest = Number(lines).GetEnumerator();
        var sample = new List<NumberedLine>();
        while ((sample.Count < SampleLines || IsComment(sample[^1])) && rest.MoveNext())
        {
            sample.Add(rest.Current);
        }

        var (layout, sentences) = Choose(sample, sample.Concat(Remaining(rest)), name);
        report(layout);
        foreach (var sentence in sentences.Where(sentence => sentence.Text.Length > 0))
        {
            yield return sentence;
        }
    }

    private static (GoldLayout, IEnumerable<SegmentedLine>) Choose(
        List<NumberedLine> sample, IEnumerable<NumberedLine> all, string name)
    {
        // A line that starts with # is a comment in CoNLL-U and text elsewhere, so look one line past those.
        var head = sample.Take(sample.TakeWhile(IsComment).Count() + 1);
        if (head.Any(line => ConlluReader.Recognizes(line.Text.Trim())))
        {
            return (GoldLayout.Conllu, ConlluReader.Read(all.Select(line => (line.Text.Trim(), line.Number)), name));
        }

        return TokenLineReader.For(sample) is { } reader
            ? (GoldLayout.TokenLines, reader.Read(all))
            : (GoldLayout.SentenceLines, all.Select(line => SegmentedLine.ParseWithBars(line.Text, line.Number)));
    }

    private static bool IsComment(NumberedLine line) => line.Text.AsSpan().TrimStart() is ['#', ..];

    private static IEnumerable<NumberedLine> Number(IEnumerable<string> lines)
    {
        long number = 0, previous = 0;
        foreach (var line in lines)
        {
            number++;
            var text = line.TrimStart('\uFEFF');
            if (!string.IsNullOrWhiteSpace(text))
            {
                yield return new NumberedLine(text, number, previous > 0 && number > previous + 1);
                previous = number;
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
