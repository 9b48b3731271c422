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

    /// <summary>Gold may have this in place of a ZWNJ, which editors do not show.</summary>
    public const char Bar = '|';

    /// <summary>Where bars were read as part boundaries, the same line with them as characters.</summary>
    public SegmentedLine? WithBarsAsText { get; private init; }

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

    /// <summary>Reads the gold format, taking a bar inside a word for a ZWNJ. A bar on its own is a token.</summary>
    public static SegmentedLine ParseWithBars(string line, long lineNumber)
    {
        var plain = Parse(line, lineNumber);
        if (!line.Contains(Bar, StringComparison.Ordinal))
        {
            return plain;
        }

        var marked = string.Concat(line.Select((c, at) => c == Bar && DividesParts(line, at) ? Zwnj : c));
        return marked == line ? plain : Parse(marked, lineNumber) with { WithBarsAsText = plain };
    }

    /// <summary>Puts a ZWNJ for each space, bar or underscore that stands between the parts of one token.</summary>
    public static string MarkParts(string token) => string.Concat(token.Select((c, at) =>
        char.IsWhiteSpace(c) || (c is Bar or '_' && DividesParts(token, at)) ? Zwnj : c));

    public static bool IsArabicScript(char c) => c is >= '\u0600' and <= '\u06FF';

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

    // An underscore in a Latin name or an address is text. So is either sign beside a space or a bar.
    private static bool DividesParts(string text, int at)
    {
        var (before, after) = (at > 0 ? text[at - 1] : ' ', at + 1 < text.Length ? text[at + 1] : ' ');
        return !char.IsWhiteSpace(before) && !char.IsWhiteSpace(after) && before != Bar && after != Bar
            && (IsArabicScript(before) || IsArabicScript(after)
                || (text[at] == Bar && char.IsLetterOrDigit(before) && char.IsLetterOrDigit(after)));
    }
}
