namespace UrduSegmenter.Testing;

/// <summary>Finds the checkout, and the corpora that are kept outside it.</summary>
internal static class TestData
{
    public static string RepoRoot { get; } = FindRepoRoot();

    /// <summary>The folder that holds train/ and dev/.</summary>
    public static string Root { get; } = Path.GetFullPath(
        Environment.GetEnvironmentVariable("URDUSEG_DATA") is { Length: > 0 } folder
            ? folder
            : Path.Combine(RepoRoot, "..", "shared", "data"));

    /// <summary>A path below the data folder. The cases and the scorer lie beside it: "../cases/segment.tsv".</summary>
    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    public static string? SkipReason(string relative) => Path.Exists(PathOf(relative))
        ? null
        : $"Needs {PathOf(relative)}. Set URDUSEG_DATA to the folder that holds train/ and dev/.";

    private static string FindRepoRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "UrduSegmenter.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}
