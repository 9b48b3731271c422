using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using UrduSegmenter.Evaluation;

namespace UrduSegmenter.Cli.Tests;

public sealed class EvalCommandTests : IDisposable
{
    private const string Conllu = """
        # sent_id = 1
        1-2;اسکا;_;_;_;_;_;_;_;_
        1;اس;_;_;_;_;_;_;_;_
        2;کا;_;_;_;_;_;_;_;_
        2.1;ہے;_;_;_;_;_;_;_;_
        3;دہشت_گردی;_;_;_;_;_;_;_;SpaceAfter=No
        4;_;_;_;_;_;_;_;_;_

        1;وزیراعظم;_;_;_;_;_;_;_;Parts=وزیر+اعظم
        2;a_b;_;_;_;_;_;_;_;_

        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Scores_another_tools_output()
    {
        var lines = Compare("ab c|d ef\ng h\n", "ab c d e f\ngh\n").Succeeds().Lines;
        Assert.Contains("parts     P  50.00  R  50.00  F1  50.00", lines);
        Assert.Contains("words     P  16.67  R  20.00  F1  18.18", lines);
        Assert.Contains("word-gap  P  50.00  R  66.67  F1  57.14", lines);
        Assert.Contains("part-gap  P   0.00  R   0.00  F1   0.00", lines);
        Assert.Contains("      1  missed-merge  gold: c|d  predicted: c d", lines);
    }

    [Theory]
    [InlineData("a b", "ab", "missed-space")]
    [InlineData("ab", "a b", "false-space")]
    [InlineData("a b", "a|b", "false-merge")]
    [InlineData("a|b", "a b", "missed-merge")]
    [InlineData("a|b", "ab", "missed-part")]
    [InlineData("ab", "a|b", "false-part")]
    [InlineData("ab c", "a bc", "mixed")]
    public void Lists_errors_by_kind_the_commonest_first(string gold, string predicted, string kind)
    {
        var run = Compare($"x y\nz {gold} z\n{gold}", $"xy\nz {predicted} z\n{predicted}", "--json").Succeeds();
        var report = JsonNode.Parse(run.Output);
        var error = report["errors"][0];
        Assert.Equal([kind, gold, predicted, "2", "2"], error.AsObject().Select(field => field.Value.ToString()));
        Assert.Equal(3, report["errors-by-kind"].AsObject().Sum(group => (int)group.Value));
    }

    [Fact]
    public void Counts_restored_and_false_spaces_between_letters_only()
    {
        var scores = new Scores();
        scores.Add(
            SegmentedLine.Parse("ab cd ef gh 12"),
            SegmentedLine.Parse("ab cdef g h 1 2"),
            SegmentedLine.Parse("abcdef gh12"));
        Assert.Equal(new Repair(Omitted: 2, Restored: 1, False: 1, Words: 5), scores.Repair);
    }

    [Fact]
    public void Reads_CoNLL_U_as_gold_and_as_predictions_with_other_sentence_breaks()
    {
        Assert.Contains("No errors.", Compare(Conllu, "اسکا دہشت|گردی _\nوزیر|اعظم a_b").Succeeds().Lines);
        Assert.Contains("No errors.", Compare("اسکا\nدہشت|گردی _ وزیر|اعظم a_b", Conllu).Succeeds().Lines);
    }

    [Fact]
    public void Reads_back_what_segment_writes()
    {
        const string Text = "دہشتگردی کےخلاف۔ وہ بہت محنت و مشقت سے کام کرتا تھا\n#کل15افراد";
        const string NotInNfc = " محم\u0651\u064Eد cafe\u0301";
        string Segment(string format) =>
            _folder.Write(format, ToolRun.Of("segment", "--text", Text + NotInNfc, "--format", format).Output);
        Assert.Contains(
            "No errors.", ToolRun.Of("eval", Segment("parts"), "--predicted", Segment("conllu")).Succeeds().Lines);
    }

    [Fact]
    public void Blank_lines_odd_spaces_and_decomposed_letters_do_not_count() =>
        Assert.Contains(
            "No errors.",
            Compare("# \u0622ج کل\nکام", "\r\n#\t\u0627\u0653ج\u00A0کل  \r\n\r\nکام\r\n").Succeeds().Lines);

    [Fact]
    public void Other_letters_are_refused_unless_normalize_overlooks_them()
    {
        Compare("کام\nکتاب گھر", "\nکام\n\u0643تاب گھر")
            .Fails(1, "predicted.txt: line 3", "U+0643", "line 2 of", "--normalize");
        Assert.Contains("No errors.", Compare("کتاب گھر", "\u0643\u0650تاب گھر", "--normalize").Succeeds().Lines);
    }

    [Theory]
    [InlineData("a\nb", "a", "it has 1 sentences")]
    [InlineData("\n \n", "a", "no sentence")]
    [InlineData("# sent_id = 1\n1;a;_", "a", "gold.txt: line 2: a CoNLL-U row has 10 columns")]
    [InlineData("1;a;_;_;_;_;_;_;_;_\n3;b;_;_;_;_;_;_;_;_", "a b", "line 2: the ID is 3")]
    public void Bad_files_are_refused_with_the_cause(string gold, string predicted, string message) =>
        Compare(gold, predicted).Fails(1, message);

    [Fact]
    public void A_closed_vocabulary_knows_every_word_and_is_declared()
    {
        var gold = _folder.Write("gold.txt", "ژغثظ ضخژث ژغثظ\n");
        var closed = ToolRun.Of("eval", gold, "--algorithm", "fmm", "--skip", "all", "--closed-vocabulary").Succeeds();
        Assert.Contains("closed vocabulary", closed.Output);
        Assert.Contains("No errors.", closed.Lines);
        Assert.DoesNotContain(
            "No errors.", ToolRun.Of("eval", gold, "--algorithm", "fmm", "--skip", "all").Succeeds().Lines);
    }

    [Fact]
    public void The_golds_spaces_are_hidden_unless_asked_for()
    {
        var gold = _folder.Write("gold.txt", "شہر کے لوگ\n");
        Assert.Contains("spaces ignored", ToolRun.Of("eval", gold).Succeeds().Output);
        Assert.Contains("gives the answer away", ToolRun.Of("eval", gold, "--spaces", "use").Succeeds().Output);
    }

    [DataTheory("../tools/score.py")]
    [InlineData("zia-test.txt", null)]
    [InlineData("ud.txt", null)]
    [InlineData("web.txt", "web.typed.txt")]
    public void Agrees_with_the_independent_scorer(string goldName, string? typedName)
    {
        var (gold, predicted) = (TestData.PathOf($"dev/{goldName}"), _folder.PathOf("predicted.txt"));
        string[] typed = typedName is null ? [] : [TestData.PathOf($"dev/{typedName}")];
        string[] input = typed is [] ? [gold, "--spaces", "ignore"] : typed;
        ToolRun.Of(["segment", "--format", "parts", "-o", predicted, .. input]).Succeeds();
        string[] arguments = [TestData.PathOf("../tools/score.py"), gold, predicted, .. typed];
        using var scorer = Process.Start(new ProcessStartInfo("python3", arguments) { RedirectStandardOutput = true });
        var expected = scorer.StandardOutput.ReadToEnd().ReplaceLineEndings("\n");
        Assert.StartsWith("parts", expected);
        var run = ToolRun.Of(["eval", gold, "--threads", "2", .. typed.Select(path => $"--input={path}")]);
        Assert.Contains(expected, run.Succeeds().Output);
    }

    [Fact]
    public void Mutated_gold_gives_a_report_or_our_own_error()
    {
        string[] seeds = [Conllu.Replace(';', '\t'), "# اسکا دہشت\u200Cگردی _\n\u0627\u0653ج وزیر\u200Cاعظم a_b\n"];
        seeds = [.. seeds, "اسکا\tPRP\nدہشت|گردی\tNN\n\nآج\tNN\n۔\tPU\n"];
        var random = new Random(2);
        var scored = 0;
        for (var round = 0; round < 3000; round++)
        {
            var seed = seeds[round % seeds.Length];
            var mutant = Encoding.UTF8.GetString(Mutations.Mutate(Encoding.UTF8.GetBytes(seed), random));
            try
            {
                var file = GoldReader.ReadAll(mutant.Split('\n'), "mutant");
                Assert.Equal(100, Evaluator.Score(file, new SegmentedFile("mutant", file.Lines)).Scores.Words.F1);
                scored++;
                var options = new EvaluationOptions { Normalize = round % 3 == 0 };
                Evaluator.Score(GoldReader.ReadAll(seed.Split('\n'), "seed"), file, options);
            }
            catch (InputFormatException error)
            {
                Assert.Equal("mutant", error.FileName);
            }
        }

        Assert.InRange(scored, 1000, 2900);
    }

    // Here | stands for a ZWNJ, and ; for a tab.
    private ToolRun Compare(string gold, string predicted, params string[] options)
    {
        string Write(string name, string text) => _folder.Write(name, text.Replace('|', '\u200C').Replace(';', '\t'));
        return ToolRun.Of(
            ["eval", Write("gold.txt", gold), "--predicted", Write("predicted.txt", predicted), .. options]);
    }
}
