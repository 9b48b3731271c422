using Lucene.Net.Index;
using Lucene.Net.Store;
using UrduSegmenter.Lucene;
using Directory = System.IO.Directory;

namespace UrduSegmenter.Cli.Search;

/// <summary>Adds documents to an index on disk. Nothing shows until <see cref="Commit"/>; without it, nothing changes.</summary>
internal sealed class Indexer : IDisposable
{
    private const int BufferMegabytes = 48;

    private readonly FSDirectory _directory;
    private readonly UrduAnalyzer _analyzer;
    private readonly IndexWriter _writer;

    /// <summary>Opens an index, or creates one.</summary>
    /// <param name="path">The index's folder.</param>
    /// <param name="userDictionary">A user dictionary's text, or null to keep the index's own.</param>
    public Indexer(string path, string? userDictionary = null)
    {
        bool isNew = CheckFolder(path);
        _directory = FSDirectory.Open(path);
        IndexFormat format = isNew ? new(UserDictionary: userDictionary ?? "") : ReadFormat(path, userDictionary);
        _analyzer = format.CreateAnalyzer(path);
        try
        {
            _writer = new(_directory, new IndexWriterConfig(IndexFormat.Lucene, _analyzer)
            {
                Similarity = IndexFormat.Similarity,
                RAMBufferSizeMB = BufferMegabytes,

                // On this thread, so that a full disk is this command's error.
                MergeScheduler = new SerialMergeScheduler(),
            });
        }
        catch (LockObtainFailedException error)
        {
            throw error.InnerException is UnauthorizedAccessException denied
                ? denied
                : new InputFormatException(path, 0, "the index is locked: another process is writing to it. Try again when that has ended.");
        }

        _writer.SetCommitData(format.ToCommitData());
        if (isNew)
        {
            // Marks the folder as ours, so that a killed first run does not leave it looking like a stranger's.
            _writer.Commit();
        }
    }

    /// <summary>Adds a document, in place of any with the same id.</summary>
    public void Add(TextRecord document) => _writer.UpdateDocument(new Term(IndexFormat.IdField, document.Id), IndexFormat.DocumentOf(document));

    /// <summary>Makes the changes last, and returns how many documents the index holds.</summary>
    public int Commit()
    {
        _writer.Commit();
        return _writer.NumDocs;
    }

    public void Dispose()
    {
        // Lucene's Dispose would commit.
        _writer.Rollback();
        _writer.Dispose();
        _analyzer.Dispose();
        _directory.Dispose();
    }

    // Lucene deletes files whose names look like its own, so it gets no folder that has other uses.
    private static bool CheckFolder(string path)
    {
        if (File.Exists(path))
        {
            throw new InputFormatException(path, 0, "this is a file. The index's folder comes first: urduseg index INDEX PATH...");
        }

        Directory.CreateDirectory(path);
        if (IndexFormat.HasCommit(path))
        {
            return false;
        }

        return Directory.EnumerateFileSystemEntries(path).Select(Path.GetFileName).All(name => name is ['.', ..] || name == IndexWriter.WRITE_LOCK_NAME)
            ? true
            : throw new InputFormatException(path, 0, "this folder is not an index and holds other files. Name a new or empty folder.");
    }

    private IndexFormat ReadFormat(string path, string? userDictionary)
    {
        (DirectoryReader reader, IndexFormat format) = IndexFormat.OpenCommit(_directory, path);
        using (reader)
        {
            return userDictionary is null || userDictionary == format.UserDictionary ? format
                : reader.NumDocs == 0 ? format with { UserDictionary = userDictionary }
                : throw new InputFormatException(path, 0, "the index was built with another user dictionary, or with none. Leave out --user-dict, or name a new folder.");
        }
    }
}
