namespace UrduSegmenter.Cli.Web;

/// <summary>The files of Web/Page, which the build embeds.</summary>
internal static class PageFiles
{
    private static readonly Dictionary<string, string> MediaTypes = new()
    {
        [".html"] = "text/html",
        [".js"] = "text/javascript",
        [".css"] = "text/css",
    };

    public static string Read(string name) =>
        TryRead(name) ?? throw new InvalidOperationException($"The tool was built without {name}.");

    /// <summary>The file at a request's path, or null if there is none.</summary>
    public static Answer? Find(string path)
    {
        var name = path.TrimStart('/') is [_, ..] given ? given : "index.html";
        return MediaTypes.TryGetValue(Path.GetExtension(name), out var type) && TryRead(name) is { } text
            ? new Answer(type).Append(text)
            : null;
    }

    private static string? TryRead(string name)
    {
        using var stream = typeof(PageFiles).Assembly.GetManifestResourceStream($"page.{name}");
        using var reader = stream is null ? null : new StreamReader(stream);
        return reader?.ReadToEnd();
    }
}
