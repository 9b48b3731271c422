using System.Text.Json;
using UrduSegmenter.Evaluation.Tables;

namespace UrduSegmenter.Cli.Tests;

/// <summary>Floors that the shipped model must stay above. The figures themselves are in docs/evaluation.md.</summary>
public class AccuracyTests
{
    [DataTheory]
    [InlineData("zia-test.txt", "lattice", 97.9, 97)]
    [InlineData("zia-test.txt", "dmm-bigram", 95.5, 93.4)]
    [InlineData("cle.txt", "lattice", 97.6, 96.8)]
    [InlineData("web.txt", "lattice", 96.2, 95.4)]
    [InlineData("ud.txt", "lattice", 95.8, 94.1)]
    public void With_spaces_ignored(string gold, string algorithm, double parts, double words)
    {
        JsonElement report = Evaluate(gold, "--algorithm", algorithm);

        Assert.InRange(F1(report, "parts"), parts, 100);
        Assert.InRange(F1(report, "words"), words, 100);
    }

    [DataFact]
    public void On_text_as_typed() =>
        Assert.InRange(F1(Evaluate("web.txt", "--input", TestData.PathOf("dev/web.typed.txt")), "words"), 96.2, 100);

    [DataFact]
    public void Rightly_spaced_verse_is_left_alone() =>
        Assert.InRange(SpacingMeasures.Harm(DevSets.Subject)["harm"], 0, 4);

    [DataFact]
    public void Omitted_spaces_are_restored_with_few_false_cuts()
    {
        var typed = SpacingMeasures.Typed(DevSets.Subject);

        Assert.InRange(typed["restored"], 89.6, 100);
        Assert.InRange(typed["false-cuts"], 0, 9.53);
    }

    [DataFact]
    public void Lemmas_are_the_treebanks() =>
        Assert.InRange(LemmaMeasures.Lemmas(DevSets.Subject)["lemmas"], 94.8, 100);

    [DataFact]
    public void With_a_closed_vocabulary_the_papers_matchers_rank_as_it_reports()
    {
        double[] scores = Array.ConvertAll(
            ["fmm", "dmm", "dmm-bigram"], algorithm =>
                F1(Evaluate("zia-test.txt", "--algorithm", algorithm, "--closed-vocabulary"), "parts"));

        Assert.True(scores[0] < scores[1] && scores[1] < scores[2] && scores[2] >= 99, string.Join(' ', scores));
    }

    private static JsonElement Evaluate(string gold, params string[] options) =>
        JsonElement.Parse(ToolRun.Of(
            ["eval", TestData.PathOf($"dev/{gold}"), "--skip", "names", "--json", .. options]).Succeeds().Output);

    private static double F1(JsonElement report, string measure) =>
        report.GetProperty(measure).GetProperty("f1").GetDouble();
}
