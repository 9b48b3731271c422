using System.Text.Json;

namespace UrduSegmenter.Cli.Tests.Search;

/// <summary>What <c>index</c> makes of tables, JSON and pages.</summary>
public sealed class IndexRecordsTests : IDisposable
{
    private const string Book = "کتاب";
    private const string Pen = "قلم";
    private const string Rain = "بارش";

    private readonly SearchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("a.csv", $"id,text\n1,{Book}\n2,\"{Pen},\n{Rain}\"\n")]
    [InlineData("a.csv", $"Report;\r\n\r\nID;Content\r\n1;{Book}\r\n;\r\n2;{Pen}\r\n")]
    [InlineData("a.tsv", $"_id\ttitle\tbody\n1\t{Book}\t{Rain}\n2\t\t{Pen}\n")]
    [InlineData("a.jsonl", $$"""{"id": 1, "content": "{{Book}}"}{{"\n"}}{"id": 2, "body": "{{Pen}}"}""")]
    [InlineData("a.json", $$"""[{"id": "1", "text": "\u06a9\u062a\u0627\u0628"}, {"id": "2", "text": "{{Pen}}"}]""")]
    [InlineData("nameless", $$"""{"_id": "1", "text": "{{Book}}"}{{"\n"}}{"_id": "2", "text": "{{Pen}}"}""")]
    [InlineData("-", $$"""[{"id": "1", "text": "{{Book}}"}, {"id": "2", "text": "{{Pen}}"}]""")]
    public void Each_row_or_record_is_a_document(string name, string content)
    {
        ToolRun run = name == "-" ? ToolRun.WithInput(content, "index", _folder.Index) : Index(name, content);
        Assert.Contains("indexed 2 documents; the index holds 2.", run.Succeeds().Error);
        Assert.Equal(["1"], _folder.Find(Book));
        Assert.Equal(["2"], _folder.Find(Pen));
    }

    [Fact]
    public void Flags_name_the_fields_and_the_format()
    {
        string table = $"url,heading,lead,story,label\n/a,{Rain},{Book},{Pen},sport\n";
        string[] flags = ["--id-field", "URL", "--title-field", "heading", "--field", "lead", "--field", "story"];
        Index("export.dat", table, [.. flags, "--input-format", "csv"]).Succeeds();
        JsonElement hit = FirstHit($"{Book} AND {Pen}");
        Assert.Equal(("/a", Rain), (hit.GetProperty("_id").GetString(), hit.GetProperty("title").GetString()));
        Assert.Empty(_folder.Find("sport"));
    }

    [Fact]
    public void A_table_under_a_texts_name_gets_a_note_or_is_read_by_its_fields()
    {
        const string Table = $"id,story\n1,{Book}\n2,{Pen}\n";
        Assert.Contains("looks like CSV", Index("a.txt", Table).Succeeds().Error);
        Index("a.txt", Table, "--field", "story", "--sync").Succeeds();
        Assert.Equal(["2"], _folder.Find(Pen));
    }

    [Fact]
    public void Rows_without_ids_are_numbered_so_that_files_and_pipes_keep_apart()
    {
        Index("a.csv", $"text,label\n{Pen},x\n{Book},y\n").Succeeds();
        Index("b.csv", $"id,text\n7,{Pen}\n,{Book}\n").Succeeds();
        Assert.Contains("replaced 2 documents", Index("a.csv", $"text,label\n{Pen},x\n{Book},y\n").Succeeds().Error);
        ToolRun.WithInput($$"""{"text": "{{Book}}"}""", "index", _folder.Index).Succeeds();
        ToolRun.WithInput($$"""{"text": "{{Book}}"}""", "index", _folder.Index).Succeeds();
        string[] expected = [_folder.Files.PathOf("a.csv#2"), _folder.Files.PathOf("b.csv#2"), "stdin#1", "stdin#2"];
        Assert.Equal(expected.Order(), _folder.Find(Book).Order());
    }

    [Fact]
    public void A_page_gives_its_title_and_visible_text()
    {
        Index("page.html", $$"""
            <html><head><title>{{Rain}}</title><style>p { color: crimson }</style></head>
            <body><script>var hidden = 1</script><p class="story"><a href="/elsewhere">{{Book}}</a></p></body></html>
            """).Succeeds();
        Assert.Equal(Rain, FirstHit(Book).GetProperty("title").GetString());
        Assert.Empty(_folder.Find("crimson hidden story elsewhere"));
    }

    [Fact]
    public void A_record_with_a_title_and_a_body_keeps_both()
    {
        _folder.Add(("a", Book)).Succeeds();
        Index("a.jsonl", $$"""{"_id": "a", "title": "{{Rain}}", "body": "{{Book}}"}""").Succeeds();
        Assert.Equal(["a"], _folder.Find($"{Book} AND {Rain}"));
    }

    [Fact]
    public void Records_that_are_only_titles_are_documents()
    {
        Index("a.jsonl", $$"""{"_id": "a", "title": "{{Book}}"}""").Succeeds();
        Assert.Equal(["a"], _folder.Find(Book));
    }

    [Theory]
    [InlineData("a.jsonl", $$"""{"_id": "a", "title": "{{Rain}}", "story": "{{Pen}}"}""", "\"story\"")]
    [InlineData("a.jsonl", $$"""{"_id": "a", "text": "", "story": "{{Pen}}"}""", "\"story\"")]
    [InlineData("a.json", $$"""[{"id": "a", "story": "{{Pen}}"}]""", "\"story\"")]
    [InlineData("a.csv", $"id,story\na,{Pen}\n", "\"story\"")]
    [InlineData("a.csv", $"id,title,story\na,{Rain},{Pen}\n", "\"story\"")]
    [InlineData("a.csv", "id,text\na,\n", "no record has text")]
    [InlineData("a.csv", "id,text\n", "no rows")]
    [InlineData("a.csv", $"id,text\na,{Pen}\n", "\"text\"", "--field", "text", "--field", "txet")]
    [InlineData("a.jsonl", $$"""{"id": "a", "text": "{{Pen}}"}""", "no field \"key\"", "--id-field", "key")]
    public void Where_the_text_is_in_doubt_it_fails_and_changes_nothing(
        string name, string content, string message, params string[] flags)
    {
        _folder.Add(("a", Book)).Succeeds();
        Index(name, content, flags).Fails(1, name, message);
        Assert.Equal(["a"], _folder.Find($"{Book} {Pen} {Rain}"));
        Assert.Equal(["a"], _folder.Find(Book));
    }

    [Fact]
    public void A_folders_settings_and_figures_are_skipped_with_a_note()
    {
        string story = _folder.Files.Write("docs/story.txt", Book);
        _folder.Files.Write("docs/package.json", """{"name": "site", "title": "My site"}""");
        _folder.Files.Write("docs/prices.csv", "item,price\npen,3\n");
        _folder.Files.Write("docs/~$story.docx", "locked");
        string notes = ToolRun.Of("index", _folder.Index, _folder.Files.PathOf("docs")).Succeeds().Error;
        Assert.All(["package.json", "prices.csv", "the index holds 1."], piece => Assert.Contains(piece, notes));
        File.Delete(story);
        ToolRun.Of("index", _folder.Index, _folder.Files.PathOf("docs")).Fails(1, "\"price\"", "nothing was changed");
    }

    [Fact]
    public void Queries_may_be_a_table_without_ids()
    {
        _folder.Add(("a", Book), ("b", Pen)).Succeeds();
        string queries = _folder.Files.Write("q.csv", $"Query,topic\n{Pen},x\n{Book},y\n");
        string[] lines = ToolRun.Of("search", _folder.Index, "--queries", queries, "--format", "trec").Succeeds().Lines;
        Assert.Equal(["1 Q0 b", "2 Q0 a"], lines.Select(line => line[..6]));
    }

    private ToolRun Index(string name, string content, params string[] flags) =>
        ToolRun.Of(["index", _folder.Index, _folder.Files.Write(name, content), .. flags]);

    private JsonElement FirstHit(string query) =>
        JsonElement.Parse(ToolRun.Of("search", _folder.Index, query, "--format", "jsonl").Succeeds().Lines[0]);
}
