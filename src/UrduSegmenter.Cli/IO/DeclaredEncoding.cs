using System.Text;
using System.Text.RegularExpressions;

namespace UrduSegmenter.Cli.IO;

/// <summary>The encoding that an HTML page or an XML file names in its own text.</summary>
internal static partial class DeclaredEncoding
{
    private const int SampleLength = 4096;

    /// <summary>The code page that is declared near the start. Null for none, an unknown one, or Unicode.</summary>
    public static Encoding? Find(ReadOnlySpan<byte> start)
    {
        var sample = Encoding.Latin1.GetString(start[..Math.Min(start.Length, SampleLength)]);
        var name = Declaration().Match(sample).Groups["name"].Value.ToLowerInvariant();

        // Browsers read Latin-1 as Windows-1252, so pages rely on that.
        return CodePagesEncodingProvider.Instance.GetEncoding(name is "iso-8859-1" or "latin1" ? "windows-1252" : name);
    }

    /// <summary>Makes a tag that declares an encoding declare UTF-8, which is what the tool writes.</summary>
    public static string ChangeToUtf8(string tag) =>
        Declaration().Match(tag) is { Success: true, Index: 0 } match
        && match.Groups["name"] is var name
        && !name.Value.Equals("utf-8", StringComparison.OrdinalIgnoreCase)
            ? $"{tag[..name.Index]}utf-8{tag[(name.Index + name.Length)..]}"
            : tag;

    [GeneratedRegex(
        """<(meta\s[^<>]{0,200}?charset|\?xml\s[^<>]{0,200}?encoding)\s*=\s*["']?(?<name>[\w-]+)""",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Declaration();
}
