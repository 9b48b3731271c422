using System.Security.Cryptography;
using System.Text;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Core;

namespace UrduSegmenter.Lucene.Tests;

/// <summary>
/// Users' indexes hold the terms of each version. If one of these tests fails, keep the old behaviour for that version
/// and give the new one a new version of the rules: do not change the expected value.
/// </summary>
public class TermRulesTests
{
    private const string Letters = "اآبپتٹثجچحخدڈذرڑزژسشصضطظعغفقکگلمنںوؤہۃھءیئے";

    [Theory]
    [InlineData(UrduTermRules.V1, "00AED53154F0287C")]
    [InlineData(UrduTermRules.V2, "B0AED649C8B70036")]
    public void Every_Latin_Arabic_and_Devanagari_character_is_normalized_as_it_was(UrduTermRules rules, string digest)
    {
        (int, int)[] blocks =
        [
            (0x20, 0x17F), (0x600, 0x6FF), (0x750, 0x77F), (0x900, 0x97F), (0x2000, 0x206F), (0xFB50, 0xFDFF),
            (0xFE70, 0xFEFF),
        ];
        IEnumerable<char> characters = blocks
            .SelectMany(range => Enumerable.Range(range.Item1, range.Item2 - range.Item1 + 1))
            .Select(code => (char)code);
        IEnumerable<string> words = characters.SelectMany(c => new[] { $"{c}", $"ا{c}ب", $"ے{c}", $"1{c}000" });
        Assert.Equal(digest, Digest(words, tokens => new UrduNormalizationFilter(tokens, rules)));
    }

    [Fact]
    public void V1_gives_the_stems_and_sound_keys_that_it_did()
    {
        string[] starts = ["", "ک"], endings = ["", "ے", "ہ", "ۃ", "ء", "وں", "یں", "اں", "ؤں", "ئیں"];
        IEnumerable<string> words =
            from a in Letters
            from b in Letters
            from ending in endings
            from start in starts
            select start + a + b + ending;
        Assert.Equal("2518A56022821FF7", Digest(words,
            tokens => new UrduStemFilter(new UrduTransliterationFilter(tokens, UrduTermRules.V1), UrduTermRules.V1)));
    }

    [Theory]
    [InlineData("stop-words.v1.txt", "ED6B43C8C77AAAC8")]
    [InlineData("split-words.v1.txt", "96C0E97F85EA49EB")]
    [InlineData("stems.v1.txt", "53EBAB579BBF970D")]
    [InlineData("split-words.v2.txt", "D0431088CBBEF101")]
    [InlineData("letter-names.v2.txt", "0B0BBDF4CC04DE84")]
    [InlineData("numbers.v2.txt", "8652C4EE01A9B55A")]
    public void Each_list_is_what_it_was(string name, string digest) =>
        Assert.Equal(digest, Digest(CoreInternals.ReadList(name), tokens => tokens));

    [Fact]
    public void V1_is_the_default_and_a_version_from_the_future_is_refused()
    {
        Assert.Equal(UrduTermRules.V1, Analyzed.Default.Options.TermRules);
        Assert.Throws<ArgumentOutOfRangeException>(() => Analyzed.With(new() { TermRules = (UrduTermRules)99 }));
    }

    private static string Digest(IEnumerable<string> words, Func<TokenStream, TokenStream> filter)
    {
        using Analyzer analyzer = Analyzer.NewAnonymous((_, reader) =>
        {
            var whole = new KeywordTokenizer(reader);
            return new(whole, filter(whole));
        });
        string terms = string.Join('\n', words.Select(word => string.Join('\t', Analyzed.By(analyzer, word).Texts)));
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(terms)))[..16];
    }
}
