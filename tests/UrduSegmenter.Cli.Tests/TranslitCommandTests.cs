namespace UrduSegmenter.Cli.Tests;

public class TranslitCommandTests
{
    [Fact]
    public void Writes_a_line_for_a_line() => Assert.Equal(
        ["کتاب", "", "میری کتاب 12"],
        ToolRun.WithInput("kitab\r\n\r\nmeri kitab 12", "translit", "--from", "roman", "--to", "urdu")
            .Succeeds().Lines);

    [Fact]
    public void Tabs_separate_candidates_and_nothing_else()
    {
        var candidates = ToolRun.Of("translit", "--from", "roman", "--to", "urdu", "--top", "3", "--text", "ke\t12")
            .Succeeds().Lines.Single().Split('\t');
        Assert.Contains("کے 12", candidates);
        Assert.Equal(3, candidates.Distinct().Count());
    }

    [Fact]
    public void English_words_stay_in_Latin_letters_only_when_asked()
    {
        string[] command = ["translit", "--from", "roman", "--to", "urdu", "--text", "meri meeting kal hai"];
        Assert.Equal(["میری meeting کل ہے"], ToolRun.Of([.. command, "--keep-english"]).Succeeds().Lines);
        Assert.DoesNotMatch("[a-z]", ToolRun.Of(command).Succeeds().Output);
    }

    [Theory]
    [InlineData("--from urdu --to roman --keep-english", "English")]
    [InlineData("--from latin --to urdu", "not 'latin'")]
    [InlineData("--from 1 --to urdu", "not '1'")]
    [InlineData("--from urdu --to hindi", "roman to urdu")]
    [InlineData("--from roman --to urdu --method x", "learned, tafseer")]
    [InlineData("--from roman --to urdu --top 0", "--top")]
    [InlineData("--from roman", "--to")]
    public void Bad_usage_says_what_is_allowed(string options, string message) =>
        ToolRun.Of(["translit", .. options.Split(' '), "--text", "x"]).Fails(2, message);

    [Fact]
    public void Training_names_a_missing_file_or_model()
    {
        using var folder = new TempFolder();
        var old = folder.Write("words.model", "old");
        ToolRun.Of("train-translit", "roman-words", "--data", Path.GetDirectoryName(old)!, "-o", old)
            .Fails(1, "roman-words.tsv");
        ToolRun.Of("train-translit", "x", "--data", ".", "-o", old).Fails(2, "roman-spelling");
        Assert.Equal("old", File.ReadAllText(old));
    }
}
