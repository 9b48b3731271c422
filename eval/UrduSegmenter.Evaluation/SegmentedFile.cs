namespace UrduSegmenter.Evaluation;

/// <summary>How a file writes its sentences.</summary>
internal enum GoldLayout
{
    SentenceLines,
    TokenLines,
    Conllu,
}

/// <summary>Sentences with their words and parts marked: gold, a system's output, or text as it was typed.</summary>
public sealed class SegmentedFile
{
    internal SegmentedFile(string name, IReadOnlyList<SegmentedLine> lines, GoldLayout layout = default) =>
        (Name, Lines, Layout) = (name, lines, layout);

    /// <summary>What reports and errors call the file.</summary>
    public string Name { get; }

    /// <summary>How many sentences it has.</summary>
    public int SentenceCount => Lines.Count;

    internal IReadOnlyList<SegmentedLine> Lines { get; }

    internal GoldLayout Layout { get; }

    /// <summary>
    /// Reads a sentence on each line, a token on each line, or CoNLL-U; the content tells which. A ZWNJ or a
    /// <c>|</c> stands between the parts of a word.
    /// </summary>
    /// <param name="reader">The text. It is read to its end, and not closed.</param>
    /// <param name="name">What reports and errors are to call it.</param>
    /// <exception cref="InputFormatException">The text has no sentence, or is malformed CoNLL-U.</exception>
    public static SegmentedFile Read(TextReader reader, string name)
    {
        ArgumentNullException.ThrowIfNull(reader);
        ArgumentNullException.ThrowIfNull(name);
        return GoldReader.ReadAll(LinesOf(reader), name);
    }

    private static IEnumerable<string> LinesOf(TextReader reader)
    {
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }
}
