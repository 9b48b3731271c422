namespace UrduSegmenter.Text;

/// <summary>Opens the files of lexicons/segmenter, which the build embeds.</summary>
internal static class EmbeddedLists
{
    public static Stream Open(string name) => typeof(EmbeddedLists).Assembly.GetManifestResourceStream(name)
        ?? throw new InvalidOperationException($"The library was built without lexicons/segmenter/{name}.");

    /// <summary>A file's lines, without comments and blank lines.</summary>
    public static List<string> ReadLines(string name)
    {
        using var reader = new StreamReader(Open(name));
        var lines = new List<string>();
        var list = new ListReader(reader, name);
        while (list.ReadLine() is { } line)
        {
            lines.Add(line);
        }

        return lines;
    }
}
