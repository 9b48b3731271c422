using UrduSegmenter.Training.Segmentation;

namespace UrduSegmenter.Tests;

/// <summary>Count lists and word lists, as people have them.</summary>
public class TrainingSourceTests
{
    // Sixty words that no language has, each with a count.
    private static readonly (string Word, int Count)[] Words =
    [
        .. from first in "\u0698\u063A\u062B\u0638"
           from second in "\u0636\u062E\u0630\u0637\u0635"
           from third in "\u0642\u0641\u0686"
           select ($"{first}{second}{third}", 2 + ((first + (second * third)) % 97)),
    ];

    [Theory]
    [InlineData("word\tcount", "{0}\t{1}")]
    [InlineData(null, "{0}\tNN\t{1}")]
    [InlineData(null, "{0}\t{1}\tNN")]
    [InlineData("rank\tword\tcount\tper million", "{2}\t{0}\t{1}\t0.5")]
    [InlineData(null, "{0}\t{3}\t{1}")]
    [InlineData(null, "   {1} {0}")]
    [InlineData(null, "{0}\t{1}.0")]
    [InlineData("word,count", "\"{0}\",{1}")]
    [InlineData("Rank;Word;Count", "{2};{0};{1}")]
    public void A_header_a_rank_or_a_tag_changes_nothing(string? header, string format)
    {
        string[] tags = ["\u0627\u0633\u0645", "\u0641\u0639\u0644"];
        IEnumerable<string> rows =
            Words.Select((row, i) => string.Format(null, format, row.Word, row.Count, i + 1, tags[i % 2]));
        var reports = new List<string>();

        byte[] model = Train(new() { Counts = [new("counts", [header ?? "", .. rows])], Report = reports.Add });

        Assert.Equal(Train(new() { Counts = [new("plain", Words.Select(row => $"{row.Word}\t{row.Count}"))] }), model);
        Assert.StartsWith(
            $"counts: 60 rows used, {(header is null ? 0 : 1)} skipped",
            Assert.Single(reports),
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_list_that_is_mostly_unusable_is_refused_at_its_first_bad_line()
    {
        string[] rows = [$"{Words[0].Word}\t3", "", $"{Words[1].Word}\tmany", $"{Words[2].Word}\tfew"];

        var counts = Assert.Throws<InputFormatException>(() => Train(new() { Counts = [new("counts.tsv", rows)] }));
        var words = Assert.Throws<InputFormatException>(
            () => Train(new() { Words = [new("words.txt", [Words[0].Word, "one", "two"])] }));

        Assert.Equal("counts.tsv", counts.FileName);
        Assert.Equal(("words.txt", 2), (words.FileName, words.Line));
        Assert.Contains("2 of the 3 rows are unusable", words.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_model_of_a_word_list_alone_knows_its_words_under_every_matcher()
    {
        string[] words = [.. Words.Select(row => row.Word)];
        SegmenterModel model = Load(Train(new() { Words = [new("words", words)] }));

        Assert.All(Support.EveryMatcher, options => Assert.Equal(
            words, new Segmenter(options with { Model = model, Skip = MergePasses.All }).Words(string.Concat(words))));
    }

    [Fact]
    public void A_noisy_list_gives_no_short_word_that_no_text_has() => Assert.DoesNotContain(
        Words[0].Word,
        Load(Train(new() { NoisyWords = [new("words", [Words[0].Word])] })).ListWords().Select(entry => entry.Word));

    [Fact]
    public void Adapting_keeps_the_rare_words()
    {
        SegmenterModel original = Load(Train(new() { Words = [new("words", [Words[0].Word])] }));
        original = RareWordTrainer.Extend(
            original, [], new Dictionary<string, TokenRates> { [Words[1].Word] = new(1, 1, true) });

        SegmenterModel adapted = Load(Train(new() { Base = original, Words = [new("words", [Words[2].Word])] }));

        Assert.Equal(Words[1].Word, Assert.Single(adapted.Trie.ListRareWords()).Word);
    }

    private static byte[] Train(TrainingInput input) => ModelTrainer.Train(input, _ => { }, CancellationToken.None);

    private static SegmenterModel Load(byte[] bytes) => SegmenterModel.Load(new MemoryStream(bytes), "model");
}
