using System.Text.Json.Nodes;

namespace UrduSegmenter.Cli.Tests;

/// <summary>segment --lemmas and --top write what the library finds.</summary>
public class LemmaAndRankTests
{
    private const string Sentence = "لڑکوں نے کتابیں خریدیں۔";
    private const string Lemmas = "لڑکا نے کتاب خریدنا ۔";
    private const string Glued = "وہ اسکےبعدآگئے \"12\"";

    [Theory]
    [InlineData("tokens")]
    [InlineData("parts")]
    public void Lemmas_take_the_words_places(string format) =>
        Assert.Equal([Lemmas], Segment(Sentence, "--lemmas", "--format", format));

    [Fact]
    public void Lemmas_fill_their_column_in_CoNLL_U() => Assert.Equal(
        Lemmas.Split(' '),
        Segment(Sentence, "--lemmas", "--format", "conllu")[3..^1].Select(row => row.Split('\t')[2]));

    [Fact]
    public void Json_has_lemmas_and_standard_spellings_only_when_asked()
    {
        const string Text = $"{Sentence} گئے لیئے \"";
        var tokens = JsonNode.Parse(Segment(Text, "--lemmas", "--format", "jsonl").Single())["tokens"].AsArray();
        Assert.Equal(
            new Segmenter(new() { Lemmas = true }).Tokenize(Text).Select(token => (token.Lemma, token.Standard)),
            tokens.Select(token => ((string)token["lemma"], (string)token["standard"])));
        Assert.DoesNotContain("lemma", Segment(Text, "--format", "jsonl").Single());
    }

    [Fact]
    public void The_best_segmentations_share_a_line_and_start_with_the_usual_one()
    {
        var lines = Segment($"{Glued}\n\na\tb", "--top", "3", "--format", "text");
        Assert.Equal(3, lines[0].Split('\t').Length);
        Assert.Equal(Segment(Glued, "--format", "text").Single(), lines[0].Split('\t')[0]);
        Assert.Equal(["", "a b"], lines[1..]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Json_gives_each_segmentations_cost_words_and_tokens(int count)
    {
        var expected = Segmenter.Default.BestSegmentations(Glued, count);
        var found = JsonNode.Parse(Segment(Glued, "--top", $"{count}", "--format", "jsonl")[0])["segmentations"];
        Assert.Equal(count, found.AsArray().Count);
        foreach (var (segmentation, json) in expected.Zip(found.AsArray()))
        {
            Assert.Equal(segmentation.Cost, (double)json["cost"], tolerance: 0.001);
            Assert.Equal(string.Join(' ', segmentation.Tokens), (string)json["text"]);
            Assert.Equal(segmentation.Tokens.Count, json["tokens"].AsArray().Count);
        }
    }

    [Fact]
    public void A_line_too_long_to_rank_is_refused_with_its_number()
    {
        var line = new string('a', 20_000);
        ToolRun.WithInput($"a\n{line}", "segment", "--top", "2").Fails(1, "line 2", "16,384");
        ToolRun.WithInput($"id,text\n1,{line}", "segment", "--top", "2", "--field", "text").Fails(1, "16,384");
    }

    private static string[] Segment(string text, params string[] options) =>
        ToolRun.WithInput(text, ["segment", .. options]).Succeeds().Lines;
}
