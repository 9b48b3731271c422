using Lucene.Net.Index;
using Lucene.Net.Search;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Cli.Search;

/// <summary>Searches one commit with that commit's own analyzer, which an upgrade of the index changes.</summary>
internal sealed class CommitSearcher : IndexSearcher
{
    private readonly UrduQueryParser _parser;
    private readonly Lazy<UrduSuggester> _suggester;

    public CommitSearcher(IndexReader reader, UrduAnalyzer analyzer)
        : base(reader)
    {
        Similarity = IndexFormat.Similarity;
        Analyzer = analyzer;
        _parser = new(analyzer, IndexFormat.BodyField);
        _suggester = new(() => new(analyzer, reader, IndexFormat.BodyField));
    }

    public UrduAnalyzer Analyzer { get; }

    public UrduSuggester Suggester => _suggester.Value;

    public Query Parse(string query, bool plainWords, CancellationToken cancellation) =>
        plainWords ? _parser.ParseWords(query, cancellation) : _parser.Parse(query, cancellation);

    public TopDocs Search(Query query, long top, CancellationToken cancellation)
    {
        int room = (int)Math.Min(top, Math.Max(1, IndexReader.MaxDoc));
        var best = TopScoreDocCollector.Create(room, docsScoredInOrder: false);
        Search(query, new CancellableCollector(best, cancellation));
        return best.GetTopDocs();
    }

    private sealed class CancellableCollector(ICollector inner, CancellationToken cancellation) : ICollector
    {
        public bool AcceptsDocsOutOfOrder => inner.AcceptsDocsOutOfOrder;

        public void SetScorer(Scorer scorer) => inner.SetScorer(scorer);

        public void SetNextReader(AtomicReaderContext context) => inner.SetNextReader(context);

        public void Collect(int doc)
        {
            cancellation.ThrowIfCancellationRequested();
            inner.Collect(doc);
        }
    }
}

/// <summary>Makes a searcher for each new commit. Commits with the same settings share an analyzer.</summary>
internal sealed class CommitSearcherFactory(string path) : SearcherFactory, IDisposable
{
    // Lucene refreshes on one thread at a time.
    private readonly Dictionary<IndexFormat, UrduAnalyzer> _analyzers = [];

    public override IndexSearcher NewSearcher(IndexReader reader)
    {
        var format = IndexFormat.Of((DirectoryReader)reader, path);
        if (!_analyzers.TryGetValue(format, out UrduAnalyzer? analyzer))
        {
            _analyzers[format] = analyzer = format.CreateAnalyzer(path);
        }

        return new CommitSearcher(reader, analyzer);
    }

    public void Dispose()
    {
        foreach (UrduAnalyzer analyzer in _analyzers.Values)
        {
            analyzer.Dispose();
        }
    }
}
