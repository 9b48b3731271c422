using UrduSegmenter.Text;

namespace UrduSegmenter.Tests;

public class TokenAndSentenceTests
{
    public static TheoryData<string[]> Signs => Support.Cases("signs");

    public static TheoryData<string[]> SentenceEnds => Support.Cases("sentence-ends");

    [Theory]
    [MemberData(nameof(Signs))]
    public void A_number_or_a_tag_is_one_token_with_its_signs(string[] row)
    {
        Assert.Equal(row[1], Segmenter.Default.Show(row[0]));
        Assert.Equal(row[2], string.Join(' ', Segmenter.Default.Tokenize(row[0]).Select(token => token.Kind)));
    }

    [Theory]
    [MemberData(nameof(Signs))]
    public void Term_rules_V1_keep_the_runs_of_their_release(string[] row)
    {
        var text = new NormalizedText { KeepsV1Tokens = true };
        text.Load(row[0]);
        var runs = new List<string>();
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = RunCutter.Next(text, start).End;
            runs.Add(Support.WithoutSpacing(row[0][text.Offsets[start]..text.Offsets[end]]));
        }

        Assert.Equal(row[3], string.Join(' ', runs));
    }

    [Theory]
    [MemberData(nameof(SentenceEnds))]
    public void Sentences_end_where_a_reader_ends_them(string[] row) => Assert.Equal(
        row[0].Split('¶', StringSplitOptions.TrimEntries), Segmenter.Default.Sentences(row[0].Replace("¶", "")));

    [Theory]
    [InlineData("ایم۔ اے کیا", "ایم۔|اے کیا")]
    [InlineData("سی۔ آئی۔ اے نے", "سی۔|آئی۔|اے نے")]
    [InlineData("یو۔ ایس۔ کے صدر", "یو۔|ایس۔ کے صدر")]
    public void A_dotted_abbreviation_takes_its_last_letter(string text, string words) =>
        Assert.Equal(words, Segmenter.Default.Show(text));

    [Fact]
    public void Pairs_nested_past_the_limit_lose_no_sentence()
    {
        string nested = string.Concat(Enumerable.Repeat("(a ", 50)) + new string(')', 50) + " b!";

        Assert.Equal([nested, "Next"], Segmenter.Default.Sentences(nested + " Next"));
    }
}
