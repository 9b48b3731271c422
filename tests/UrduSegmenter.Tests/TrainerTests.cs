using UrduSegmenter.Training.Segmentation;

namespace UrduSegmenter.Tests;

public class TrainerTests
{
    private const string Kar = "\u06A9\u0631", Rahe = "\u0631\u06C1\u06D2", Ka = "\u06A9\u0627", Bil = "\u0628\u0644";

    private static readonly string[] Gold = File.ReadAllLines(Support.PathOf("Fixtures/gold.txt"));

    [Fact]
    public void The_same_input_gives_the_same_bytes()
    {
        var input = new TrainingInput { Gold = [new("gold", Gold)], Corpus = [new("text", Gold)] };

        Assert.Equal(Train(input), Train(input));
    }

    [Fact]
    public void A_glued_typo_leaves_the_word_list_and_a_word_that_looks_glued_stays()
    {
        string[] counts =
        [
            $"<s>\t{Kar}\t900", $"{Kar}\t{Rahe}\t900", $"<s>\t{Kar}{Rahe}\t100",
            $"<s>\t{Ka}\t900", $"{Ka}\t{Bil}\t20", $"<s>\t{Ka}{Bil}\t100",
        ];

        string[] words = [.. Model(new() { Counts = [new("counts", counts)] }).ListWords().Select(entry => entry.Word)];

        Assert.DoesNotContain(Kar + Rahe, words);
        Assert.Contains(Ka + Bil, words);
    }

    [Fact]
    public void A_glued_phrase_leaves_the_word_list_though_its_tail_was_never_typed_alone()
    {
        string[] counts = [$"<s>\t{Bil}\t900", $"{Bil}\t{Ka}\t900", $"{Ka}\t{Kar}\t900", $"{Kar}\t{Rahe}\t900",
            $"<s>\t{Ka}{Kar}{Rahe}\t50"];

        string[] words = [.. Model(new() { Counts = [new("counts", counts)] }).ListWords().Select(entry => entry.Word)];

        Assert.Contains(Rahe, words);
        Assert.DoesNotContain(Ka + Kar + Rahe, words);
    }

    [Theory]
    [InlineData(60, true)]
    [InlineData(20, false)]
    public void A_listed_word_stays_whole_if_it_is_usually_typed_so(int solid, bool stays)
    {
        // The other pairs make "kar" a word that often loses the space after it.
        string[] counts =
        [
            $"<s>\t{Kar}\t900", $"{Kar}\t{Bil}\t40", $"<s>\t{Kar}{Bil}\t{solid}",
            $"{Kar}\t{Rahe}\t900", $"<s>\t{Kar}{Rahe}\t600", $"{Kar}\t{Ka}\t900", $"<s>\t{Kar}{Ka}\t600",
        ];

        SegmenterModel model = Model(
            new() { Counts = [new("counts", counts)], NoisyWords = [new("words", [Kar + Bil])] });

        Assert.Equal(stays, model.ListWords().Any(entry => entry.Word == Kar + Bil));
    }

    [Fact]
    public void One_slip_in_the_gold_does_not_make_a_word()
    {
        string[] gold = [Bil + Ka, .. Enumerable.Repeat($"{Bil} {Ka}", 20)];

        SegmenterModel model = Model(
            new() { Gold = [new("gold", gold)], Counts = [new("counts", [$"<s>\t{Bil}\t900", $"{Bil}\t{Ka}\t900"])] });

        Assert.DoesNotContain(Bil + Ka, model.ListWords().Select(entry => entry.Word));
    }

    [Fact]
    public void Adapting_learns_the_new_convention_and_keeps_the_old_words()
    {
        string[] spaced = [.. Gold.Select(line => line.Replace('\u200C', ' '))];
        SegmenterModel original = Model(
            new() { Gold = [new("gold", spaced)], Words = [new("words", [Ka + Bil + Rahe])] });

        string[] repeated = [.. Enumerable.Repeat(Gold, 4).SelectMany(lines => lines)];
        SegmenterModel adapted = Model(new() { Base = original, Gold = [new("gold", repeated)] });

        Assert.Equal(spaced, spaced.Select(new Segmenter(new() { Model = original }).Show));
        Assert.Equal(Gold.Select(line => line.Replace('\u200C', '|')), spaced.Select(
            new Segmenter(new() { Model = adapted }).Show));
        Assert.Empty(
            original.ListWords().Select(entry => entry.Word).Except(adapted.ListWords().Select(entry => entry.Word)));
    }

    [Fact]
    public void A_bad_count_is_skipped_and_named_with_its_line()
    {
        var reports = new List<string>();

        string[] rows = [$"{Kar}\t3", "", $"{Kar}\tmany", $"{Ka}\t2"];
        Train(new() { Counts = [new("counts.tsv", rows)], Report = reports.Add });

        Assert.StartsWith(
            "counts.tsv: 2 rows used, 1 skipped (the first is line 3",
            Assert.Single(reports),
            StringComparison.Ordinal);
    }

    [Fact]
    public void Gold_with_no_Urdu_is_refused() =>
        Assert.Equal("gold", Assert.Throws<InputFormatException>(
            () => Train(new() { Gold = [new("gold", ["only English"])] })).FileName);

    private static byte[] Train(TrainingInput input) => ModelTrainer.Train(input, _ => { }, CancellationToken.None);

    private static SegmenterModel Model(TrainingInput input) =>
        SegmenterModel.Load(new MemoryStream(Train(input)), "model");
}
