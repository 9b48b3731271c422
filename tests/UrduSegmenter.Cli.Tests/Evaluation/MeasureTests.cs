using UrduSegmenter.Evaluation.Tables;

namespace UrduSegmenter.Cli.Tests;

/// <summary>The measures behind the accuracy tables, on made-up data and output small enough to score by eye.</summary>
public sealed class MeasureTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Harm_counts_cut_and_fused_words_but_not_parts_or_futures()
    {
        _folder.Write("dev/verse.txt", "پراٹھا شہر یوں\nکرےگا غیر ملکی\nبےحد abc\n");
        var harm = SpacingMeasures.Harm(Writing("پر اٹھا شہریوں\nکرے گا غیر\u200Cملکی\nبے\u200Cحد a bc\n"));

        Assert.Equal(["پر اٹھا", "شہر+یوں"], harm.Errors);
        Assert.Equal(2 * 10_000 / 8, harm["harm"]);
    }

    [Fact]
    public void Typed_excuses_a_cut_that_the_training_gold_prefers()
    {
        _folder.Write("train/zia.txt", "اس کے\nپراٹھا\n");
        _folder.Write("train/cle.txt", "");
        _folder.Write("dev/web.typed.txt", "کہاکہ اسکے\nپراٹھا اورپانی\n");
        _folder.Write("dev/web.txt", "کہا کہ اسکے\nپراٹھا اور پانی\n");
        var typed = SpacingMeasures.Typed(Writing("کہا کہ اس کے\nپر اٹھا اورپانی\n"));

        Assert.Equal(["پر اٹھا"], typed.Errors);
        Assert.Equal((50, 10_000.0 / 6), (typed["restored"], typed["false-cuts"]));
    }

    [Fact]
    public void Lemmas_are_read_from_either_end_of_a_word_that_was_cut()
    {
        _folder.Write("dev/lemmas.tsv", "as\ta\nof\t\nbcs\tbc\nds\td\n\n");
        var lemmas = LemmaMeasures.Lemmas(Writing("""
            {"tokens":[{"start":0,"normalized":"as","lemma":"a"},{"start":3,"normalized":"of","lemma":"x"},
            {"start":6,"normalized":"b","lemma":"x"},{"start":7,"normalized":"cs","lemma":"c"},
            {"start":10,"normalized":"ds","lemma":"ds"}]}
            """.ReplaceLineEndings("") + "\n"));

        Assert.Equal(["ds: ds for d"], lemmas.Errors);
        Assert.Equal(200.0 / 3, lemmas["lemmas"]);
    }

    [Fact]
    public void Forms_counts_misses_among_inflected_forms_and_strangers_among_hits()
    {
        _folder.Write("dev/lemmas.tsv", "a\ta\nas\ta\nbs\tb\n");
        var forms = LemmaMeasures.Forms(Writing("a Q0 a 1 1 x\na Q0 as 2 1 x\nb Q0 as 1 1 x\nb Q0 b 1 1 x\n"));

        Assert.Equal(["b misses bs", "b finds as"], forms.Errors);
        Assert.Equal((50, 25), (forms["forms-found"], forms["strangers"]));
    }

    [Theory]
    [InlineData("کیلئے", "کے لیے", true)]
    [InlineData("انھوں جاؤنگا", "انہوں جاون گا", true)]
    [InlineData("پتہ", "پتا", true)]
    [InlineData("نہ", "نا", false)]
    [InlineData("بھائی", "بہائی", false)]
    public void Chat_folds_accepted_spellings_only(string one, string other, bool alike) =>
        Assert.Equal(alike, ChatMeasure.WordsOf(one).SequenceEqual(ChatMeasure.WordsOf(other)));

    [Fact]
    public void The_error_rate_counts_words_added_dropped_and_replaced() =>
        Assert.Equal(60, ErrorRate.Of([(["a", "b", "c"], ["x", "c"]), (["d", "e"], ["d", "e", "f"])]));

    [Theory]
    [InlineData("CaCVC", "CaCVCC", true)]
    [InlineData("CaCaC", "CaCVC", true)]
    [InlineData("CaCaCV", "CaCCV", false)]
    public void Only_an_added_or_dropped_short_vowel_is_a_wrong_inherent_one(string found, string gold, bool right) =>
        Assert.Equal(right, WordShape.AgreeOnInherentVowels(found, gold));

    [Fact]
    public void A_tool_that_loses_a_line_is_not_scored() =>
        Assert.Throws<InvalidDataException>(() => Writing("a\n").Filter(["a", "b"], "segment"));

    private Subject Writing(string output) => new((_, _) => output, _folder.Root);
}
