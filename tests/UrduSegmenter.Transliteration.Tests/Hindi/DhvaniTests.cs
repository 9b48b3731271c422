using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.Hindi;

namespace UrduSegmenter.Transliteration.Tests.Hindi;

public class DhvaniTests
{
    private static readonly Transliterator Published = Transliterator.Create(Script.Hindi, Script.Dhvani, "dhvani");
    private static readonly Transliterator Learned = Transliterator.Create(Script.Hindi, Script.Dhvani);

    [Theory]
    [InlineData("समारोह", "s1 m2 r12h")]
    [InlineData("सभापति", "s1 bh2 p1 t3")]
    [InlineData("खाना", "kh2 n2")]
    [InlineData("मौन", "m13n")]
    [InlineData("कहाँ", "k1 h2an")]
    [InlineData("प्रतिभा", "pHr1 t3 bh2")]
    [InlineData("संकल्प", "s1n k1l 0p")]
    [InlineData("चंद्रमा", "ch1n dHr1 m2")]
    [InlineData("आदेश", "2 d8sh")]
    [InlineData("अंदाज़", "1n d2z")]
    [InlineData("अहिंसा", "1 h3n s2")]
    [InlineData("ध्यान", "dhHy2n")]
    [InlineData("ख्याति", "khHy2 t3")]
    public void Both_methods_give_the_documented_examples(string word, string units)
    {
        Assert.Equal(units, Published.Transliterate(word));
        Assert.Equal(units, Learned.Transliterate(word));
    }

    [Theory]
    [InlineData("राष्ट्र", "r2sh 0tt 0r")]
    [InlineData("स्त्री", "0s tHr4")]
    [InlineData("विद्या", "v3d y2")]
    [InlineData("हृदय", "0h r3 d1y")]
    [InlineData("न", "n1")]
    [InlineData("कई", "k1 4")]
    [InlineData("अतः", "1 t1h")]
    [InlineData("कहना", "k7h n2")]
    [InlineData("भैया", "bh10 y2")]
    [InlineData("कौवा", "k14 v2")]
    [InlineData("कुँआ", "k5n 2")]
    [InlineData("सभापतियों", "s1 bh2 p1 t3 y12an")]
    public void The_published_parse_follows_the_notation(string word, string units) =>
        Assert.Equal(units, Published.Transliterate(word));

    [Theory]
    [InlineData("हँसना", "h1n s1 n2", "h1n 0s n2")]
    [InlineData("सत्य", "s1t 0y", "s1t y1")]
    [InlineData("नौजवानों", "n13j v2 n12an", "n13 j1 v2 n12an")]
    public void The_default_mends_the_published_parse(string word, string published, string learned) =>
        Assert.Equal((published, learned), (Published.Transliterate(word), Learned.Transliterate(word)));

    [Fact]
    public void Without_its_entry_a_compound_fails_as_published() =>
        Assert.Equal(
            "s1 bh2p t3", DhvaniUnits.Write([Pronouncer.Published.DropSilentVowels(Devanagari.Read("सभापति"))]));

    [Fact]
    public void Listed_compounds_are_cut() => Assert.All(Resources.ReadRows("hindi.compounds.txt"), row => Assert.Equal(
        row[0].Split('|').Select(part => Devanagari.Read(part)),
        Compounds.Split(Devanagari.Read(row[0].Replace("|", "", StringComparison.Ordinal)))));

    [Theory]
    [InlineData("०", "sh6n 0y")]
    [InlineData("६", "chh8")]
    [InlineData("२०", "b4s")]
    [InlineData("१००", "8k|s13")]
    [InlineData("२००५", "d12|h1 z2r|p2n 0ch")]
    [InlineData("10,20,304", "d1s|l2kh|b4s|h1 z2r|t4n|s13|ch2r")]
    [InlineData("70,000,000", "s2t|k1 r12dd")]
    [InlineData("2000000000000000000", "b4s|sh1n 0kh")]
    [InlineData("007", "sh6n 0y|sh6n 0y|s2t")]
    [InlineData("3.10", "t4n|d1 sh1m l1v|8k|sh6n 0y")]
    public void Numbers_are_said_in_Indian_grouping(string number, string words) =>
        Assert.Equal(string.Join(' ', words.Split('|').Select(word => word + " G3000")), Learned.Transliterate(number));

    [Fact]
    public void A_number_beyond_the_scale_words_is_said_digit_by_digit() =>
        Assert.Equal(string.Join(' ', Enumerable.Repeat("8k G3000", 20)), Learned.Transliterate(new string('1', 20)));

    [Theory]
    [InlineData("", "")]
    [InlineData("राम, घर आ।", "r2m G6000 gh1r G1500 2 G15000")]
    [InlineData("दिन-रात", "d3n G1500 r2t")]
    [InlineData("राम\nघर", "r2m\ngh1r")]
    [InlineData("डॉ॰ (B-52) 👩\u200D🔬", "dd13 G1500 (B-52) G1500 👩\u200D🔬")]
    [InlineData("1,2", "8k G6000 d12 G3000")]
    [InlineData("mp3 पर https://a.org/b?c=1.", "mp3 G1500 p1r G1500 https://a.org/b?c=1 G15000")]
    public void Punctuation_is_silence_and_other_text_passes_through(string text, string units) =>
        Assert.Equal(units, Learned.Transliterate(text));
}
