namespace UrduSegmenter.Cli.Web;

/// <summary>The files of Web/Page, which the build embeds.</summary>
internal static class PageFiles
{
    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(PageFiles).Assembly.GetManifestResourceStream($"page.{name}")
            ?? throw new InvalidOperationException($"The tool was built without {name}."));
        return reader.ReadToEnd();
    }
}
