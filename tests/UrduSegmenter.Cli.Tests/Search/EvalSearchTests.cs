using System.Text.Json;
using UrduSegmenter.Evaluation.Search;

namespace UrduSegmenter.Cli.Tests.Search;

public sealed class EvalSearchTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public EvalSearchTests()
    {
        _folder.Write(
            "corpus.jsonl", SearchFolder.JsonLines(("d1", "شہر کے لوگ"), ("d2", "نیا قلم"), ("d3", "پرانی کتاب")));
        _folder.Write("queries.jsonl", SearchFolder.JsonLines(("q1", "لوگ"), ("q2", "کتاب"), ("unjudged", "قلم")));
        _folder.Write("qrels/test.tsv", "query-id\tcorpus-id\tscore\nq1\td1\t1\nq2\td3\t1\n");
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_metrics_follow_their_definitions()
    {
        Dictionary<string, int> grades = new() { ["a"] = 2, ["b"] = 1, ["c"] = 1, ["x"] = 0 };
        RankingScores scores = RankingScores.Of(["x", "b", "a"], grades);
        Assert.Equal(0.5, scores.MrrAt10);
        Assert.Equal(0.5209, scores.NdcgAt10, 4); // (1/log2 3 + 2/2) / (2 + 1/log2 3 + 1/2)
        Assert.Equal(2.0 / 3, scores.RecallAt100);
        Assert.Equal(new RankingScores(0, 0, 1.0 / 3),
            RankingScores.Of([.. Enumerable.Repeat("x", 10), "a", .. Enumerable.Repeat("x", 89), "b"], grades));
    }

    [Fact]
    public void Gluing_removes_only_the_spaces_that_do_not_show() =>
        Assert.Equal("شہرکےلوگ اور 2 بچے", GluedText.Of("شہر  کے لوگ اور 2 بچے"));

    [Fact]
    public void Gluing_costs_the_stock_analyzers_and_not_ours()
    {
        Assert.Equal([1, 1, 1, 1, 1], Mrr());
        Assert.Equal([1, 1, 0.5, 0.5, 0.5], Mrr("--glued"));
    }

    [Fact]
    public void The_table_has_a_row_for_each_analyzer_and_parser()
    {
        _folder.Write("other.jsonl", SearchFolder.JsonLines(("q1", "قلم"), ("q2", "کتاب")));
        Assert.Equal(
            ["3 documents, 2 queries", "analyzer  parser  MRR@10  nDCG@10  recall@100",
                "persian   stock   0.5000   0.5000      0.5000"],
            ToolRun.Of("eval-search", _folder.Root, "--analyzer", "persian", "--queries", "other.jsonl")
                .Succeeds().Lines);
    }

    [Theory]
    [InlineData("q1\td1\t2")]
    [InlineData("q1 0 d1 2.0")]
    [InlineData("qid\tdocid\trel\n\nq1\td1\t2 ")]
    [InlineData("\"score\"\t\"query-id\"\t\"corpus-id\"\tround\n\"2\"\t\"q1\"\t\"d1\"\t7")]
    public void Judgments_are_read_in_BEIRs_form_and_TRECs(string text) =>
        Assert.Equal(2, Judgments.Read(text.Split('\n'), "qrels")["q1"]["d1"]);

    [Theory]
    [InlineData("q1\td1\t1\nq2\td3\thigh\n", "line 2")]
    [InlineData("q1,d1,1\n", "separated by tabs")]
    [InlineData("q9 0 d1 1\n", "no query")]
    public void Bad_judgments_are_refused(string judgments, string cause) =>
        ToolRun.Of("eval-search", _folder.Root, "--qrels", _folder.Write("bad.tsv", judgments))
            .Fails(1, "bad.tsv", cause);

    [Fact]
    public void Relevant_documents_that_the_corpus_lacks_are_noted()
    {
        ToolRun run = ToolRun.Of("eval-search", _folder.Root, "--qrels",
            _folder.Write("other.tsv", "q1\td1.0\t1\nq2\td3\t1\nq2\td9\t0\n")).Succeeds();

        Assert.Contains("lacks 1 of the relevant documents, such as \"d1.0\"", run.Error);
    }

    [Fact]
    public void A_folder_in_another_layout_is_refused() =>
        ToolRun.Of("eval-search", _folder.PathOf("qrels")).Fails(1, "no queries.jsonl");

    private double[] Mrr(params string[] options) =>
        [.. JsonElement.Parse(ToolRun.Of(["eval-search", _folder.Root, "--json", .. options]).Succeeds().Output)
            .GetProperty("results").EnumerateArray().Select(row => row.GetProperty("mrr@10").GetDouble())];
}
