using Lucene.Net.Index;
using Lucene.Net.Store;
using Directory = System.IO.Directory;

namespace UrduSegmenter.Cli.Search;

/// <summary>Opens an index's folder for reading, and says clearly why where it cannot.</summary>
internal static class IndexFolder
{
    /// <summary>Whether a folder holds a Lucene commit, ours or not.</summary>
    public static bool HasCommit(string path) =>
        Directory.Exists(path) && Directory.EnumerateFiles(path, IndexFileNames.SEGMENTS + "_*").Any();

    /// <summary>Returns the path, if there is an index there.</summary>
    public static string CheckExists(string path) => HasCommit(path)
        ? path
        : throw new InputFormatException(path, 0, "there is no index here. Make one with 'urduseg index'.");

    /// <summary>Opens the last commit of one of our indexes.</summary>
    public static (DirectoryReader Reader, IndexFormat Format) OpenCommit(FSDirectory directory, string path)
    {
        DirectoryReader reader;
        try
        {
            reader = DirectoryReader.Open(directory);
        }
        catch (Exception error) when (error is not (UnauthorizedAccessException or OutOfMemoryException))
        {
            // Lucene reports damage with many kinds of exception.
            throw Damaged(path, error);
        }

        try
        {
            return (reader, IndexFormat.Of(reader, path));
        }
        catch
        {
            reader.Dispose();
            throw;
        }
    }

    public static InputFormatException Damaged(string path, Exception cause) => new(
        path,
        0,
        $"the index is damaged, or another version of Lucene wrote it ({cause.Message}). "
        + "Index the documents again into a new folder.");
}
