using System.Reflection;

namespace UrduSegmenter.Text;

/// <summary>Opens the files of lexicons/ that the build embeds in an assembly: the core, unless one is named.</summary>
internal static class EmbeddedLists
{
    public static Stream Open(string name, Assembly? assembly = null)
    {
        assembly ??= typeof(EmbeddedLists).Assembly;
        return assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"{assembly.GetName().Name} was built without {name}.");
    }

    /// <summary>A file's lines, trimmed, without blank ones and without the comments that # starts.</summary>
    public static List<string> ReadLines(string name, Assembly? assembly = null)
    {
        using var reader = new StreamReader(Open(name, assembly));
        var lines = new List<string>();
        var list = new ListReader(reader, name, maxLength: int.MaxValue);
        while (list.ReadLine() is { } line)
        {
            lines.Add(line);
        }

        return lines;
    }

    /// <summary>The tab-separated fields of each of those lines.</summary>
    public static List<string[]> ReadRows(string name, Assembly? assembly = null) =>
        ReadLines(name, assembly).ConvertAll(line => line.Split('\t'));
}
