using System.Text;
using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli.Search;

/// <summary>Finds the files below the paths that a user named, and reads their documents.</summary>
internal sealed class DocumentFiles
{
    private static readonly string[] JsonExtensions = [".jsonl", ".ndjson"];
    private static readonly string[] TextExtensions = ["", ".txt", ".text", ".md"];

    private readonly string _indexFolder;

    public DocumentFiles(IEnumerable<string> paths, string indexPath)
    {
        _indexFolder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(indexPath));
        foreach (string path in paths)
        {
            if (Directory.Exists(path))
            {
                AddFolder(path);
            }
            else if (path == "-" || File.Exists(path))
            {
                Paths.Add(path);
            }
            else
            {
                throw new InputFormatException(path, 0, "no such file or folder.");
            }
        }
    }

    public List<string> Paths { get; } = [];

    /// <summary>The files in folders whose names say that they are neither text nor JSON Lines.</summary>
    public List<string> Skipped { get; } = [];

    /// <summary>A JSON Lines file's documents, or a text file as one document whose id is its full path.</summary>
    public static IEnumerable<TextRecord> Read(InputFile input, string path)
    {
        string extension = ExtensionOf(path);
        bool isJson = path == "-" || JsonExtensions.Contains(extension)
            || (extension == "" && input.PeekBlock().TrimStart() is ['{', ..])
            || (extension == ".json" && input.PeekBlock().TrimStart() is ['{' or '[', ..]);
        return isJson ? JsonRecords.Read(input) : [new(Path.GetFullPath(path), "", ReadAll(input))];
    }

    private static string ReadAll(InputFile input)
    {
        var text = new StringBuilder();
        while (input.PeekBlock() is { IsEmpty: false } block)
        {
            if (text.Append(block).Length > InputFile.MaxLineLength)
            {
                throw new InputFormatException(
                    input.Name,
                    0,
                    $"a document is limited to {InputFile.MaxLineLength:N0} characters. Split it into several.");
            }

            input.Advance(block.Length);
        }

        return text.ToString();
    }

    private static string ExtensionOf(string path) =>
        Path.GetExtension(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path)
            .ToLowerInvariant();

    private void AddFolder(string folder)
    {
        if (Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)) == _indexFolder)
        {
            return;
        }

        var visible = new EnumerationOptions { IgnoreInaccessible = false };
        foreach (string path in Directory.GetFileSystemEntries(folder, "*", visible).Order(StringComparer.Ordinal))
        {
            if (!Directory.Exists(path))
            {
                (JsonExtensions.Concat(TextExtensions).Contains(ExtensionOf(path)) ? Paths : Skipped).Add(path);
            }
            else if (new DirectoryInfo(path).LinkTarget is null)
            {
                AddFolder(path);
            }
            else
            {
                // Links to folders are not followed, since they can form a cycle.
                Skipped.Add(path);
            }
        }
    }
}
