using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Store;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Cli.Search;

/// <summary>A document that was found. Its title is whole, and its snippet is the best stretch of its text.</summary>
internal sealed record SearchHit(string Id, float Score, Fragment Title, Fragment Snippet);

/// <summary>The best hits, and how many documents matched in all.</summary>
internal sealed record SearchResults(int TotalHits, IReadOnlyList<SearchHit> Hits);

/// <summary>
/// Searches the last commit of an index that <see cref="Indexer"/> wrote. Any number of threads may share one.
/// </summary>
internal sealed class Searcher : IDisposable
{
    private readonly string _path;
    private readonly FSDirectory _directory;
    private readonly UrduAnalyzer _analyzer;
    private readonly UrduQueryParser _parser;
    private readonly SearcherManager _searchers;

    /// <summary>Opens an index, or throws an <see cref="InputFormatException"/> that says why it cannot.</summary>
    public Searcher(string path)
    {
        if (!IndexFormat.HasCommit(path))
        {
            throw new InputFormatException(path, 0, "there is no index here. Make one with 'urduseg index'.");
        }

        _path = path;
        _directory = FSDirectory.Open(path);
        (DirectoryReader reader, IndexFormat format) = IndexFormat.OpenCommit(_directory, path);
        reader.Dispose();
        _analyzer = format.CreateAnalyzer(path);
        _parser = new(_analyzer, IndexFormat.BodyField);
        _searchers = new(_directory, new Bm25Searchers());
    }

    public static string QueryTooLong =>
        $"the query is longer than the limit of {UrduQueryParser.MaxQueryLength:N0} characters.";

    public int DocumentCount => With(searcher => searcher.IndexReader.NumDocs);

    /// <summary>Moves on to the index's latest commit, if there is a newer one.</summary>
    public void Refresh() => _searchers.MaybeRefresh();

    /// <summary>Finds the best documents for a query.</summary>
    /// <param name="query">What the user typed. One that is too long is an <see cref="InputFormatException"/>.</param>
    /// <param name="top">The most hits to return.</param>
    /// <param name="plainWords">Reads no syntax in the query.</param>
    /// <param name="highlight">False leaves titles and snippets empty, which is much faster.</param>
    public SearchResults Search(string query, int top, bool plainWords = false, bool highlight = true)
    {
        if (query.Length > UrduQueryParser.MaxQueryLength)
        {
            throw new InputFormatException("query", 0, QueryTooLong);
        }

        Query parsed = plainWords ? _parser.ParseWords(query) : _parser.Parse(query);
        return With(searcher =>
        {
            TopDocs found = searcher.Search(parsed, top);
            var snippets = highlight ? new Snippets(_analyzer, searcher, parsed) : null;
            return new SearchResults(
                found.TotalHits, [.. found.ScoreDocs.Select(hit => HitOf(searcher.Doc(hit.Doc), hit.Score, snippets))]);
        });
    }

    public void Dispose()
    {
        _searchers.Dispose();
        _analyzer.Dispose();
        _directory.Dispose();
    }

    private static SearchHit HitOf(Document document, float score, Snippets? snippets) => new(
        document.Get(IndexFormat.IdField),
        score,
        snippets?.Whole(document.Get(IndexFormat.TitleField)) ?? Fragment.Empty,
        snippets?.Best(document.Get(IndexFormat.TextField)) ?? Fragment.Empty);

    private T With<T>(Func<IndexSearcher, T> search)
    {
        IndexSearcher searcher = _searchers.Acquire();
        try
        {
            return search(searcher);
        }
        catch (IOException error)
        {
            throw IndexFormat.Damaged(_path, error);
        }
        finally
        {
            _searchers.Release(searcher);
        }
    }

    private sealed class Bm25Searchers : SearcherFactory
    {
        public override IndexSearcher NewSearcher(IndexReader reader) =>
            new(reader) { Similarity = IndexFormat.Similarity };
    }
}
