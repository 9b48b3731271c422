namespace UrduSegmenter.Transliteration.Tests.Roman;

public class UrduToRomanTests
{
    private static readonly Transliterator ToRoman = Transliterator.Create(Script.Urdu, Script.Roman);

    [Theory]
    [InlineData("یہ میری کتاب ہے۔", "yeh meri kitab hai.")]
    [InlineData("کیا تم نے ۱۹۴۷ء، https://a.pk/کتاب دیکھا؟", "kya tum ne 1947, https://a.pk/کتاب dekha?")]
    [InlineData("\u0643ِتاب", "kitab")]
    [InlineData("فوراً", "foran")]
    [InlineData("گھرکےلوگ", "ghar ke log")]
    public void Spells_as_people_type(string urdu, string roman) => Assert.Equal(roman, ToRoman.Transliterate(urdu));

    [Theory]
    [InlineData("کُل رقم", "kul raqam")]
    [InlineData("کَل", "kal")]
    [InlineData("پُل اور بِل", "pul aur bill")]
    [InlineData("اِن سے ملو", "in se milo")]
    [InlineData("اِس اور اُس", "is aur us")]
    [InlineData("مُلک مَلِک", "mulk malik")]
    [InlineData("کِیا", "kiya")]
    [InlineData("دردِ دل", "dard-e-dil")]
    public void Typed_vowels_are_honoured(string urdu, string roman) =>
        Assert.Equal(roman, ToRoman.Transliterate(urdu));

    [Theory]
    [InlineData("تم نے کام کیا", "tum ne kaam kiya")]
    [InlineData("تم نے کیا کہا", "tum ne kya kaha")]
    [InlineData("تم نے کیا کیا؟", "tum ne kya kiya?")]
    [InlineData("یہ کیا ہے", "yeh kya hai")]
    [InlineData("میں گھر میں ہوں", "main ghar mein hoon")]
    public void Context_chooses_among_readings(string urdu, string roman) =>
        Assert.Equal(roman, ToRoman.Transliterate(urdu));

    [Theory]
    [InlineData("میرؔ کا", "meer ka")]
    [InlineData("علیؓ نے کہا کہ", "ali ne kaha ke")]
    [InlineData("تجھے آہستہ", "tujhe ahista")]
    [InlineData("پی ٹی وی", "ptv")]
    [InlineData("آئی ایم ایف کے لوگ", "imf ke log")]
    [InlineData("وہ آئی کے", "woh aayi ke")]
    [InlineData("فیس بک پر کمپیوٹر", "facebook par computer")]
    [InlineData("موبائل کا فرمان", "mobile ka farman")]
    [InlineData("سرمایہ کاری", "sarmaya kari")]
    [InlineData("اسکول کا کام", "school ka kaam")]
    public void Signs_go_and_loans_are_English(string urdu, string roman) =>
        Assert.Equal(roman, ToRoman.Transliterate(urdu));

    [Fact]
    public void A_letter_of_another_language_does_not_stop_its_word() =>
        Assert.Matches("^[a-z]+ڄ[a-z]+$", ToRoman.Transliterate("بڄر"));

    [Fact]
    public void A_long_word_is_spelled_whole() =>
        Assert.Matches("^[a-z ]{20000,}$", ToRoman.Transliterate(string.Concat(Enumerable.Repeat("کتاب", 5_000))));

    [DataFact]
    public void Held_out_words_mostly_get_an_attested_spelling()
    {
        var words = File.ReadLines(TestData.PathOf("dev/roman-words.tsv")).Select(line => line.Split('\t'))
            .GroupBy(row => row[0], row => row[1]);
        Assert.InRange(words.Where((_, index) => index % 4 == 0)
            .Average(word => word.Contains(ToRoman.Transliterate(word.Key)) ? 100 : 0), 60, 100);
    }
}
