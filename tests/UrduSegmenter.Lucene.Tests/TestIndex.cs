using Lucene.Net.Analysis;
using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.QueryParsers.Classic;
using Lucene.Net.Search;
using Lucene.Net.Search.Similarities;
using Lucene.Net.Store;

namespace UrduSegmenter.Lucene.Tests;

/// <summary>An index in memory, with one text a document.</summary>
internal sealed class TestIndex
{
    public const string Body = "body";

    public TestIndex(params string[] texts)
        : this(Analyzed.Default, texts)
    {
    }

    public TestIndex(UrduAnalyzer analyzer, params string[] texts)
    {
        QueryAnalyzer = analyzer;
        Searcher = Build(analyzer, texts.Select(text => new Document { new TextField(Body, text, Field.Store.NO) }));
    }

    public IndexSearcher Searcher { get; }

    public UrduAnalyzer QueryAnalyzer { get; init; }

    public static IndexSearcher Build(Analyzer analyzer, IEnumerable<Document> documents)
    {
        var directory = new RAMDirectory();
        using (var writer = new IndexWriter(
            directory, new IndexWriterConfig(Analyzed.Version, analyzer) { Similarity = new BM25Similarity() }))
        {
            writer.AddDocuments(documents);
        }

        return new(DirectoryReader.Open(directory)) { Similarity = new BM25Similarity() };
    }

    /// <summary>The numbers of the documents that our parser finds, best first.</summary>
    public int[] Find(string query, bool requireAll = false) =>
        Find(new UrduQueryParser(QueryAnalyzer, Body) { RequireAllWords = requireAll }.Parse(query));

    public int[] FindWithStockParser(string query, bool requireAll = false)
    {
        Operator joiner = requireAll ? Operator.AND : Operator.OR;
        return Find(new QueryParser(Analyzed.Version, Body, QueryAnalyzer) { DefaultOperator = joiner }.Parse(query));
    }

    public int[] Find(Query query) => [.. Searcher.Search(query, 100).ScoreDocs.Select(hit => hit.Doc)];
}
