namespace UrduSegmenter.Cli.Tests.Search;

public sealed class SuggestCommandTests : IDisposable
{
    private readonly SearchFolder _folder = new();

    public SuggestCommandTests() =>
        _folder.Add(("a", "پاکستان کی حکومت"), ("b", "پاکستان اور پاکستانی")).Succeeds();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Completions_and_corrections_come_one_a_line()
    {
        Assert.Equal(["پاکستان", "پاکستانی"], ToolRun.Of("suggest", _folder.Index, "pakis").Succeeds().Lines);
        Assert.Equal(["حکومت"], ToolRun.Of("suggest", _folder.Index, "ہکومط").Succeeds().Lines);
        Assert.Empty(ToolRun.Of("suggest", _folder.Index, "ٹیلیفون").Succeeds().Output);
        ToolRun.Of("suggest", _folder.Index, new string('a', 5000)).Fails(1, "4,096");
    }

    [Fact]
    public void Each_line_of_standard_input_gets_one_line()
    {
        const string Typed = "پاک\nحکومط\n";
        Assert.Equal(
            ["پاکستان\tپاکستانی", "حکومت"], ToolRun.WithInput(Typed, "suggest", _folder.Index).Succeeds().Lines);
        Assert.Equal(
            ["", "حکومت"], ToolRun.WithInput(Typed, "suggest", _folder.Index, "--corrections").Succeeds().Lines);
    }

    [Fact]
    public void A_search_with_no_hits_offers_a_correction_that_has_some()
    {
        ToolRun run = ToolRun.Of("search", _folder.Index, "حکومپ AND پاکستان").Succeeds();
        Assert.Equal("", run.Output);
        Assert.Contains("did you mean: حکومت AND پاکستان\n", run.Error);
        Assert.DoesNotContain("did you", ToolRun.Of("search", _folder.Index, "حکومپ AND پاکستانی").Succeeds().Error);
    }
}
