using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Store;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Cli.Search;

/// <summary>A document that was found. Its title is whole, and its snippet is the best stretch of its text.</summary>
internal sealed record SearchHit(string Id, float Score, Fragment Title, Fragment Snippet);

/// <summary>A page of hits, and how many documents matched in all.</summary>
internal sealed record SearchResults(int TotalHits, IReadOnlyList<SearchHit> Hits);

/// <summary>A document to read, with a query's matches marked.</summary>
internal sealed record OpenedDocument(string Id, Fragment Title, Fragment Text);

/// <summary>
/// Searches the last commit of an index that <see cref="Indexer"/> wrote. Any number of threads may share one. A query
/// that is too long is an <see cref="InputFormatException"/>.
/// </summary>
internal sealed class Searcher : IDisposable
{
    /// <summary>The most characters of a document that <see cref="Open"/> gives.</summary>
    public const int MaxOpenedLength = 200_000;

    // A likely correction may still find nothing, as in a phrase, so the next ones are tried too.
    private const int CorrectionsTried = 5;

    private readonly string _path;
    private readonly FSDirectory _directory;
    private readonly CommitSearcherFactory _factory;
    private readonly SearcherManager _searchers;

    /// <summary>Opens an index, or throws an <see cref="InputFormatException"/> that says why it cannot.</summary>
    public Searcher(string path)
    {
        _path = IndexFolder.CheckExists(path);
        _directory = FSDirectory.Open(path);
        IndexFolder.OpenCommit(_directory, path).Reader.Dispose();
        _factory = new(path);
        _searchers = new(_directory, _factory);
    }

    public static string QueryTooLong =>
        $"the query is longer than the limit of {UrduQueryParser.MaxQueryLength:N0} characters.";

    public int DocumentCount => With("", searcher => searcher.IndexReader.NumDocs);

    /// <summary>Moves on to the index's latest commit, if there is a newer one.</summary>
    public void Refresh() => _searchers.MaybeRefresh();

    /// <summary>Finds the best documents for a query.</summary>
    /// <param name="query">What the user typed.</param>
    /// <param name="top">The most hits to return.</param>
    /// <param name="plainWords">Reads no syntax in the query.</param>
    /// <param name="highlight">False leaves titles and snippets empty, which is much faster.</param>
    /// <param name="offset">How many of the best hits to pass over.</param>
    /// <param name="cancellation">Stops the search.</param>
    public SearchResults Search(
        string query,
        int top,
        bool plainWords = false,
        bool highlight = true,
        int offset = 0,
        CancellationToken cancellation = default) => With(query, searcher =>
    {
        Query parsed = searcher.Parse(query, plainWords, cancellation);
        TopDocs found = searcher.Search(parsed, (long)offset + top, cancellation);
        var snippets = highlight ? new Snippets(searcher.Analyzer, searcher, parsed, cancellation) : null;
        return new SearchResults(
            found.TotalHits,
            [.. found.ScoreDocs.Skip(offset).Select(hit => HitOf(searcher.Doc(hit.Doc), hit.Score, snippets))]);
    });

    /// <summary>The document with an id, or null. Its text is cut at <see cref="MaxOpenedLength"/>.</summary>
    public OpenedDocument? Open(
        string id, string? query = null, bool plainWords = false, CancellationToken cancellation = default) =>
        With(query ?? "", searcher =>
        {
            if (searcher.Search(new TermQuery(new Term(IndexFields.Id, id)), 1).ScoreDocs is not [ScoreDoc hit])
            {
                return null;
            }

            TextRecord record = IndexFields.RecordOf(searcher.Doc(hit.Doc));
            Query parsed = searcher.Parse(query ?? "", plainWords, cancellation);
            var snippets = new Snippets(searcher.Analyzer, searcher, parsed, cancellation);
            return new OpenedDocument(id, snippets.Whole(record.Title), snippets.Start(record.Text, MaxOpenedLength));
        });

    /// <inheritdoc cref="UrduSuggester.Suggest"/>
    public IReadOnlyList<string> Suggest(string text, int count, CancellationToken cancellation = default) =>
        With(text, searcher => searcher.Suggester.Suggest(text, count, cancellation));

    /// <inheritdoc cref="UrduSuggester.Correct"/>
    public IReadOnlyList<string> Correct(string text, int count, CancellationToken cancellation = default) =>
        With(text, searcher => searcher.Suggester.Correct(text, count, cancellation));

    /// <summary>The likeliest correction of a query that finds a document, or null.</summary>
    public string? DidYouMean(string query, CancellationToken cancellation = default) =>
        Correct(query, CorrectionsTried, cancellation).FirstOrDefault(corrected =>
            corrected.Length <= UrduQueryParser.MaxQueryLength
            && Search(corrected, 1, highlight: false, cancellation: cancellation).TotalHits > 0);

    public void Dispose()
    {
        _searchers.Dispose();
        _factory.Dispose();
        _directory.Dispose();
    }

    private static SearchHit HitOf(Document document, float score, Snippets? snippets) => new(
        document.Get(IndexFields.Id),
        score,
        snippets?.Whole(document.Get(IndexFields.Title)) ?? Fragment.Empty,
        snippets?.Best(document.Get(IndexFields.Text)) ?? Fragment.Empty);

    private T With<T>(string query, Func<CommitSearcher, T> search)
    {
        if (query.Length > UrduQueryParser.MaxQueryLength)
        {
            throw new InputFormatException("query", 0, QueryTooLong);
        }

        IndexSearcher searcher = _searchers.Acquire();
        try
        {
            return search((CommitSearcher)searcher);
        }
        catch (IOException error)
        {
            throw IndexFolder.Damaged(_path, error);
        }
        finally
        {
            _searchers.Release(searcher);
        }
    }
}
