using UrduSegmenter.Text;

namespace UrduSegmenter.Tests;

public class WebAddressTests
{
    [Theory]
    [InlineData("Daraz.PK", TokenKind.Url, TokenKind.Latin)]
    [InlineData("DAWN.COM", TokenKind.Url, TokenKind.Latin)]
    [InlineData("Speedtest.Net", TokenKind.Url, TokenKind.Latin)]
    [InlineData("daraz.pk", TokenKind.Url, TokenKind.Url)]
    [InlineData("amazon.in", TokenKind.Url, TokenKind.Url)]
    [InlineData("WWW.DARAZ.PK", TokenKind.Url, TokenKind.Url)]
    [InlineData("Ali@Daraz.PK", TokenKind.Email, TokenKind.Email)]
    [InlineData("ASP.NET", TokenKind.Latin, TokenKind.Latin)]
    [InlineData("him.In", TokenKind.Latin, TokenKind.Latin)]
    public void Capitals_in_a_domain_matter_only_to_term_rules_V1(string typed, TokenKind kind, TokenKind kindInV1)
    {
        var text = new NormalizedText { KeepsV1Tokens = true };
        text.Load(typed);

        Assert.Equal(kind, Assert.Single(Segmenter.Default.Tokenize(typed)).Kind);
        Assert.Equal((kindInV1, typed.Length), RunCutter.Next(text, 0));
    }
}
