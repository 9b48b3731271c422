using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Search.Similarities;
using Lucene.Net.Store;
using Lucene.Net.Util;
using UrduSegmenter.Lucene;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Benchmarks;

/// <summary>The same three-word Roman queries on an index of news, again and again. Time the two as a pair.</summary>
public sealed class RomanQueries : IDisposable
{
    private const string Body = "body";

    private readonly UrduAnalyzer _analyzer = new(Analyzers.Rules);
    private readonly RAMDirectory _directory = new();
    private readonly IndexSearcher _searcher;

    private readonly string[] _queries =
        [.. Corpus.Lines(Script.Roman).Take(100).Select(line => string.Join(' ', line.Split(' ').Take(3)))];

    public RomanQueries()
    {
        using (var writer = new IndexWriter(_directory, new IndexWriterConfig(Analyzers.Version, _analyzer)))
        {
            Array.ForEach(Corpus.News, text => writer.AddDocument([new TextField(Body, text, Field.Store.NO)]));
        }

        _searcher = new(DirectoryReader.Open(_directory)) { Similarity = new BM25Similarity() };
    }

    public long Ours() => CountHits(new UrduQueryParser(_analyzer, Body).ParseWords);

    // The classic parser hands its words to this builder.
    public long Stock() =>
        CountHits(text => new QueryBuilder(_analyzer).CreateBooleanQuery(Body, text) ?? new BooleanQuery());

    public void Dispose()
    {
        _searcher.IndexReader.Dispose();
        _directory.Dispose();
        _analyzer.Dispose();
    }

    private long CountHits(Func<string, Query> parse) =>
        _queries.Sum(text => _searcher.Search(parse(text), 10).TotalHits);
}
