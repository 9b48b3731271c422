using System.Text.Json.Nodes;
using UrduSegmenter.Evaluation;

namespace UrduSegmenter.Cli.Tests;

/// <summary>Gold as people write it: with bars between parts, or with a token on each line.</summary>
public sealed class GoldLayoutTests : IDisposable
{
    private const string Gold = "یہ غیر\u200Cقانونی ہے ۔\nاس نے کہا ؟\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("یہ غیر|قانونی ہے ۔\nاس نے کہا ؟")]
    [InlineData("یہ\tغیر|قانونی\tہے\t۔\nاس\tنے\tکہا\t؟")]
    [InlineData("یہ غیر|قانونی ہے ۔\n\nاس نے کہا ؟\n\n")]
    [InlineData("یہ\nغیر|قانونی\nہے\n۔\n\nاس\nنے\nکہا\n؟\n\n")]
    [InlineData("یہ\nغیر قانونی\nہے\n۔\nاس\nنے\nکہا\n؟\n")]
    [InlineData("یہ\n\nغیر_قانونی\n\nہے\n\n۔\n\nاس\n\nنے\n\nکہا\n\n؟\n")]
    [InlineData("Word\tTag\nیہ\tPR\nغیر|قانونی\tJJ\nہے\t\n۔\tPU\n\nاس\tPR\nنے\tPSP\nکہا\tکہنا\n؟\tPU")]
    [InlineData("# one\n1\tیہ\n2\tغیر\u200Cقانونی\n3\tہے\n4\t۔\n\n# two\n1\tاس\n2\tنے\n3\tکہا\n4\t؟")]
    [InlineData("یہ PR O\nغیر|قانونی JJ O\nہے VB O\n۔ PU O\n\nاس PR B-PER\nنے PSP O\nکہا VB O\n؟ PU O")]
    [InlineData("<s>\nیہ\nغیر|قانونی\nہے\n۔\n</s>\n<s>\nاس\nنے\nکہا\n؟\n</s>")]
    [InlineData("My corpus\nid,Token\n1,یہ\n2,\"غیر|قانونی\"\n3,ہے\n4,۔\n,\n1,اس\n2,نے\n3,کہا\n4,؟")]
    [InlineData("یہ;یہ\n;غیر|قانونی\nہونا;ہے\n;۔\n\nیہ;اس\n;نے\nکہنا;کہا\n;؟")]
    public void Each_layout_gives_the_same_sentences(string text) =>
        Assert.Equal(Gold.Split('\n')[..^1], Read(text).Lines.Select(line => line.ToString()));

    [Theory]
    [InlineData("خبر | کھیل")]
    [InlineData("خبر|| کھیل |آج")]
    [InlineData("<b>|</b> a_b")]
    [InlineData("ہاں , ٹھیک ; چلو ۔")]
    public void A_bar_outside_a_word_is_text(string text) => Assert.Equal(text, Read(text).Lines.Single().ToString());

    [Fact]
    public void A_bar_that_was_typed_between_words_is_text_where_the_gold_has_it_as_a_token()
    {
        var (gold, typed) = (Read("خبر | کھیل"), Read("خبر|کھیل"));

        Assert.Equal(100, Evaluator.Run(gold, new SegmenterOptions(), typed).Words.F1);
        Assert.Equal(0, Evaluator.Score(gold, typed).Words.F1);
    }

    [Fact]
    public void Tokens_may_be_divided_into_other_sentences_than_the_text_that_they_are_compared_with()
    {
        var (tokens, lines) = (Read("اس\nنے\n۔\nکہا\nکہ\n"), Read("اس\u200Cنے ۔ کہاکہ"));

        Assert.Equal(new Measure(3, 4, 5), Evaluator.Score(tokens, lines).Scores.Parts);
        Assert.Equal(100, Evaluator.Run(tokens, new SegmenterOptions(), Read("اس نے۔ کہاکہ")).Restored);
    }

    [Theory]
    [InlineData("یہ غیر|قانونی ہے", "a | inside a word")]
    [InlineData("یہ\nہے\n۔", "a token on each line")]
    [InlineData("کتاب\nگھر\nپانی", "each sentence of the gold is one word")]
    public void The_report_says_how_it_read_the_gold(string text, string note) =>
        Assert.Contains(note, ToolRun.Of("eval", _folder.Write("gold.txt", text)).Succeeds().Output);

    [Theory]
    [InlineData("یہ غیر|قانونی ہے ۔\nاس نے کہا ؟")]
    [InlineData("یہ\nغیر|قانونی\nہے\n۔\n\nاس\nنے\nکہا\n؟\n")]
    public void Training_gives_the_same_model_from_each_layout(string text)
    {
        byte[] Train(string gold)
        {
            var model = _folder.PathOf("my.model");
            ToolRun.Of("train", "--gold", _folder.Write("gold.txt", gold), "-o", model).Succeeds();
            return File.ReadAllBytes(model);
        }

        Assert.Equal(Train(Gold), Train(text));
    }

    [DataFact]
    public void A_real_gold_set_scores_the_same_in_each_layout()
    {
        string Figures(string text)
        {
            var report = JsonNode.Parse(ToolRun.Of("eval", _folder.Write("gold.txt", text), "--json").Output);
            return $"{report["sentences"]} {report["parts"]} {report["words"]}";
        }

        var gold = File.ReadAllText(TestData.PathOf("dev/cle.txt"));
        var (expected, bars) = (Figures(gold), gold.Replace('\u200C', '|'));
        Assert.Equal(expected, Figures(bars));
        Assert.Equal(expected, Figures(bars.Replace("\n", "\n\n").Replace(' ', '\n')));
    }

    private static SegmentedFile Read(string text) => SegmentedFile.Read(new StringReader(text), "file");
}
