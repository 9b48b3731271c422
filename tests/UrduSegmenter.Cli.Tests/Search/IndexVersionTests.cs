using System.Text.Json;
using UrduSegmenter.Cli.Search;

namespace UrduSegmenter.Cli.Tests.Search;

/// <summary>
/// Term rules and upgrades. Each fixture was written by the release that brought its format, from the same three
/// documents and user dictionary. It must never be made again.
/// </summary>
public sealed class IndexVersionTests : IDisposable
{
    private static readonly string Newest = TermRulesOption.NameOf(TermRulesOption.Newest);

    private readonly SearchFolder _folder = new();

    private string TermRules => _folder.Info().GetProperty("termRules").GetString();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("v1")]
    [InlineData("v2")]
    public void A_stored_index_is_searched_and_changed_under_its_own_rules(string rules)
    {
        CopyFixture(rules);
        _folder.Add(("new", "نیا قلم"), ("spare", "نیا قلم")).Succeeds();
        ToolRun.Of("delete", _folder.Index, "spare").Succeeds();
        AssertFindsTheFixturesDocuments();
        Assert.Equal(["new"], _folder.Find("قلم"));
        Assert.Equal(["محبت"], ToolRun.Of("suggest", _folder.Index, "مہبت", "--top", "1").Succeeds().Lines);
        Assert.Equal(rules, TermRules);
    }

    [Fact]
    public void A_new_index_gets_the_newest_rules_and_keeps_them()
    {
        _folder.Add(("a", "قلم")).Succeeds();
        Assert.Equal(Newest, TermRules);
        ToolRun.Of("index", _folder.Index, "--term-rules", "v1").Fails(1, $"term rules {Newest}", "new folder");
        ToolRun.Of("index", _folder.Index, "--term-rules", "v0").Fails(2, "v1, v2");
        Assert.Contains("already", ToolRun.Of("upgrade", _folder.Index).Succeeds().Error);
    }

    [Fact]
    public void An_upgrade_keeps_documents_sources_and_settings_and_a_running_searcher_follows_it()
    {
        CopyFixture("v1");
        string file = _folder.Files.Write("a.csv", "id,title,text\nschool,نیا,اسکول\nspare,,اسکول\n");
        ToolRun.Of("index", _folder.Index, file, "--term-rules", Newest).Fails(1, "urduseg upgrade");
        ToolRun.Of("index", _folder.Index, file).Succeeds();
        ToolRun.Of("delete", _folder.Index, "spare").Succeeds();
        JsonElement before = _folder.Info();
        using var searcher = new Searcher(_folder.Index);
        Assert.Equal(0, searcher.Search("سکول", 10).TotalHits);

        Assert.Contains("upgraded 4 documents", ToolRun.Of("upgrade", _folder.Index).Succeeds().Error);
        searcher.Refresh();
        SearchHit hit = Assert.Single(searcher.Search("سکول", 10).Hits);
        Assert.Equal(("school", "نیا", "اسکول"), (hit.Id, hit.Title.Text, hit.Snippet.Text));
        Assert.Equal(Newest, TermRules);
        JsonElement after = _folder.Info();
        Assert.All(
            ["documents", "files", "userDictionary"],
            key => Assert.Equal(before.GetProperty(key).GetInt32(), after.GetProperty(key).GetInt32()));
        AssertFindsTheFixturesDocuments();
    }

    [Fact]
    public void An_upgrade_that_is_stopped_changes_nothing()
    {
        CopyFixture("v1");
        using var stop = new CancellationTokenSource();

        // The first progress is shown after one document has been written.
        using var screen = new StoppingWriter(stop);
        using var terminal = new Terminal(Stream.Null, Stream.Null, screen, showsProgress: true, stop.Token);
        Assert.Equal(130, Tool.Run(["upgrade", _folder.Index], terminal));
        Assert.Equal("v1", TermRules);
        AssertFindsTheFixturesDocuments();
    }

    [Fact]
    public void A_damaged_index_is_not_upgraded()
    {
        CopyFixture("v1");
        string path = Path.Combine(_folder.Index, "_0.cfs");
        byte[] bytes = File.ReadAllBytes(path);
        bytes[bytes.AsSpan().IndexOf("Lucene41StoredFieldsData"u8) + 60] ^= 1;
        File.WriteAllBytes(path, bytes);
        ToolRun.Of("upgrade", _folder.Index).Fails(1, "damaged");
        Assert.Equal(bytes, File.ReadAllBytes(path));
    }

    private void AssertFindsTheFixturesDocuments()
    {
        Assert.Equal(["city"], _folder.Find("\"شہر کے لوگ\" AND \"ضرورت مند\""));
        Assert.Equal(["story"], _folder.Find("mohabbat"));
        Assert.Equal(["roman", "story"], _folder.Find("کتاب").Order());
        Assert.Equal(["story"], _folder.Find("covid-19 AND ۲۰۲۴"));
    }

    private void CopyFixture(string rules)
    {
        string fixtures = Path.Combine(TestData.RepoRoot, "tests", "UrduSegmenter.Cli.Tests", "Fixtures");
        foreach (string file in Directory.GetFiles(Path.Combine(fixtures, $"index-{rules}")))
        {
            _folder.Files.Write(Path.Combine("index", Path.GetFileName(file)), File.ReadAllBytes(file));
        }
    }

    private sealed class StoppingWriter(CancellationTokenSource stop) : StringWriter
    {
        public override void Write(string value) => stop.Cancel();
    }
}
