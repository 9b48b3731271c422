using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Store;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Cli.Search;

/// <summary>Writes to an index on disk. The index changes only when <see cref="Commit"/> is called.</summary>
internal sealed class Indexer : IDisposable
{
    private const int BufferMegabytes = 32;

    private readonly string _path;
    private readonly string _run = Guid.NewGuid().ToString("N");
    private readonly IndexLock _lock;
    private readonly FSDirectory _directory;
    private UrduAnalyzer? _analyzer;
    private IndexWriter? _writer;

    /// <summary>Locks an index, or the folder for a new one.</summary>
    public Indexer(string path, IndexSettings settings)
    {
        _path = path;
        _lock = new(path);
        try
        {
            // Not memory-mapped: a merge would then count the whole index as the process's memory.
            _directory = new SimpleFSDirectory(path, NoLockFactory.GetNoLockFactory());
            (Committed, IndexFormat? existing) =
                IndexFolder.HasCommit(path) ? IndexFolder.OpenCommit(_directory, path) : default;
            Format = settings.Resolve(existing, Committed?.NumDocs ?? 0, path);
            if (Format.Model.Length > 0 && Format.Model != existing?.Model)
            {
                settings.Model?.CopyTo(path);
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public IndexFormat Format { get; private set; }

    /// <summary>The index as it was before this run; null for a new one.</summary>
    public DirectoryReader? Committed { get; }

    /// <summary>Whether a change could not be made, after which nothing may be committed.</summary>
    public bool HasFailed { get; private set; }

    private IndexWriter Writer => _writer ??= OpenWriter(OpenMode.CREATE_OR_APPEND);

    /// <summary>Adds a document, in place of any with the same id.</summary>
    /// <param name="document">The document.</param>
    /// <param name="source">Its value of <see cref="IndexFields.Source"/>.</param>
    public void Add(TextRecord document, string? source) => Write(() => Writer.UpdateDocument(
        new Term(IndexFields.Id, document.Id), IndexFields.DocumentOf(document, source, _run)));

    /// <summary>Deletes the documents that have a value in a field, but none that this run added.</summary>
    public void DeleteEarlier(string field, string value) => Write(() => Writer.DeleteDocuments(new BooleanQuery
    {
        { new TermQuery(new(field, value)), Occur.MUST },
        { new TermQuery(new(IndexFields.Run, _run)), Occur.MUST_NOT },
    }));

    /// <summary>Starts again with no documents, under other term rules. Call it before any other change.</summary>
    public void Restart(UrduTermRules rules)
    {
        Format = Format with { TermRules = rules };
        _writer = OpenWriter(OpenMode.CREATE);
    }

    /// <summary>How many documents the index would hold if it were committed now.</summary>
    public int CountDocuments()
    {
        // The writer's own count lags behind deletions until a reader makes it apply them.
        Write(() => Writer.GetReader(applyAllDeletes: true).Dispose());
        return Writer.NumDocs;
    }

    /// <summary>Makes the changes last, and returns how many documents the index holds.</summary>
    public int Commit()
    {
        // Windows cannot delete the files of the commit before while they are open.
        Committed?.Dispose();
        Write(Writer.Commit);
        return Writer.NumDocs;
    }

    public void Dispose()
    {
        using (_lock)
        using (_directory)
        using (_analyzer)
        using (Committed)
        {
            // Lucene's Dispose would commit.
            _writer?.Rollback();
            _writer?.Dispose();
        }
    }

    // .NET reports a file system's size limit as a bad argument.
    private static bool IsFileTooLarge(Exception error) =>
        error is ArgumentOutOfRangeException { ParamName: "value", Source: "System.Private.CoreLib" };

    private IndexWriter OpenWriter(OpenMode mode)
    {
        _analyzer = Format.CreateAnalyzer(_path);
        var writer = new IndexWriter(_directory, new IndexWriterConfig(IndexFormat.Lucene, _analyzer)
        {
            OpenMode = mode,
            Similarity = IndexFormat.Similarity,
            RAMBufferSizeMB = BufferMegabytes,

            // Merging on this thread lets a full disk surface as this command's error.
            MergeScheduler = new SerialMergeScheduler(),
        });
        writer.SetCommitData(Format.ToCommitData());
        return writer;
    }

    private void Write(Action change)
    {
        try
        {
            HasFailed = true;
            change();
            HasFailed = false;
        }
        catch (Exception error) when (error is IOException || IsFileTooLarge(error))
        {
            throw new IOException($"{_path}: cannot write, so the index stays as it was. {error.Message}", error);
        }
    }
}
