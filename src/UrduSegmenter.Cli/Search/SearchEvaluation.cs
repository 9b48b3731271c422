using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Ar;
using Lucene.Net.Analysis.Fa;
using Lucene.Net.Analysis.Standard;
using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Store;
using Lucene.Net.Util;
using UrduSegmenter.Evaluation.Search;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Cli.Search;

/// <summary>A query with its documents' grades.</summary>
internal sealed record JudgedQuery(string Text, Dictionary<string, int> Grades);

/// <summary>How one analyzer did with one way to build queries. Its index stores no text.</summary>
internal sealed record EvaluationRow(string Analyzer, string Parser, RankingScores Scores, long IndexBytes);

/// <summary>Indexes a collection in memory under each analyzer, and scores its BM25 rankings.</summary>
internal sealed class SearchEvaluation(
    IReadOnlyList<TextRecord> documents, IReadOnlyList<JudgedQuery> queries, UrduTermRules rules, Terminal terminal)
{
    private readonly ProgressBar _progress = new(terminal);

    public static string[] Analyzers { get; } = ["urdu", "standard", "persian", "arabic"];

    public IEnumerable<EvaluationRow> Run(string name)
    {
        using Analyzer analyzer = name switch
        {
            "urdu" => new UrduAnalyzer(rules),
            "standard" => new StandardAnalyzer(IndexFormat.Lucene),
            "persian" => new PersianAnalyzer(IndexFormat.Lucene),
            _ => new ArabicAnalyzer(IndexFormat.Lucene),
        };
        using var directory = new RAMDirectory();
        Index(directory, analyzer, name);
        long size = directory.ListAll().Sum(directory.FileLength);
        using DirectoryReader reader = DirectoryReader.Open(directory);
        var searcher = new IndexSearcher(reader) { Similarity = IndexFormat.Similarity };
        if (analyzer is UrduAnalyzer urdu)
        {
            var parser = new UrduQueryParser(urdu, IndexFormat.BodyField);
            yield return new(name, "urdu", Score(searcher, parser.ParseWords, name), size);
        }

        yield return new(name, "stock", Score(searcher, text => StockQuery(analyzer, text), name), size);
    }

    // What the classic QueryParser makes of escaped words: it splits at spaces, and hands each piece to QueryBuilder.
    private static BooleanQuery StockQuery(Analyzer analyzer, string text)
    {
        var builder = new QueryBuilder(analyzer);
        var query = new BooleanQuery();
        IEnumerable<Query> words = text.Split().Select(word => builder.CreateBooleanQuery(IndexFormat.BodyField, word))
            .OfType<Query>();
        foreach (Query word in words.Take(BooleanQuery.MaxClauseCount))
        {
            query.Add(word, Occur.SHOULD);
        }

        return query;
    }

    private void Index(RAMDirectory directory, Analyzer analyzer, string name)
    {
        // This policy merges only neighbours, so a document's number stays its place in the list.
        using var writer = new IndexWriter(directory, new IndexWriterConfig(IndexFormat.Lucene, analyzer)
        {
            Similarity = IndexFormat.Similarity,
            MergePolicy = new LogDocMergePolicy(),
        });
        for (int i = 0; i < documents.Count; i++)
        {
            writer.AddDocument([new TextField(IndexFormat.BodyField, documents[i].Body, Field.Store.NO)]);
            Report(i, documents.Count, name, "indexing");
        }

        writer.ForceMerge(1);
    }

    private RankingScores Score(IndexSearcher searcher, Func<string, Query> parse, string name)
    {
        var scores = new List<RankingScores>();
        foreach (RankingScores score in queries.AsParallel().AsOrdered().Select(query => RankingScores.Of(
            [.. searcher.Search(parse(query.Text), RankingScores.Depth).ScoreDocs.Select(hit => documents[hit.Doc].Id)],
            query.Grades)))
        {
            scores.Add(score);
            Report(scores.Count, queries.Count, name, "searching");
        }

        return RankingScores.Mean(scores);
    }

    private void Report(int done, int total, string name, string activity)
    {
        terminal.Cancellation.ThrowIfCancellationRequested();
        if (_progress.IsDue)
        {
            _progress.Show((double)done / total, $"{name}: {activity}");
        }
    }
}
