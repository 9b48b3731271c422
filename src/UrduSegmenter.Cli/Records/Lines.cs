namespace UrduSegmenter.Cli.Records;

/// <summary>Finds lines in text whose line breaks were kept as the file has them.</summary>
internal static class Lines
{
    /// <summary>The length of the first line, and of its LF, CRLF or CR, which is 0 if the text ends first.</summary>
    public static (int Length, int LineBreak) Measure(ReadOnlySpan<char> text) =>
        text.IndexOfAny('\r', '\n') is var end and >= 0
            ? (end, text[end..] is ['\r', '\n', ..] ? 2 : 1)
            : (text.Length, 0);
}
