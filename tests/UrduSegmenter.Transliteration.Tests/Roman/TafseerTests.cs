using UrduSegmenter.Transliteration.Tafseer;

namespace UrduSegmenter.Transliteration.Tests.Roman;

public class TafseerTests
{
    private static readonly Transliterator Tafseer = Transliterator.Create(Script.Roman, Script.Urdu, "tafseer");

    [Theory]
    [InlineData("khalq", "KHALQ KHLQ")]
    [InlineData("alag", "AALAG AALG ALAG ALG")]
    [InlineData("ullo", "ALO AOLO")]
    [InlineData("bukhar", "BKHAR BKHR BOKHAR BOKHR")]
    [InlineData("bhai", "BHAAY BHAY BHAYY BHE BHYY")]
    [InlineData("hai", "HAAY HAY HAYY HE HYY")]
    [InlineData("bhayi", "BHAYY BHYY")]
    [InlineData("shohrat", "SHHRAT SHHRT SHOHRAT SHOHRT")]
    [InlineData("kya", "KYA KYH")]
    [InlineData("sait", "SAAT SAAYT SAT SAYT SAYYT SYT SYYT")]
    [InlineData("dua", "DAA DAH DOAA DOAH DOYA DOYH DYA DYH")]
    [InlineData("lei", "LE LEAY LEYY")]
    public void The_steps_give_the_published_sets(string roman, string encodings) =>
        Assert.Equal(encodings.Split(' '), TafseerSteps.Expand(TafseerSteps.Prepare(roman)).Spell().Distinct()
            .Order(StringComparer.Ordinal));

    [Theory]
    [InlineData("السلام", "ALSLAM")]
    [InlineData("والسلام", "WALSLAM")]
    [InlineData("الو", "ALO")]
    [InlineData("بخار", "BKHAR")]
    [InlineData("ہے", "HE")]
    [InlineData("شہرت", "SHHRT")]
    public void Urdu_words_get_the_published_encodings(string urdu, string encoding) =>
        Assert.Equal(encoding, TafseerTransliterator.Encode(urdu));

    [Theory]
    [InlineData("alag bukhar shohrat hai", "الگ بخار شہرت ہے")]
    [InlineData("mera", "میرا")]
    [InlineData("vaqt", "وقت")]
    [InlineData("jawab", "جواب")]
    [InlineData("cricket", "cricket")]
    [InlineData("camra", "کمرہ")]
    [InlineData("texi", "ٹیکسی")]
    public void Finds_the_most_frequent_listed_word_or_none(string roman, string urdu) =>
        Assert.Equal(urdu, Tafseer.Transliterate(roman));

    [Fact]
    public void Sixty_vowels_make_a_graph_in_proportion()
    {
        static string Vowels(int count) => string.Concat(Enumerable.Repeat("aaieou", count / 6));
        static int Size(int count) => TafseerSteps.Expand(TafseerSteps.Prepare(Vowels(count))).NodeCount;
        Assert.InRange(Size(60), Size(30), 2.2 * Size(30));
        Assert.Equal(Vowels(60), Tafseer.Transliterate(Vowels(60)));
        Assert.Equal(Vowels(120_000), Tafseer.Transliterate(Vowels(120_000)));
    }
}
