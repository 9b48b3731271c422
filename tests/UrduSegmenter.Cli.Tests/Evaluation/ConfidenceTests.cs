using System.Text.Json.Nodes;
using UrduSegmenter.Evaluation;

namespace UrduSegmenter.Cli.Tests;

/// <summary>Confidence intervals, and the test between two systems.</summary>
public sealed class ConfidenceTests : IDisposable
{
    private const int Sentences = 400;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_interval_is_the_binomial_one_where_each_sentence_is_right_or_wrong()
    {
        var words = Evaluator.Score(WrongAt(_ => false), WrongAt(at => at % 4 == 0)).Words;

        var margin = 100 * 1.96 * Math.Sqrt(0.75 * 0.25 / Sentences);
        Assert.Equal(75, words.F1);
        Assert.Equal(75 - margin, words.Interval.Low, tolerance: 0.5);
        Assert.Equal(75 + margin, words.Interval.High, tolerance: 0.5);
        Assert.Null(words.Difference);
    }

    [Fact]
    public void Pairing_finds_a_small_steady_gain_that_the_two_intervals_hide()
    {
        var (gold, other) = (WrongAt(_ => false), WrongAt(at => at < 112));
        var words = Evaluator.Score(gold, WrongAt(at => at < 100), new() { Against = other }).Words;

        Assert.True(words.Interval.Low < Evaluator.Score(gold, other).Words.F1);
        Assert.Equal(3, words.Difference.Value, precision: 9);
        Assert.InRange(words.Difference.Interval.Low, 1, 2);
        Assert.InRange(words.Difference.PValue, 0.001, 0.005);
    }

    // The other system is wrong in the first sentences, and this one in those that follow. The chances are those of
    // the exact sign test.
    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(1, 0, 1)]
    [InlineData(3, 0, 0.25)]
    [InlineData(2, 8, 0.109)]
    [InlineData(20, 20, 1)]
    public void The_p_value_is_the_sign_tests_where_each_sentence_is_right_or_wrong(int wins, int losses, double p)
    {
        var ours = WrongAt(at => at >= wins && at < wins + losses);
        var report = Evaluator.Score(WrongAt(_ => false), ours, new() { Against = WrongAt(at => at < wins) });

        Assert.Equal(p, report.Words.Difference.PValue, tolerance: 0.03);
    }

    [Fact]
    public void The_command_compares_the_segmenter_with_a_file_and_gives_the_same_report_each_time()
    {
        var typed = _folder.Write("typed.txt", "اس نے کہاکہ\nکتاب دو\n");
        var gold = _folder.Write("gold.txt", "اس نے کہا کہ\nکتاب دو\n");
        string[] args = ["eval", gold, "--input", typed, "--against", typed];
        var output = ToolRun.Of([.. args, "--json"]).Succeeds().Output;

        var against = JsonNode.Parse(output)["against"];
        Assert.Equal(typed, (string)against["system"]);
        Assert.Equal(800.0 / 11, (double)against["words"]["other"], precision: 9);
        Assert.Equal(100, (double)against["restored"]["difference"]);
        Assert.Equal("[100,100]", JsonNode.Parse(output)["intervals"]["words"].ToJsonString());
        Assert.Equal(output, ToolRun.Of([.. args, "--json", "--threads", "2"]).Output);

        var lines = ToolRun.Of(args).Succeeds().Lines;
        Assert.Contains(" 100.00   72.73      +27.27      0.00 to +42.86  1.000  words F1", lines);
        Assert.Contains(lines, line => line.Contains("the intervals are too narrow", StringComparison.Ordinal));
        Assert.Single(lines, line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is ["words", ..]);
    }

    [Theory]
    [InlineData("a b\nc x\n", "other.txt: line 2")]
    [InlineData("a b\n", "other.txt: it has 1 sentences")]
    public void A_second_system_with_other_text_is_refused(string other, string message)
    {
        var gold = _folder.Write("gold.txt", "a b\nc d\n");
        ToolRun.Of("eval", gold, "--predicted", gold, "--against", _folder.Write("other.txt", other)).Fails(1, message);
    }

    [Fact]
    public void The_package_readmes_example_runs()
    {
        var gold = SegmentedFile.Read(new StringReader("اس نے کہا کہ\nیہ غیر|قانونی ہے"), "gold");
        var other = SegmentedFile.Read(new StringReader("اس نے کہاکہ\nیہ غیر قانونی ہے"), "other");

        EvaluationReport report = Evaluator.Run(gold, new SegmenterOptions(), options: new() { Against = other });
        Assert.Equal(report.Words.F1 - Evaluator.Score(gold, other).Words.F1, report.Words.Difference.Value);
        Assert.Contains("spaces ignored", report.ToString());
    }

    private static SegmentedFile WrongAt(Func<int, bool> isWrong) => GoldReader.ReadAll(
        Enumerable.Range(0, Sentences).Select(at => isWrong(at) ? "a bc" : "ab c"), "file");
}
