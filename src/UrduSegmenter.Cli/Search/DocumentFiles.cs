using UrduSegmenter.Cli.Records;

namespace UrduSegmenter.Cli.Search;

/// <summary>A file to index.</summary>
/// <param name="Path">Its path as the user would know it, or "-" for standard input.</param>
/// <param name="IsNamed">The user named it, and not just its folder.</param>
internal sealed record DocumentFile(string Path, bool IsNamed)
{
    /// <summary>Its value of <see cref="IndexFields.Source"/>.</summary>
    public string Source => Path == "-" ? Path : System.IO.Path.GetFullPath(Path);

    /// <summary>Whether its name has an extension other than ".gz".</summary>
    public bool HasExtension => System.IO.Path.HasExtension(
        Path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? Path[..^".gz".Length] : Path);

    /// <summary>Its length in bytes; 0 for a pipe.</summary>
    public long Size { get; } = Path != "-" && new FileInfo(Path) is { Exists: true } file ? file.Length : 0;
}

/// <summary>Finds the files below the paths that a user named.</summary>
internal sealed class DocumentFiles
{
    private readonly string _indexFolder;
    private readonly bool _skipsUnreadable;

    /// <param name="paths">Files, folders and "-", which must exist.</param>
    /// <param name="indexPath">The index's folder, which is passed over.</param>
    /// <param name="skipsUnreadable">Lists a forbidden folder in <see cref="Unreadable"/>, and goes on.</param>
    public DocumentFiles(IEnumerable<string> paths, string indexPath, bool skipsUnreadable)
    {
        _indexFolder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(indexPath));
        _skipsUnreadable = skipsUnreadable;
        foreach (string path in paths)
        {
            if (Directory.Exists(path))
            {
                AddFolder(path);
            }
            else
            {
                Files.Add(path == "-" || File.Exists(path) ? new(path, IsNamed: true) : throw Missing(path));
            }
        }
    }

    public List<DocumentFile> Files { get; } = [];

    /// <summary>The files in folders whose names give no format that is read.</summary>
    public List<string> Skipped { get; } = [];

    public List<string> Unreadable { get; } = [];

    public static InputFormatException Missing(string path) => new(path, 0, "no such file or folder.");

    private static bool IsReadInFolder(DocumentFile file) =>
        InputFormats.OfName(file.Path) is not null || !file.HasExtension;

    // Word and Excel keep such a file beside each one that is open.
    private static bool IsOfficeLock(string path) => Path.GetFileName(path).StartsWith("~$", StringComparison.Ordinal);

    private void AddFolder(string folder)
    {
        if (Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)) == _indexFolder)
        {
            return;
        }

        foreach (string path in List(folder).Where(path => !IsOfficeLock(path)).Order(StringComparer.Ordinal))
        {
            bool isFolder = Directory.Exists(path);
            var file = new DocumentFile(path, IsNamed: false);

            // Links to folders are not followed, since they can form a cycle.
            if (isFolder ? new DirectoryInfo(path).LinkTarget is not null : !IsReadInFolder(file))
            {
                Skipped.Add(path);
            }
            else if (isFolder)
            {
                AddFolder(path);
            }
            else
            {
                Files.Add(file);
            }
        }
    }

    private string[] List(string folder)
    {
        try
        {
            return Directory.GetFileSystemEntries(folder, "*", new EnumerationOptions { IgnoreInaccessible = false });
        }
        catch (UnauthorizedAccessException) when (_skipsUnreadable)
        {
            Unreadable.Add(folder);
            return [];
        }
    }
}
