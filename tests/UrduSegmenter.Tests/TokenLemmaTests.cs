namespace UrduSegmenter.Tests;

public class TokenLemmaTests
{
    private static readonly Segmenter WithLemmas = new(new() { Lemmas = true });

    public static TheoryData<string[]> Cases => Support.Cases("token-lemmas");

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_token_has_its_lemma_and_its_standard_spelling(string[] row)
    {
        IReadOnlyList<Token> tokens = WithLemmas.Tokenize(row[0]);

        Assert.Equal(row[1], ShowLemmas(WithLemmas, row[0]));
        Assert.Equal(row[1].Replace("|", "", StringComparison.Ordinal), string.Join(' ', tokens.Select(t => t.Lemma)));
        Assert.Equal(row[2], string.Join(' ', tokens.Select(token => token.Standard)));
    }

    [Fact]
    public void Lemmas_are_null_unless_asked_for_and_change_no_token() => Seeded.Check(Seeded.Text, 300, text =>
    {
        IReadOnlyList<Token> with = WithLemmas.Tokenize(text), without = Segmenter.Default.Tokenize(text);

        Assert.Equal(Support.Describe(without), Support.Describe(with));
        Assert.All(without, token => Assert.Null(token.Lemma ?? token.Standard));
        Assert.All(with, token => Assert.Equal(token.Normalized.Length > 0, token.Lemma.Length > 0));
        Assert.Equal(
            string.Join(' ', with.Select(token => token.Lemma)).Replace("|", "", StringComparison.Ordinal),
            ShowLemmas(WithLemmas, text).Replace("|", "", StringComparison.Ordinal));
    });

    [Fact]
    public void A_version_2_dictionary_states_lemmas_under_every_matcher()
    {
        string path = Support.PathOf("Fixtures/user-dictionary-v2.txt");
        string[][] entries = [.. File.ReadLines(path).Select(line => line.Split(" = ")).Where(row => row.Length == 2)];

        Assert.All(Support.EveryMatcher, options =>
        {
            var segmenter = new Segmenter(options with { Lemmas = true, UserDictionary = UserDictionary.Load(path) });
            Assert.Equal(
                entries.Select(entry => entry[1].Replace("|", "", StringComparison.Ordinal)),
                entries.Select(entry => Assert.Single(segmenter.Tokenize(entry[0].Replace('|', ' '))).Lemma));
        });
    }

    private static string ShowLemmas(Segmenter segmenter, string text)
    {
        var lemmas = new List<string>();
        foreach (TokenView token in segmenter.EnumerateTokens(text))
        {
            var buffer = new char[token.MaxLength];
            lemmas.Add(new string(buffer, 0, token.CopyLemmaTo(buffer, separateAllParts: true)).Replace('\u200C', '|'));
        }

        return string.Join(' ', lemmas);
    }
}
