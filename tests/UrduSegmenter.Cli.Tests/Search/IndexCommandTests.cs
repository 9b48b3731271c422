using System.Text;
using Lucene.Net.Index;
using Lucene.Net.Store;
using UrduSegmenter.Cli.Search;

namespace UrduSegmenter.Cli.Tests.Search;

public sealed class IndexCommandTests : IDisposable
{
    private readonly SearchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_folder_gives_its_text_files_and_json_lines_and_names_what_it_skips()
    {
        string story = _folder.Files.Write(
            "deep/کہانی 1.txt", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("نئی کتاب\r\nپرانا قلم")]);
        _folder.Files.Write("news.jsonl", "\n{\"_id\": 7, \"title\": \"کتابیں\", \"text\": null}  \n");
        _folder.Files.Write("photo.png", [0x89, 0x50, 0, 0]);
        _folder.Files.Write(".hidden/notes.txt", "کتاب");
        ToolRun.Of("index", _folder.Index, _folder.Files.Root).Succeeds();
        string sameFolder = Path.Combine(_folder.Files.Root, "deep", "..");
        string notes = ToolRun.Of("index", _folder.Index, sameFolder).Succeeds().Error;
        Assert.Contains("skipped 1 file, such as", notes);
        Assert.Contains("found no text in 1 document.", notes);
        Assert.Contains("indexed 2 documents; the index holds 2.", notes);
        Assert.Equal([story, "7"], _folder.Find("کتاب"));
    }

    [Fact]
    public void Indexing_a_document_again_replaces_it()
    {
        _folder.Add(("a", "کتاب"), ("b", "کتاب")).Succeeds();
        _folder.Add(("a", "قلم")).Succeeds();
        Assert.Equal(["b"], _folder.Find("کتاب"));
        Assert.Equal(["a"], _folder.Find("قلم"));
    }

    [Theory]
    [InlineData("{\"_id\": \"c\", \"text\": ", "not valid JSON")]
    [InlineData("[1]", "not an object")]
    [InlineData("{\"_id\": \"c\", \"story\": \"x\"}", "\"_id\", \"story\"")]
    [InlineData("{\"_id\": \"c\", \"text\": \"\\ud800\"}", "half a character")]
    public void A_bad_line_is_named_and_the_index_stays_as_it_was(string line, string cause)
    {
        _folder.Add(("a", "کتاب")).Succeeds();
        string path = _folder.Files.Write("more.jsonl", SearchFolder.JsonLines(("a", "قلم"), ("b", "کتاب")) + line);
        ToolRun.Of("index", _folder.Index, path).Fails(1, "more.jsonl: line 3", cause);
        Assert.Equal(["a"], _folder.Find("کتاب"));
    }

    [Fact]
    public void An_id_has_a_limit() =>
        _folder.Add((new string('x', FieldChoice.MaxIdLength + 1), "کتاب")).Fails(1, "line 1", "4,096");

    [Fact]
    public void A_running_index_command_locks_the_index_and_killing_it_loses_nothing()
    {
        _folder.Add(("a", "کتاب")).Succeeds();
        _folder.KillWhileIndexing(meanwhile: () =>
        {
            _folder.Add(("b", "کتاب")).Fails(1, "locked");
            Assert.Equal(["a"], _folder.Find("کتاب"));
        });
        _folder.Add(("b", "کتاب")).Succeeds();
        Assert.Equal(["a", "b"], _folder.Find("کتاب"));
    }

    [Fact]
    public void A_folder_that_has_other_uses_is_left_alone()
    {
        string notes = _folder.Files.Write("index/_0.txt", "mine");
        _folder.Add(("a", "کتاب")).Fails(1, "holds other files");
        ToolRun.Of("index", notes, notes).Fails(1, "this is a file");
        Assert.Equal([notes], System.IO.Directory.GetFiles(_folder.Index));
    }

    [Fact]
    public void A_missing_input_makes_no_index()
    {
        ToolRun.Of("index", _folder.Index, _folder.Files.PathOf("nothing.txt")).Fails(1, "nothing.txt", "no such file");
        ToolRun.Of("search", _folder.Index, "کتاب").Fails(1, "no index here");
        Assert.False(Path.Exists(_folder.Index));
    }

    [Theory]
    [InlineData("owner", "someone", "another program")]
    [InlineData("urduseg.format", "3", "a later urduseg")]
    public void A_foreign_or_later_index_is_refused(string key, string value, string cause)
    {
        using (var directory = FSDirectory.Open(_folder.Index))
        using (var writer = new IndexWriter(directory, new IndexWriterConfig(IndexFormat.Lucene, null)))
        {
            writer.SetCommitData(new Dictionary<string, string> { [key] = value });
        }

        _folder.Add(("a", "کتاب")).Fails(1, cause);
        ToolRun.Of("search", _folder.Index, "کتاب").Fails(1, cause);
    }

    [Fact]
    public void A_damaged_index_is_named_as_such()
    {
        _folder.Add(("a", "کتاب")).Succeeds();
        File.WriteAllText(System.IO.Directory.GetFiles(_folder.Index, "*.cfs")[0], "cut short");
        ToolRun.Of("search", _folder.Index, "کتاب").Fails(1, "damaged");
        _folder.Add(("b", "کتاب")).Fails(1, "damaged");
    }

    [Fact]
    public void The_index_keeps_its_user_dictionary()
    {
        string words = _folder.Files.Write("words.txt", "شہرکےلوگ\r\n");
        string text = _folder.Files.Write("a.txt", "شہرکےلوگ");
        ToolRun.Of("index", _folder.Index, text, "--user-dict", words).Succeeds();
        File.WriteAllText(words, "قلم");
        _folder.Add(("b", "شہرکےلوگ")).Succeeds();
        Assert.Empty(_folder.Find("لوگ"));
        Assert.Equal([text, "b"], _folder.Find("شہرکےلوگ"));
        ToolRun.Of("index", _folder.Index, text, "--user-dict", words).Fails(1, "another user dictionary");
    }

    [Fact]
    public void A_terminal_gets_a_progress_bar()
    {
        using var error = new StringWriter();
        using var terminal = new Terminal(Stream.Null, Stream.Null, error, showsProgress: true);
        Assert.Equal(0, Tool.Run(["index", _folder.Index, _folder.Files.Write("a.txt", "کتاب")], terminal));
        Assert.Contains("####] 100%  1 document", error.ToString());
    }
}
