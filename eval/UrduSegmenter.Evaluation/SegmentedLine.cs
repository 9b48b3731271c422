using System.Text;

namespace UrduSegmenter.Evaluation;

/// <summary>What stands before a character.</summary>
internal enum Gap : byte
{
    None,
    Part,
    Word,
}

/// <summary>A sentence as its characters and the gaps between them.</summary>
/// <param name="Text">The characters, without white space and ZWNJs.</param>
/// <param name="Gaps">The gap before each character. The first is always <see cref="Gap.None"/>.</param>
/// <param name="LineNumber">Where the sentence starts in its file.</param>
internal sealed record SegmentedLine(string Text, Gap[] Gaps, long LineNumber)
{
    public const char Zwnj = '\u200C';

    public int WordCount => Text.Length == 0 ? 0 : Gaps.AsSpan().Count(Gap.Word) + 1;

    /// <summary>Reads the gold format: white space between words, and a ZWNJ between the parts of a word.</summary>
    public static SegmentedLine Parse(ReadOnlySpan<char> line, long lineNumber = 0)
    {
        var text = new StringBuilder(line.Length);
        var gaps = new List<Gap>(line.Length);
        var gap = Gap.None;
        foreach (var c in line)
        {
            if (char.IsWhiteSpace(c))
            {
                gap = Gap.Word;
            }
            else if (c == Zwnj)
            {
                gap = gap == Gap.Word ? Gap.Word : Gap.Part;
            }
            else
            {
                gaps.Add(text.Length > 0 ? gap : Gap.None);
                text.Append(c);
                gap = Gap.None;
            }
        }

        return new SegmentedLine(text.ToString(), [.. gaps], lineNumber);
    }

    /// <summary>Segments a line, as <c>segment --format parts</c> does.</summary>
    public static SegmentedLine Predict(Segmenter segmenter, string line, long lineNumber = 0)
    {
        var output = new StringBuilder();
        foreach (var token in segmenter.EnumerateTokens(line))
        {
            var buffer = new char[token.MaxLength];
            output.Append(buffer, 0, token.CopyTo(buffer, separateAllParts: true)).Append(' ');
        }

        return Parse(output.ToString(), lineNumber);
    }

    /// <summary>Each part, with the gap before it.</summary>
    public IEnumerable<(string Text, Gap Before)> Parts()
    {
        for (int start = 0, end = 1; end <= Text.Length; end++)
        {
            if (end == Text.Length || Gaps[end] != Gap.None)
            {
                yield return (Text[start..end], Gaps[start]);
                start = end;
            }
        }
    }

    /// <summary>The same cuts in a text whose parts are spelled otherwise.</summary>
    public SegmentedLine Respell(Func<string, string> spell) => Parse(
        string.Concat(Parts().Select(part => (part.Before == Gap.Word ? ' ' : Zwnj) + spell(part.Text))), LineNumber);

    /// <summary>A stretch of the line with its gaps written out.</summary>
    public string Format(int start, int end, char partSeparator = '|')
    {
        var output = new StringBuilder();
        for (var at = start; at < end; at++)
        {
            if (at > start && Gaps[at] != Gap.None)
            {
                output.Append(Gaps[at] == Gap.Word ? ' ' : partSeparator);
            }

            output.Append(Text[at]);
        }

        return output.ToString();
    }

    /// <summary>The line in the gold format.</summary>
    public override string ToString() => Format(0, Text.Length, Zwnj);
}
