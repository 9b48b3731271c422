using UrduSegmenter.Text;

namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>The files of lexicons/ that this package embeds: lexicons/roman/x.tsv is "roman.x.tsv".</summary>
internal static class Resources
{
    public static Stream Open(string resource) => EmbeddedLists.Open(resource, typeof(Resources).Assembly);

    /// <inheritdoc cref="EmbeddedLists.ReadRows"/>
    public static IEnumerable<string[]> ReadRows(string resource) =>
        EmbeddedLists.ReadRows(resource, typeof(Resources).Assembly);
}
