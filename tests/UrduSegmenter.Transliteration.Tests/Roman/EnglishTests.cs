namespace UrduSegmenter.Transliteration.Tests.Roman;

public class EnglishTests
{
    private static readonly Transliterator ToUrdu = Transliterator.Create(Script.Roman, Script.Urdu);
    private static readonly TransliterationOptions Keep = new() { KeepEnglish = true };

    [Theory]
    [InlineData("please call me", "پلیز کال می")]
    [InlineData("ye bohat cute hai", "یہ بہت کیوٹ ہے")]
    [InlineData("reply karo", "ریپلائی کرو")]
    [InlineData("mere pas car hai", "میرے پاس کار ہے")]
    [InlineData("mera data khatam ho gaya", "میرا ڈیٹا ختم ہو گیا")]
    [InlineData("main late ho gaya", "میں لیٹ ہو گیا")]
    [InlineData("ye app achi hai", "یہ ایپ اچھی ہے")]
    [InlineData("video share karo", "ویڈیو شیئر کرو")]
    [InlineData("missile test", "میزائل ٹیسٹ")]
    [InlineData("facebook", "فیس بک")]
    [InlineData("naya laptop", "نیا لیپ ٹاپ")]
    public void English_words_are_spelled_as_they_sound(string roman, string urdu) =>
        Assert.Equal(urdu, ToUrdu.Transliterate(roman));

    [Theory]
    [InlineData("wo ghar mein the", "وہ گھر میں تھے")]
    [InlineData("you are the best", "یو آر دی بیسٹ")]
    [InlineData("is ghar me", "اس گھر میں")]
    [InlineData("this is very good", "دس از ویری گڈ")]
    public void Context_tells_the_language(string roman, string urdu) =>
        Assert.Equal(urdu, ToUrdu.Transliterate(roman));

    [Theory]
    [InlineData("IMF", "آئی ایم ایف")]
    [InlineData("PCB aur FBR ne", "پی سی بی اور ایف بی آر نے")]
    [InlineData("pcb ka faisla", "پی سی بی کا فیصلہ")]
    [InlineData("NGOs ka kaam", "این جی اوز کا کام")]
    [InlineData("NASA ne kaha", "ناسا نے کہا")]
    [InlineData("YE BOHAT ACHA HAI", "یہ بہت اچھا ہے")]
    public void Acronyms_are_read_by_letter_unless_they_are_words(string roman, string urdu) =>
        Assert.Equal(urdu, ToUrdu.Transliterate(roman));

    [Theory]
    [InlineData("main late ho gaya", "میں late ہو گیا")]
    [InlineData("Please call me, IMF ka data do", "Please call me, IMF کا data دو")]
    [InlineData("laptop", "laptop")]
    [InlineData("wo ghar mein the", "وہ گھر میں تھے")]
    public void English_can_stay_in_Latin_letters(string roman, string mixed) =>
        Assert.Equal(mixed, Transliterator.CreateWith(Script.Roman, Script.Urdu, Keep).Transliterate(roman));

    [Fact]
    public void Only_one_method_keeps_English()
    {
        Assert.Throws<NotSupportedException>(() => Transliterator.CreateWith(Script.Urdu, Script.Roman, Keep));
        Assert.Throws<NotSupportedException>(
            () => Transliterator.CreateWith(Script.Roman, Script.Urdu, Keep with { Method = "tafseer" }));
        Assert.Same(ToUrdu, Transliterator.CreateWith(Script.Roman, Script.Urdu, new()));
    }

    [Theory]
    [InlineData(WordLanguage.English, "form farm price person prison School")]
    [InlineData(WordLanguage.Urdu, "kitab hai khan hum mil 12 کتاب")]
    [InlineData(WordLanguage.Either, "main log the to")]
    public void A_word_alone_has_a_language(WordLanguage language, string words) =>
        Assert.All(words.Split(' '), word => Assert.Equal(language, RomanWords.GetLanguage(word)));

    [Fact]
    public void Single_words_serve_search_both_ways()
    {
        IReadOnlyList<Candidate> spellings = RomanWords.GetUrduSpellings("facebook", 100);
        Assert.Equal("فیس بک", spellings[0].Text);
        Assert.Equal(1, spellings.Sum(spelling => Math.Exp(-spelling.Cost)), 1e-6);
        Assert.Equal("کتاب", RomanWords.GetUrduSpellings("kitab", 1).Single().Text);
        Assert.Empty(RomanWords.GetUrduSpellings("two words", 5));
        Assert.Equal(["farm", "form"], RomanWords.GetEnglishWords("فارم").Take(2).Order());
        Assert.Equal("facebook", RomanWords.GetEnglishWords("فیسبک")[0]);
        Assert.Empty(RomanWords.GetEnglishWords(""));
    }
}
