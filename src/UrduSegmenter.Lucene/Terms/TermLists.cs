namespace UrduSegmenter.Lucene.Terms;

/// <summary>Reads the lists of lexicons/lucene, which are embedded in the assembly.</summary>
internal static class TermLists
{
    public static IEnumerable<string> Read(string name)
    {
        using var reader = new StreamReader(typeof(TermLists).Assembly.GetManifestResourceStream(name)!);
        while (reader.ReadLine() is string line)
        {
            if (line.Length > 0 && line[0] != '#')
            {
                yield return line;
            }
        }
    }
}
