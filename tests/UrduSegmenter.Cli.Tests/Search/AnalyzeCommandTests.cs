using System.Text.Json.Nodes;

namespace UrduSegmenter.Cli.Tests.Search;

public class AnalyzeCommandTests
{
    private const string Text = "نئی کتابیں";
    private const string Stacked = "نئی|نیا کتابیں|کتاب";

    [Fact]
    public void A_table_keeps_V1_unless_asked()
    {
        string released = ToolRun.Of("analyze", "--text", Text).Succeeds().Output;

        Assert.Equal(released, ToolRun.Of("analyze", "--term-rules", "v1", "--text", Text).Output);
        Assert.NotEqual(released, ToolRun.Of("analyze", "--term-rules", "v2", "--text", Text).Succeeds().Output);
    }

    [Theory]
    [InlineData("شہرکےلوگ ضرورتمندوں کی مدد کرتے ہیں۔")]
    [InlineData("mujhe kitab chahiye, COVID-19 किताब")]
    [InlineData("https://example.com/a|b a|b")]
    public void Stacked_text_has_the_terms_of_the_table_at_its_positions(string text)
    {
        IEnumerable<string> table = ToolRun.Of("analyze", "--term-rules", "v2", "--text", text).Lines.Skip(1)
            .Select(row => string.Join('\t', row.Split('\t')[..2]).Replace("|", "%7C"));

        string stacked = Assert.Single(ToolRun.Of("analyze", "--format", "stacked", "--text", text).Succeeds().Lines);

        Assert.Equal(
            table, stacked.Split(' ').SelectMany((terms, at) => terms.Split('|').Select(term => $"{term}\t{at}")));
    }

    [Fact]
    public void Stacked_text_has_a_line_for_each_line() => Assert.Equal(
        [Stacked, "", "", Stacked],
        ToolRun.WithInput($"{Text}\r\n\n۔\n{Text}", "analyze", "--format", "stacked").Succeeds().Lines);

    [Fact]
    public void Only_the_named_fields_are_stacked()
    {
        using var folder = new TempFolder();
        string json = folder.Write("a.jsonl", new JsonObject { ["text"] = Text, ["terms"] = Text }.ToJsonString());
        string csv = folder.Write("a.csv", $"text,terms\n{Text},{Text}\n");

        var record = JsonNode.Parse(ToolRun.Of("analyze", "--format", "stacked", json, "--field", "terms").Output);
        string[] rows = ToolRun.Of("analyze", "--format", "stacked", csv, "--field", "terms").Succeeds().Lines;

        Assert.Equal((Text, Stacked), ((string)record["text"], (string)record["terms"]));
        Assert.Equal(["text,terms", $"{Text},{Stacked}"], rows);
    }

    [Fact]
    public void A_user_dictionary_applies_to_stacked_text()
    {
        using var folder = new TempFolder();
        string dictionary = folder.Write("words.txt", "شہرلوگ");
        string[] command = ["analyze", "--format", "stacked", "--text", "شہرلوگ"];

        Assert.Contains(' ', ToolRun.Of(command).Output);
        Assert.StartsWith(
            "شہرلوگ",
            ToolRun.Of([.. command, "--user-dict", dictionary]).Output,
            StringComparison.Ordinal);
    }

    [Fact]
    public void V1_cannot_be_stacked() =>
        ToolRun.Of("analyze", "--format", "stacked", "--term-rules", "v1", "--text", Text).Fails(2, "v2");
}
