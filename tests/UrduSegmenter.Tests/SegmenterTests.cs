namespace UrduSegmenter.Tests;

public class SegmenterTests
{
    public static TheoryData<string[]> Words => Support.Cases("words");

    public static TheoryData<string[]> Kinds => Support.Cases("kinds");

    public static TheoryData<string[]> Passes => Support.Cases("passes");

    public static TheoryData<string[]> Sentences => Support.Cases("sentences");

    public static TheoryData<string[]> Matchers => Support.Cases("matchers");

    [Theory]
    [MemberData(nameof(Words))]
    public void Finds_the_words(string[] row) => Assert.Equal(row[1], Segmenter.Default.Show(row[0]));

    [Fact]
    public void With_spaces_ignored_a_pair_that_many_type_joined_up_is_one_word() =>
        Assert.Equal("کتاب کی پبلی|کیشن", new Segmenter(new() { IgnoreSpaces = true }).Show("کتاب کی پبلی کیشن"));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Keeps_other_kinds_of_token_whole(string[] row)
    {
        foreach (SegmenterOptions options in Support.EveryMatcher)
        {
            IReadOnlyList<Token> tokens = new Segmenter(options).Tokenize(row[0]);

            Assert.Equal(row[1], string.Join(' ', tokens));
            Assert.Equal(row[2], string.Join(' ', tokens.Select(token => token.Kind)));
        }
    }

    [Theory]
    [MemberData(nameof(Passes))]
    public void Each_pass_joins_its_kind_and_can_be_switched_off(string[] row)
    {
        MergePasses pass = Enum.Parse<MergePasses>(row[0]);
        string[] parts = row[2].Split('|');
        string spaced = string.Join(' ', parts);

        Token word = Assert.Single(new Segmenter(new() { Skip = MergePasses.All & ~pass }).Tokenize(spaced));

        Assert.Equal(Enum.Parse<MergeReason>(row[1]), word.Reason);
        Assert.Equal(
            string.Concat(parts[..^1].Select(part => UrduNormalizer.JoinsNext(part[^1]) ? part + '\u200C' : part))
                + parts[^1], word.Text);
        Assert.Equal(parts, new Segmenter(new() { Skip = pass }).Words(spaced));
    }

    [Theory]
    [MemberData(nameof(Sentences))]
    public void Splits_sentences_but_not_at_abbreviations(string[] sentences)
    {
        Assert.Equal(sentences, Segmenter.Default.Sentences(string.Join(' ', sentences)));
        Assert.Equal(
            sentences, new Segmenter(new() { Skip = MergePasses.All }).Sentences(string.Join("\r\n", sentences)));
    }

    [Theory]
    [MemberData(nameof(Matchers))]
    public void The_papers_matchers_do_what_it_prints(string[] row)
    {
        var options = new SegmenterOptions
        {
            Algorithm = Enum.Parse<Algorithm>(row[0]),
            Lexicon = Lexicon.FromWords(row[1].Split(' ')),
            Skip = MergePasses.All,
        };

        Assert.Equal(row[3], new Segmenter(options).Show(row[2]));
    }

    [DataFact("../cases/segment.tsv")]
    public void Every_shared_case_is_right() =>
        Assert.All(Support.Rows(TestData.PathOf("../cases/segment.tsv")), row =>
            Assert.Equal(row[1], Segmenter.Default.Show(row[0])));

    [DataFact("../cases/segment.tsv")]
    public void The_papers_examples_are_right_without_spaces_and_under_its_best_matcher()
    {
        string[][] rows = [.. File.ReadLines(TestData.PathOf("../cases/segment.tsv"))
            .SkipWhile(line => line.StartsWith('#')).TakeWhile(line => !line.StartsWith('#')).Select(
                line => line.Split('\t'))];

        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            var ownWords = Lexicon.FromWords(row[1].Replace("\u06D4", "", StringComparison.Ordinal).Split(' '));
            Assert.Equal(row[1], Segmenter.Default.Show(Support.WithoutSpacing(row[0])));
            Assert.Equal(row[1], new Segmenter(new() { IgnoreSpaces = true }).Show(row[0]));
            Assert.Equal(row[1], new Segmenter(new() { Algorithm = Algorithm.DmmBigram }).Show(row[0]));
            Assert.Equal(
                row[1], new Segmenter(new() { Algorithm = Algorithm.DmmBigram, Lexicon = ownWords }).Show(row[0]));
        });
    }

    [Fact]
    public void Ignored_spacing_has_no_say()
    {
        var segmenter = new Segmenter(new() { IgnoreSpaces = true });

        Assert.All(File.ReadLines(Support.PathOf("Fixtures/gold.txt")), line =>
            Assert.Equal(
                segmenter.Show(Support.WithoutSpacing(line)), segmenter.Show(string.Join(' ', line.ToCharArray()))));
    }

    [Theory]
    [InlineData("1947\u0621", false, "1947|\u0621")]
    [InlineData("1947 \u0621", false, "1947 \u0621")]
    [InlineData("1947\u0621", true, "1947|\u0621")]
    [InlineData("1947 \u0621", true, "1947|\u0621")]
    public void An_era_sign_joins_its_year_unless_a_space_that_counts_is_between(
        string text, bool ignoreSpaces, string expected) =>
        Assert.Equal(expected, new Segmenter(new() { IgnoreSpaces = ignoreSpaces }).Show(text));

    [Fact]
    public void Tokens_carry_their_normalized_form()
    {
        // "Mein" with a medial bari ye, "kitab" with an Arabic kaf and a zer, and Urdu digits.
        IReadOnlyList<Token> tokens = Segmenter.Default.Tokenize(
            "\u0645\u06D2\u06BA \u0643\u0650\u062A\u0627\u0628 \u06F1\u06F2");

        Assert.Equal(
            ["\u0645\u06CC\u06BA", "\u06A9\u062A\u0627\u0628", "12"], tokens.Select(token => token.Normalized));
        Assert.Equal([0..3, 4..9, 10..12], tokens.Select(token => token.Range));
    }
}
