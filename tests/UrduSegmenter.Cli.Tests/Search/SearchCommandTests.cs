using System.Text.Json;
using UrduSegmenter.Cli.Search;

namespace UrduSegmenter.Cli.Tests.Search;

public sealed class SearchCommandTests : IDisposable
{
    private readonly SearchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Text_shows_the_title_and_a_marked_snippet_without_control_characters()
    {
        const string Record = """{"_id": "a\u001b", "title": "لوگ", "text": "شہرکےلوگ\n\u001b[2Jآئے"}""";
        ToolRun.WithInput(Record, "index", _folder.Index).Succeeds();
        string[] lines = ToolRun.Of("search", _folder.Index, "لوگ").Succeeds().Lines;
        Assert.Matches(@"^1\. a +\(\d+\.\d\d\)$", lines[0]);
        Assert.Equal(["   [لوگ]", "   شہرکے[لوگ]  [2Jآئے"], lines[1..]);
    }

    [Theory]
    [InlineData(30, "kitab")]
    [InlineData(4_000, "kitab")]
    [InlineData(4_000, "کتا*")]
    public void Json_lines_give_the_best_stretch_of_a_long_text_with_its_ranges(int filler, string word)
    {
        string padding = string.Concat(Enumerable.Repeat("دن رات صبح شام ", filler));
        _folder.Add(("a", $"کتاب {padding}کتاب {padding[..300]}نئی کِتابیں اور قلم {padding}")).Succeeds();
        ToolRun run = ToolRun.Of("search", _folder.Index, word, "قلم", "--format", "jsonl").Succeeds();
        JsonElement hit = JsonElement.Parse(Assert.Single(run.Lines));
        string snippet = hit.GetProperty("snippet").GetString();
        Assert.Equal(("a", 1), (hit.GetProperty("_id").GetString(), hit.GetProperty("rank").GetInt32()));
        Assert.InRange(snippet.Length, 150, 250);
        Assert.Equal(
            ["کِتابیں", "قلم"],
            hit.GetProperty("highlights").EnumerateArray()
                .Select(range => snippet[range[0].GetInt32()..range[1].GetInt32()]));
    }

    [Fact]
    public void A_phrase_marks_its_words_only_where_they_form_it()
    {
        _folder.Add(("a", "نیا دن، نیا قلم")).Succeeds();
        Assert.Equal("   نیا دن، [نیا] [قلم]", ToolRun.Of("search", _folder.Index, "\"نیا قلم\"").Succeeds().Lines[1]);
    }

    [Fact]
    public void A_file_of_queries_gives_a_trec_run_and_has_no_syntax()
    {
        _folder.Add(("d 1", "نیا قلم"), ("d2", "نیا دن"), ("d3", "نیا نیا سال")).Succeeds();
        string queries = _folder.Files.Write(
            "q.jsonl", SearchFolder.JsonLines(("q1", "نیا -قلم"), ("q2", "کچھ"), ("q3", "\"دن")));
        string[] lines = ToolRun.Of("search", _folder.Index, "--queries", queries, "--top", "2", "--format", "trec")
            .Succeeds().Lines;
        Assert.Equal(
            ["q1 Q0 d%201 1", "q1 Q0 d3 2", "q3 Q0 d2 1"],
            lines.Select(line => string.Join(' ', line.Split(' ')[..4])));
        Assert.All(lines, line => Assert.Matches(@" \d+\.\d{6} urduseg$", line));
    }

    [Fact]
    public void Pages_follow_each_other_and_their_ranks_go_on()
    {
        _folder.Add([.. Enumerable.Range(1, 5).Select(n => ($"d{n}", "قلم"))]).Succeeds();
        ToolRun Page(string top, string offset) =>
            ToolRun.Of("search", _folder.Index, "قلم", "--format", "trec", "--top", top, "--offset", offset);
        Assert.Equal(5, Page("9", "0").Lines.Length);
        Assert.Equal(Page("9", "0").Lines, Page("2", "0").Lines.Concat(Page("9", "2").Lines));
        Assert.Contains("finds 5 documents", Page("9", $"{int.MaxValue}").Succeeds().Error);
        Page("9", "-1").Fails(2, "--offset");
    }

    [Fact]
    public void An_opened_document_has_all_its_matches_and_a_limit()
    {
        _folder.Add(("a", "قلم " + string.Concat(Enumerable.Repeat("دن رات صبح شام ", 20_000))), ("b", "قلم اور قلم"))
            .Succeeds();
        using var searcher = new Searcher(_folder.Index);
        Assert.Equal([new(0, 3), new(8, 11)], searcher.Open("b", "qalam").Text.Highlights);
        Fragment cut = searcher.Open("a").Text;
        Assert.True(cut is { CutAfter: true, Highlights: [], Text.Length: <= Searcher.MaxOpenedLength });
        Assert.Null(searcher.Open("c"));
        Assert.Throws<OperationCanceledException>(() => searcher.Search("قلم", 1, cancellation: new(canceled: true)));
    }

    [Fact]
    public void No_match_is_a_note_and_no_error()
    {
        _folder.Add(("a", "قلم")).Succeeds();
        ToolRun run = ToolRun.Of("search", _folder.Index, "کتاب").Succeeds();
        Assert.Equal(("", "urduseg: no document matches.\n"), (run.Output, run.Error));
    }

    [Fact]
    public void Bad_usage_and_bad_queries_are_refused()
    {
        _folder.Add(("a", "قلم")).Succeeds();
        string tooLong = new('ب', 5000);
        ToolRun.Of("search", _folder.Index).Fails(2, "QUERY");
        ToolRun.Of("search", _folder.Index, "قلم", "--queries", "q.jsonl").Fails(2, "either");
        ToolRun.Of("search", _folder.Index, "قلم", "--tpo", "3").Fails(2, "--tpo");
        ToolRun.Of("search", _folder.Index, tooLong).Fails(1, "4,096");
        string secondTooLong = SearchFolder.JsonLines(("1", "قلم"), ("2", tooLong));
        ToolRun.WithInput(secondTooLong, "search", _folder.Index, "--queries", "-")
            .Fails(1, "line 2", "4,096");
        ToolRun.WithInput(SearchFolder.JsonLines(("1", "قلم"), ("1", "دن")), "search", _folder.Index, "--queries", "-")
            .Fails(1, "line 2", "earlier query");
    }

    [Fact]
    public void A_searcher_sees_a_later_commit_once_it_is_refreshed()
    {
        _folder.Add(("a", "قلم")).Succeeds();
        using var searcher = new Searcher(_folder.Index);
        _folder.Add(("b", "قلم")).Succeeds();
        Assert.Equal(1, searcher.Search("قلم", 10).TotalHits);
        searcher.Refresh();
        Assert.Equal((2, 2), (searcher.DocumentCount, searcher.Search("قلم", 1).TotalHits));
    }

    [Fact]
    public void Analyze_prints_a_row_for_each_term() => Assert.Equal(
        [
            "term\tposition\tlength\tstart\tend\ttype",
            "کتاب\t1\t1\t3\t9\t<URDU>",
            "~ktb:کتابیں\t1\t1\t3\t9\t<TRANSLITERATED>",
            "2024\t2\t1\t10\t14\t<NUM>",
        ],
        ToolRun.Of("analyze", "--text", "یہ کتابیں ۲۰۲۴").Succeeds().Lines);
}
