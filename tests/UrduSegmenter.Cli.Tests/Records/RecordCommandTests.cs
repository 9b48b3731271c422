using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using static UrduSegmenter.Cli.Tests.Records.Sample;

namespace UrduSegmenter.Cli.Tests.Records;

/// <summary>segment and translit on files that are not plain text.</summary>
public sealed class RecordCommandTests : IDisposable
{
    private const string Table = $"id,text,author\n1,{Glued},{Glued}\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Translit_keeps_a_tables_columns()
    {
        var path = _folder.Write("a.csv", "id,text,label\n1,\"کتاب، گھر\",a\n2,کتاب، گھر,b\n");
        var output = ToolRun.Of("translit", "--from", "urdu", "--to", "roman", path, "--field", "text")
            .Succeeds().Output;
        Assert.Equal("id,text,label\n1,\"kitab, ghar\",a\n2,\"kitab, ghar\",b\n", output);
    }

    [Theory]
    [InlineData("a.jsonl", """{"text": "kitab", "label": "kitab"}""", """{"text": "کتاب", "label": "kitab"}""")]
    [InlineData("a.srt", "1\n00:01,000 --> 00:02,000\n<i>kitab</i>", "1\n00:01,000 --> 00:02,000\n<i>کتاب</i>")]
    public void Translit_keeps_keys_and_tags(string name, string file, string expected)
    {
        string[] field = name == "a.jsonl" ? ["--field", "text"] : [];
        var run = ToolRun.Of(["translit", "--from", "roman", "--to", "urdu", _folder.Write(name, file), .. field]);
        Assert.Equal((expected, ""), (run.Succeeds().Output, run.Error));
    }

    [Theory]
    [InlineData("a.csv", Table, $"id,text,author\n1,{Spaced},{Glued}\n")]
    [InlineData("a.txt", Table, $"id,text,author\n1,{Spaced},{Glued}\n")]
    [InlineData("a.xlsx", Table, $"id,text,author\n1,{Spaced},{Glued}\n")]
    [InlineData("a.HTML", $"<a href='{Glued}'>{Glued}</a>", $"<a href='{Glued}'>{Spaced}</a>")]
    public void Segment_keeps_labels_names_and_links(string name, string file, string expected) =>
        Assert.Equal(expected, Segment(name, file, "--format", "text", "--field", "text").Succeeds().Output);

    [Fact]
    public void Segment_reads_and_writes_escapes_as_Python_does()
    {
        string Json(string text) => $$"""{"text": {{JsonSerializer.Serialize(text).ToLowerInvariant()}}}""" + "\n";
        Assert.Equal(Json(Spaced), ToolRun.WithInput(Json(Glued), "segment", "--field", "text").Succeeds().Output);
    }

    [Theory]
    [InlineData("a.csv", Table, "looks like CSV, with the fields: id, text, author.")]
    [InlineData("a.txt", Table + Table, "looks like CSV, with the fields: id, text, author.")]
    [InlineData("a.jsonl", "{\"id\": 1, \"body\": \"a\"}\r\nbroken", "JSON Lines, with the fields: id, body.")]
    [InlineData("a.json", "{broken", "looks like JSON.")]
    [InlineData("a", "<html><p>a", "--input-format html")]
    public void Without_a_field_a_table_is_plain_text_with_a_note(string name, string file, string note)
    {
        var plain = Segment(name, file, "--input-format", "text").Succeeds();
        var run = Segment(name, file).Succeeds();
        Assert.Equal((plain.Output, ""), (run.Output, plain.Error));
        Assert.Contains(note, run.Error);
    }

    [Fact]
    public void Token_lists_have_a_line_for_each_value_or_line_with_its_own_offsets()
    {
        static IEnumerable<string> Starts(ToolRun run) => run.Succeeds().Lines.Select(
            line => string.Join(' ', JsonNode.Parse(line)["tokens"].AsArray().Select(token => token["start"])));
        Assert.Equal(
            ["0 2", "", "0"],
            Starts(Segment("a.csv", "id,text\n1,\"a\nb\"\n2,\n3,c\n", "--field", "text", "--format", "jsonl")));
        Assert.Equal(["", "3 8"], Starts(Segment("a.html", "<p>\n<b>a</b>b\n", "--format", "jsonl")));
    }

    [Fact]
    public void Tables_share_one_header_and_must_agree()
    {
        var other = _folder.Write("b.csv", $"id,text,author\n2,{Glued},x");
        Assert.Equal(
            $"id,text,author\n2,{Spaced},x\n1,{Spaced},{Glued}\n",
            ToolRun.Of("segment", other, _folder.Write("a.csv", Table), "--field", "text").Succeeds().Output);
        Segment("c.csv", "text,id\na,1\n", other, "--field", "text").Fails(1, "b.csv", "columns");
    }

    [Fact]
    public void Pages_and_plain_text_can_be_named_together() => Assert.Equal(
        $"<p>{Spaced}\n< p >\n", Segment("a.html", $"<p>{Glued}", _folder.Write("b.txt", "<p>")).Succeeds().Output);

    [Fact]
    public void A_code_page_or_UTF16_makes_no_difference()
    {
        var expected = Segment("a.csv", Table, "--field", "text").Output;
        foreach (var encoding in new[] { "windows-1256", "utf-16le", "utf-16be" })
        {
            var path =
                _folder.Write("b.csv.gz", InputFileTests.Gzip(CommonOptions.ParseEncoding(encoding).GetBytes(Table)));
            Assert.Equal(expected, ToolRun.Of("segment", path, "--field", "text").Succeeds().Output);
        }
    }

    [Theory]
    [InlineData("segment --field text")]
    [InlineData("translit --from urdu --to turf --field text")]
    [InlineData("translit --from urdu --to turf")]
    public void Threads_write_the_same_bytes(string line)
    {
        var table = "id,text\n" + string.Concat(Enumerable.Range(0, 3000).Select(id => $"{id},{Glued} {id}\n"));
        var one = ToolRun.WithInput(table, line.Split(' ')).Succeeds();
        Assert.Equal(3001, one.Lines.Length);
        Assert.Equal(one.Output, ToolRun.WithInput(table, [.. line.Split(' '), "--threads", "3"]).Output);
    }

    [Fact]
    public void A_fault_leaves_the_output_file_and_still_shows_the_records_before_it()
    {
        const string Lines = $$"""{"text": "{{Glued}}"}""" + "\nbroken\n";
        Assert.Contains(Spaced, Segment("a.jsonl", Lines, "--field", "text").Fails(1, "a.jsonl: line 2").Output);
        Segment("a.jsonl", Lines, "--field", "text", "-o", _folder.PathOf("a.jsonl")).Fails(1);
        Assert.Equal(Lines, File.ReadAllText(_folder.PathOf("a.jsonl"), Encoding.UTF8));
    }

    [Fact]
    public void A_workbook_needs_a_field_and_is_never_overwritten()
    {
        var path = _folder.Write("a.xlsx", Xlsx($"id|text\n1|{Glued}"));
        ToolRun.Of("segment", path).Fails(1, "--field", "id, text");
        ToolRun.Of("segment", path, "--field", "text", "-o", path).Fails(2, ".csv");
        Assert.Equal($"id,text\n1,{Spaced}\n", ToolRun.Of("segment", path, "--field", "text").Succeeds().Output);
    }

    [Fact]
    public void Rows_with_too_many_cells_are_reported() =>
        Assert.Contains("the first at line 3", Segment("a.csv", "id,text\n1,a\n2,b,c\n3,d\n", "--field", "text").Error);

    private ToolRun Segment(string name, string file, params string[] options) =>
        ToolRun.Of(["segment", _folder.Write(name, file), .. options]);
}
