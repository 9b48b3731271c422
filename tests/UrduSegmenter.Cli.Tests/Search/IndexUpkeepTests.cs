using Lucene.Net.Index;
using Lucene.Net.Store;
using UrduSegmenter.Cli.Search;
using UrduSegmenter.Lucene;
using Directory = System.IO.Directory;

namespace UrduSegmenter.Cli.Tests.Search;

/// <summary>An index over time: deleting, syncing, skipping and failing.</summary>
public sealed class IndexUpkeepTests : IDisposable
{
    private const string Book = "کتاب";
    private const string Pen = "قلم";

    private readonly SearchFolder _folder = new();

    private string Docs => _folder.Files.PathOf("docs");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Delete_takes_ids_and_paths_and_names_what_it_does_not_find()
    {
        string story = _folder.Files.Write("docs/a.txt", Book);
        string table = _folder.Files.Write("docs/b.csv", $"id,text\n1,{Book}\n2,{Book}\n");
        Index(Docs).Succeeds();
        _folder.Add(("x", Book), ("y", Book)).Succeeds();
        string notes = ToolRun.Of("delete", _folder.Index, "x", "z", Path.GetRelativePath(".", story), table)
            .Succeeds().Error;
        Assert.Contains("no document has the id 'z'.", notes);
        Assert.Contains("deleted 4 documents; the index holds 1.", notes);
        ToolRun.Of("delete", _folder.Index, "x").Fails(1, "no document has the id 'x'");
        ToolRun.Of("delete", _folder.Index, "y", "--dry-run").Fails(2, "--dry-run");
        Assert.Equal(["y"], _folder.Find(Book));
    }

    [Theory]
    [InlineData("delete", "a")]
    [InlineData("suggest", "a")]
    [InlineData("info")]
    [InlineData("upgrade")]
    public void A_command_on_a_missing_index_makes_none(string command, params string[] rest)
    {
        ToolRun.Of([command, _folder.Index, .. rest]).Fails(1, "no index here");
        Assert.False(Path.Exists(_folder.Index));
    }

    [Fact]
    public void Sync_drops_deleted_and_renamed_files_and_lost_rows()
    {
        string deleted = _folder.Files.Write("docs/deep/deleted.txt", Book);
        string renamed = _folder.Files.Write("docs/old.txt", Book);
        _folder.Files.Write("docs/rows.csv", $"id,text\n1,{Book}\n2,{Book}\n");
        Index(Docs).Succeeds();
        Directory.Delete(Path.GetDirectoryName(deleted), recursive: true);
        File.Move(renamed, renamed = _folder.Files.PathOf(Path.Combine("docs", "new.txt")));
        _folder.Files.Write("docs/rows.csv", $"id,text\n2,{Book}\n");
        string notes = Index(Docs, "--sync").Succeeds().Error;
        Assert.Contains("replaced 1 document ", notes);
        Assert.Contains("dropped 3 documents", notes);
        Assert.Equal(new[] { renamed, "2" }.Order(), _folder.Find(Book).Order());
    }

    [Fact]
    public void Sync_leaves_other_places_alone_until_they_are_named()
    {
        string elsewhere = _folder.Files.Write("docs2/a.txt", Book);
        string beside = _folder.Files.Write("docs/a.txt", Book);
        string kept = _folder.Files.Write("docs/b.txt", Pen);
        Index(elsewhere, Docs).Succeeds();
        _folder.Add((Path.Combine(Docs, "piped"), Book)).Succeeds();
        File.Delete(beside);
        File.Delete(elsewhere);
        Assert.Contains("1 missing file outside", Index(kept, "--sync").Succeeds().Error);
        Assert.Equal(2, _folder.Find(Book).Length);
        Index(elsewhere + "x", "--sync").Fails(1, "no such file");
        Index("--sync").Fails(2, "--sync needs");
        Index(elsewhere, "--sync").Succeeds();
        Assert.Equal([Path.Combine(Docs, "piped")], _folder.Find(Book));
    }

    [Fact]
    public void Sync_knows_a_text_file_of_the_first_release_by_its_id()
    {
        string gone = Path.Combine(Docs, "gone.txt");
        string kept = _folder.Files.Write("docs/kept.txt", Book);
        using (var indexer = new Indexer(_folder.Index, new(UrduTermRules.V1)))
        {
            Array.ForEach([gone, kept, "/news/1"], id => indexer.Add(new(id, "", Book), source: null));
            indexer.Commit();
        }

        Assert.Contains("dropped 1 document ", Index(Docs, "--sync").Succeeds().Error);
        Assert.Equal(new[] { kept, "/news/1" }.Order(), _folder.Find(Book).Order());
    }

    [Fact]
    public void An_unreadable_file_is_skipped_whole_and_keeps_its_earlier_documents()
    {
        _folder.Files.Write("docs/a.jsonl", SearchFolder.JsonLines(("1", Book), ("2", Book)));
        Index(Docs).Succeeds();
        _folder.Files.Write("docs/a.jsonl", SearchFolder.JsonLines(("1", Pen)) + "{\"_id\": \"2\", oops");
        _folder.Files.Write("docs/b.docx", "PK\u0003\u0004 cut short");
        string good = _folder.Files.Write("docs/c.txt", Pen);
        Index(Docs).Fails(1, "a.jsonl: line 2");
        string notes = Index(Docs, "--skip-unreadable", "--sync").Succeeds().Error;
        Assert.All(["a.jsonl: line 2", "b.docx", "indexed 1 document;"], piece => Assert.Contains(piece, notes));
        Assert.Equal(["1", "2"], _folder.Find(Book));
        Assert.Equal([good], _folder.Find(Pen));
    }

    [Fact]
    public void A_failed_first_run_leaves_nothing_behind()
    {
        string bad = _folder.Files.Write("bad.jsonl", SearchFolder.JsonLines(("1", Book)) + "{");
        ToolRun.Of("index", Path.Combine(_folder.Index, "a", "b"), bad).Fails(1, "line 2");
        Assert.False(Path.Exists(_folder.Index));
        Directory.CreateDirectory(_folder.Index);
        Index(bad, "--skip-unreadable").Fails(1, "no file could be indexed");
        Assert.Empty(Directory.GetFileSystemEntries(_folder.Index));
    }

    [Fact]
    public void A_killed_first_run_leaves_no_index_and_the_next_run_starts_afresh()
    {
        _folder.KillWhileIndexing(meanwhile: () => { });
        ToolRun.Of("search", _folder.Index, Pen).Fails(1, "no index here");
        Assert.Contains("the index holds 1.", _folder.Add(("b", Book)).Succeeds().Error);
    }

    [Fact]
    public void The_index_keeps_a_copy_of_its_model()
    {
        const string Glued = "شہرکےلوگ";
        string model = _folder.Files.PathOf("mine.model");
        string counts = _folder.Files.Write("words.counts", $"{Glued}\t1000\n{Pen}\t1000\n");
        ToolRun.Of("train", "--counts", counts, "-o", model).Succeeds();
        string text = _folder.Files.Write("a.txt", Glued);
        Index(text, "--model", model).Succeeds();
        Index(text, "--model", model).Succeeds();
        Index(text, "--model", "default").Fails(1, "another model");
        Index(text, "--model", text).Fails(1, "a.txt");
        File.Delete(model);
        _folder.Add(("b", Glued)).Succeeds();
        Assert.Empty(_folder.Find("شہر"));
        Assert.Equal(2, _folder.Find(Glued).Length);
        File.Delete(Path.Combine(_folder.Index, _folder.Info().GetProperty("model").GetString()));
        ToolRun.Of("search", _folder.Index, Pen).Fails(1, "model", "is missing");
    }

    [Fact]
    public void Info_tells_what_the_index_holds()
    {
        _folder.Files.Write("docs/a.csv", $"text\n{Book}\n{Pen}\n");
        Index(Docs, "--term-rules", "v1", "--user-dict", _folder.Files.Write("words.txt", Pen)).Succeeds();
        Assert.Equal(
            [
                "documents: 2", "source files: 1", "term rules: v1", "model: default", "user dictionary entries: 1",
                "index format: 1",
            ],
            ToolRun.Of("info", _folder.Index).Succeeds().Lines[..^1]);
        Assert.InRange(_folder.Info().GetProperty("bytes").GetInt64(), 100, 10_000);
    }

    [Fact]
    public void An_index_that_the_first_release_could_have_made_stays_in_its_format()
    {
        Index(_folder.Files.Write("a.txt", Book), "--term-rules", "v1").Succeeds();
        using var directory = FSDirectory.Open(_folder.Index);
        using var reader = DirectoryReader.Open(directory);
        IDictionary<string, string> data = reader.IndexCommit.UserData;
        Assert.Equal(("1", "V1"), (data["urduseg.format"], data["urduseg.termRules"]));
    }

    private ToolRun Index(params string[] arguments) => ToolRun.Of(["index", _folder.Index, .. arguments]);
}
