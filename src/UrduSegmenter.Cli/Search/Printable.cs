namespace UrduSegmenter.Cli.Search;

internal static class Printable
{
    /// <summary>Users' text on one line, with a space for each character that would steer a terminal. Offsets stay valid.</summary>
    public static string Of(string text) => string.Concat(text.Select(c => char.IsControl(c) || c is '\u2028' or '\u2029' ? ' ' : c));
}
