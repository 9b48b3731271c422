namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>The files of lexicons/ that are embedded in this package: lexicons/roman/x.tsv is "roman.x.tsv".</summary>
internal static class Resources
{
    public static Stream Open(string resource) => typeof(Resources).Assembly.GetManifestResourceStream(resource)
        ?? throw new InvalidOperationException($"The package was built without {resource}.");

    /// <summary>The tab-separated fields of each line, without blank lines and those that start with #.</summary>
    public static IEnumerable<string[]> ReadRows(string resource)
    {
        using var reader = new StreamReader(Open(resource));
        while (reader.ReadLine() is { } line)
        {
            if (line.Length > 0 && line[0] != '#')
            {
                yield return line.Split('\t');
            }
        }
    }
}
