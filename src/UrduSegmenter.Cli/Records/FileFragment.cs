namespace UrduSegmenter.Cli.Records;

/// <summary>
/// A stretch of a file that is being rewritten. The sources of a file's fragments add up to the file, so whatever is
/// not changed comes out as it went in.
/// </summary>
/// <param name="Source">The characters as the file has them.</param>
/// <param name="Text">The text that they stand for, without quotes and escapes. Null if they must not change.</param>
/// <param name="Escape">Writes a changed text as the file's format needs it. Null if it needs nothing.</param>
internal readonly record struct FileFragment(string Source, string? Text = null, Func<string, string>? Escape = null)
{
    /// <summary>Whether this is a line of plain text, where the spacing at its ends may change too.</summary>
    public bool IsWholeLine { get; init; }
}
