using Lucene.Net.Index;
using Lucene.Net.Store;
using UrduSegmenter.Lucene;
using Directory = System.IO.Directory;

namespace UrduSegmenter.Cli.Search;

/// <summary>Adds documents to an index on disk. The index changes only when <see cref="Commit"/> is called.</summary>
internal sealed class Indexer : IDisposable
{
    private const int BufferMegabytes = 48;

    private readonly string _path;
    private readonly FileStream _lock;
    private readonly FSDirectory _directory;
    private readonly UrduAnalyzer _analyzer;
    private readonly IndexWriter _writer;

    /// <summary>Opens an index, or creates one.</summary>
    /// <param name="path">The index's folder.</param>
    /// <param name="userDictionary">A user dictionary's text, or null to keep the index's own.</param>
    public Indexer(string path, string? userDictionary = null)
    {
        _path = path;

        // Checked before locking, so that a folder that is not ours gains no lock file, and again under the lock.
        ReadFormat(path, userDictionary);
        _lock = TakeLock(path);
        try
        {
            IndexFormat? existing = ReadFormat(path, userDictionary);
            IndexFormat format = existing ?? new(UserDictionary: userDictionary ?? "");
            _directory = FSDirectory.Open(path, NoLockFactory.GetNoLockFactory());
            _analyzer = format.CreateAnalyzer(path);
            _writer = new(_directory, new IndexWriterConfig(IndexFormat.Lucene, _analyzer)
            {
                Similarity = IndexFormat.Similarity,
                RAMBufferSizeMB = BufferMegabytes,

                // Merging on this thread lets a full disk surface as this command's error.
                MergeScheduler = new SerialMergeScheduler(),
            });
            _writer.SetCommitData(format.ToCommitData());
            if (existing is null)
            {
                // Marks the folder as ours, so that a killed first run does not leave it looking like a stranger's.
                _writer.Commit();
            }
        }
        catch
        {
            _lock.Dispose();
            throw;
        }
    }

    /// <summary>Adds a document, in place of any with the same id.</summary>
    public void Add(TextRecord document) => Write(() =>
        _writer.UpdateDocument(new Term(IndexFormat.IdField, document.Id), IndexFormat.DocumentOf(document)));

    /// <summary>Makes the changes last, and returns how many documents the index holds.</summary>
    public int Commit()
    {
        Write(_writer.Commit);
        return _writer.NumDocs;
    }

    public void Dispose()
    {
        using (_lock)
        using (_directory)
        using (_analyzer)
        {
            // Lucene's Dispose would commit.
            _writer.Rollback();
            _writer.Dispose();
        }
    }

    private void Write(Action change)
    {
        try
        {
            change();
        }
        catch (Exception error) when (error is IOException || IsFileTooLarge(error))
        {
            throw new IOException($"{_path}: cannot write, so the index stays as it was. {error.Message}", error);
        }
    }

    // .NET reports a file system's size limit as a bad argument.
    private static bool IsFileTooLarge(Exception error) =>
        error is ArgumentOutOfRangeException { ParamName: "value", Source: "System.Private.CoreLib" };

    // On Linux, Lucene.NET takes a shared lock on this file, which lets a second process write too. This one is
    // exclusive, and ends with the process.
    private static FileStream TakeLock(string path)
    {
        const int BusyOnLinux = 11, BusyOnMacOS = 35, BusyOnWindows = unchecked((int)0x80070020);
        Directory.CreateDirectory(path);
        try
        {
            string lockFile = Path.Combine(path, IndexWriter.WRITE_LOCK_NAME);
            return new(lockFile, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException error) when (error.HResult is BusyOnLinux or BusyOnMacOS or BusyOnWindows)
        {
            throw new InputFormatException(
                path, 0, "the index is locked: another process is writing to it. Try again when that has ended.");
        }
    }

    // The settings to write with, or null where there is no index yet.
    private static IndexFormat? ReadFormat(string path, string? userDictionary)
    {
        if (File.Exists(path))
        {
            throw new InputFormatException(
                path, 0, "this is a file. The index's folder comes first: urduseg index INDEX PATH...");
        }

        if (!IndexFormat.HasCommit(path))
        {
            // Lucene deletes files whose names look like its own, so it gets no folder that has other uses.
            string[] entries = Directory.Exists(path) ? Directory.GetFileSystemEntries(path) : [];
            return entries.Select(Path.GetFileName)
                .All(name => name is ['.', ..] || name == IndexWriter.WRITE_LOCK_NAME)
                ? null
                : throw new InputFormatException(
                    path, 0, "this folder is not an index and holds other files. Name a new or empty folder.");
        }

        using var directory = FSDirectory.Open(path);
        (DirectoryReader reader, IndexFormat format) = IndexFormat.OpenCommit(directory, path);
        using (reader)
        {
            return userDictionary is null || userDictionary == format.UserDictionary ? format
                : reader.NumDocs == 0 ? format with { UserDictionary = userDictionary }
                : throw new InputFormatException(
                    path,
                    0,
                    "the index was built with another user dictionary, or with none. "
                    + "Leave out --user-dict, or name a new folder.");
        }
    }
}
