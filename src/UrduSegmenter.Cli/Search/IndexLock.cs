using Lucene.Net.Index;
using Lucene.Net.Store;
using Directory = System.IO.Directory;

namespace UrduSegmenter.Cli.Search;

/// <summary>
/// The sole right to write to an index's folder. If a first run ends with no commit, disposing takes away all that it
/// made, the folder included.
/// </summary>
internal sealed class IndexLock : IDisposable
{
    // Marks a folder as ours until its first commit, so that the next run may clear what a killed one left.
    private const string UnfinishedName = "urduseg.unfinished";

    private readonly string _path;
    private readonly List<string> _foldersMade = [];
    private readonly FileStream _file;

    /// <summary>Locks an index, or a new or empty folder. Any other folder is refused, and gains no file.</summary>
    public IndexLock(string path)
    {
        CheckIsOurs(_path = path);
        string? folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        for (; folder is not null && !Path.Exists(folder); folder = Path.GetDirectoryName(folder))
        {
            _foldersMade.Add(folder);
        }

        Directory.CreateDirectory(path);
        _file = OpenExclusively();
        if (!IndexFolder.HasCommit(path))
        {
            DeleteUncommitted();
            File.WriteAllBytes(UnfinishedPath, []);
        }
    }

    private string UnfinishedPath => Path.Combine(_path, UnfinishedName);

    private string LockPath => Path.Combine(_path, IndexWriter.WRITE_LOCK_NAME);

    public void Dispose()
    {
        bool isIndex = IndexFolder.HasCommit(_path);
        using (_file)
        {
            if (!isIndex)
            {
                DeleteUncommitted();
            }

            File.Delete(UnfinishedPath);

            // Unix deletes it while it is held, so no other run can have locked it. Windows cannot delete an open file.
            if (!isIndex && !OperatingSystem.IsWindows())
            {
                File.Delete(LockPath);
            }
        }

        if (!isIndex)
        {
            DeleteFoldersMade();
        }
    }

    private static void CheckIsOurs(string path)
    {
        if (File.Exists(path))
        {
            throw new InputFormatException(
                path, 0, "this is a file. The index's folder comes first: urduseg index INDEX PATH...");
        }

        if (IndexFolder.HasCommit(path))
        {
            using var directory = FSDirectory.Open(path);
            IndexFolder.OpenCommit(directory, path).Reader.Dispose();
        }
        else if (Directory.Exists(path) && !File.Exists(Path.Combine(path, UnfinishedName))
            && !Directory.GetFileSystemEntries(path).Select(Path.GetFileName)
                .All(name => name is ['.', ..] || name == IndexWriter.WRITE_LOCK_NAME))
        {
            // Lucene deletes files whose names look like its own, so it gets no folder that has other uses.
            throw new InputFormatException(
                path, 0, "this folder is not an index and holds other files. Name a new or empty folder.");
        }
    }

    // On Linux, Lucene.NET takes a shared lock on this file, which lets a second process write too. This one is
    // exclusive, and ends with the process.
    private FileStream OpenExclusively()
    {
        const int BusyOnLinux = 11, BusyOnMacOS = 35, BusyOnWindows = unchecked((int)0x80070020);
        try
        {
            return new(LockPath, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException error) when (error.HResult is BusyOnLinux or BusyOnMacOS or BusyOnWindows)
        {
            throw new InputFormatException(
                _path, 0, "the index is locked: another process is writing to it. Try again when that has ended.");
        }
    }

    private void DeleteUncommitted()
    {
        foreach (string file in Directory.GetFiles(_path))
        {
            string name = Path.GetFileName(file);
            if (IndexFileNames.CODEC_FILE_PATTERN.Match(name) is { Success: true, Index: 0 }
                || StoredModel.IsCopy(name))
            {
                File.Delete(file);
            }
        }
    }

    private void DeleteFoldersMade()
    {
        try
        {
            if (OperatingSystem.IsWindows())
            {
                File.Delete(LockPath);
            }

            _foldersMade.ForEach(folder => Directory.Delete(folder));
        }
        catch (IOException)
        {
            // Another run has begun to use the folder.
        }
    }
}
