namespace UrduSegmenter.Cli.Search;

internal static class Printable
{
    /// <summary>
    /// Makes users' text safe for a terminal: each control character or line break becomes a space, so offsets
    /// stay valid.
    /// </summary>
    public static string Of(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) || c is '\u2028' or '\u2029' ? ' ' : c));
}
