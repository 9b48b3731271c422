using Lucene.Net.Documents;
using Lucene.Net.Index;

namespace UrduSegmenter.Cli.Search;

/// <summary>
/// <c>index --sync</c>: finds the documents whose files are gone. It looks only below the folders that were named and
/// beside the files, so an unmounted drive or a deleted temporary file elsewhere costs no documents.
/// </summary>
internal sealed class IndexSync
{
    private readonly List<Term> _gone = [];

    /// <param name="committed">The index before this run; null for a new one.</param>
    /// <param name="paths">The paths that the user named. One that is gone must have documents in the index.</param>
    public IndexSync(IndexReader? committed, IEnumerable<string> paths)
    {
        string[] gone = committed is null ? [] :
        [
            .. IndexFields.ValuesOf(committed, IndexFields.Source)
                .Select(source => source.Value)
                .Where(source => source != "-" && IsGone(source)),
        ];
        var elsewhere = new SortedSet<string>(gone, StringComparer.Ordinal);
        var foldersSeen = new HashSet<string>();
        foreach (string path in paths.Where(path => path != "-"))
        {
            string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
            bool isFile = File.Exists(full);
            string folder = isFile ? Path.GetDirectoryName(full)! : full;
            if (isFile && !foldersSeen.Add(folder))
            {
                continue;
            }

            Func<string, bool> isInScope = isFile
                ? file => Path.GetDirectoryName(file) == folder
                : file => file == full || file.StartsWith(WithSeparator(full), StringComparison.Ordinal);
            int before = _gone.Count;
            _gone.AddRange(gone.Where(isInScope).Select(file => new Term(IndexFields.Source, file)));
            _gone.AddRange(FindGoneWithoutSource(committed, folder, isInScope));
            elsewhere.RemoveWhere(file => isInScope(file));
            if (_gone.Count == before && !Path.Exists(full))
            {
                throw DocumentFiles.Missing(path);
            }
        }

        GoneElsewhere = elsewhere;
    }

    /// <summary>The index's files that are gone too, but lay outside the paths that were named.</summary>
    public IReadOnlyCollection<string> GoneElsewhere { get; }

    /// <summary>Deletes the documents of files that are gone, and the rows that files just read have lost.</summary>
    public void Apply(Indexer indexer, IEnumerable<string> sourcesRead)
    {
        if (indexer.Committed is not { } committed)
        {
            return;
        }

        IEnumerable<Term> reread = sourcesRead.Where(source => source != "-")
            .Select(source => new Term(IndexFields.Source, source))
            .Where(source => committed.DocFreq(source) > 0);
        foreach (Term term in _gone.Concat(reread))
        {
            indexer.DeleteEarlier(term.Field, term.Text);
        }
    }

    private static string WithSeparator(string folder) =>
        Path.EndsInDirectorySeparator(folder) ? folder : folder + Path.DirectorySeparatorChar;

    // The first release recorded no source, but gave a text file's document its full path as id, and no title.
    private static IEnumerable<Term> FindGoneWithoutSource(
        IndexReader? committed, string folder, Func<string, bool> isInScope)
    {
        var ids = committed is null ? [] : IndexFields.ValuesOf(committed, IndexFields.Id, folder);
        foreach ((string id, int number) in ids)
        {
            if (isInScope(id) && committed?.Document(number) is Document document
                && document.Get(IndexFields.Source) is null && document.Get(IndexFields.Title) == "" && IsGone(id))
            {
                yield return new(IndexFields.Id, id);
            }
        }
    }

    // File.Exists would also say no for a file in a folder that may not be read.
    private static bool IsGone(string path)
    {
        try
        {
            return File.GetAttributes(path).HasFlag(FileAttributes.Directory);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return error is FileNotFoundException or DirectoryNotFoundException;
        }
    }
}
