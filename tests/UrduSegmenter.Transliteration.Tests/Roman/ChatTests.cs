using CsCheck;
using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Transliteration.Tests.Roman;

public class ChatTests
{
    private static readonly Transliterator ToUrdu = Transliterator.Create(Script.Roman, Script.Urdu);

    [Theory]
    [InlineData("<b>shukriya</b>", "<b>شکریہ</b>")]
    [InlineData("<font color=\"red\">pani</font>", "<font color=\"red\">پانی</font>")]
    [InlineData("<a title='ek > do' href=x>ghar</a><br/>", "<a title='ek > do' href=x>گھر</a><br/>")]
    [InlineData("<!-- naam --> [b]dil[/b]", "<!-- naam --> [b]دل[/b]")]
    [InlineData("tum &amp; main&#x27;", "تم &amp; میں&#x27;")]
    [InlineData("ek <do aur teen> char", "ایک <دو اور تین> چار")]
    [InlineData("theek hai xD", "ٹھیک ہے xD")]
    [InlineData("acha:P yaar :-D o_O <3 :smile:", "اچھا:P یار :-D o_O <3 :smile:")]
    [InlineData("naam:Pakistan", "نام:پاکستان")]
    public void Markup_and_emoticons_pass_through(string roman, string urdu) =>
        Assert.Equal(urdu, ToUrdu.Transliterate(roman));

    [Theory]
    [InlineData("2din baad aana", "2 دن بعد آنا")]
    [InlineData("7din ki chutti", "7 دن کی چھٹی")]
    [InlineData("10baje aao", "10 بجے آؤ")]
    [InlineData("5:30baje", "5:30 بجے")]
    [InlineData("saal2020 mein", "سال 2020 میں")]
    [InlineData("1947AD mein", "1947ء میں")]
    [InlineData("5th 10am 20kg 4G mp3 3D a1b2 x@2din.pk", "5th 10am 20kg 4G mp3 3D a1b2 x@2din.pk")]
    public void A_word_against_a_number_is_read_and_a_code_is_not(string roman, string urdu) =>
        Assert.Equal(urdu, ToUrdu.Transliterate(roman));

    [Theory]
    [InlineData("unhone call ki thi", "انہوں نے کال کی تھی")]
    [InlineData("unhone", "انہوں نے")]
    [InlineData("jinhone kaha", "جنہوں نے کہا")]
    [InlineData("kya dhyan hai tumhara", "کیا دھیان ہے تمہارا")]
    [InlineData("Assalam o Alaikum", "السلام علیکم")]
    [InlineData("aslam u alekum bhai", "السلام علیکم بھائی")]
    [InlineData("AOA bhai kya haal hai", "السلام علیکم بھائی کیا حال ہے")]
    [InlineData("mashallah aa gaye", "ماشاء اللہ آ گئے")]
    [InlineData("pakistan zindabad", "پاکستان زندہ باد")]
    [InlineData("islamabad mein barish", "اسلام آباد میں بارش")]
    [InlineData("kal subah aana", "کل صبح آنا")]
    [InlineData("us ne kaha ki wo nahi aayega", "اس نے کہا کہ وہ نہیں آئے گا")]
    [InlineData("hahaha kmal hai", "ہاہاہا کمال ہے")]
    public void Everyday_words_are_right(string roman, string urdu) => Assert.Equal(urdu, ToUrdu.Transliterate(roman));

    // Each word here has a consonant that no Urdu spelling of it can lack, so a lost word shows in the sound key.
    [Fact]
    public void Every_word_is_accounted_for()
    {
        string[] words =
            ("unhon inhon jinhon us tum ham aap logon ne ko se ka ki ke ga ge par mein kar raha gaya tha call car "
                + "please kitab bil kul jang mulk baat sab dil log naam PTI bhi do").Split(' ');
        Gen<string> glued = Gen.Select(Gen.OneOfConst(words[..8]), Gen.OneOfConst(words[8..14]), (a, b) => a + b);
        Gen<string[]> lines = Gen.Frequency((3, Gen.OneOfConst(words)), (1, glued)).Array[1, 7];
        var random = new PCG(1, 7);
        for (int trial = 0; trial < 500; trial++)
        {
            string[] line = lines.Generate(random, null, out _);
            string urdu = ToUrdu.Transliterate(string.Join(' ', line));
            string wanted = string.Concat(line.Select(ConsonantsOfRoman)).Replace('j', 'g');

            // A g may be soft, as in English.
            string found = string.Concat(urdu.Select(ConsonantOfUrdu)).Replace('j', 'g');
            int at = 0;
            Assert.True(
                wanted.All(sound => (at = found.IndexOf(sound, at) + 1) > 0), $"{string.Join(' ', line)}: {urdu}");
        }

        // A final n may be a nasal vowel, and a doubled consonant is written once.
        static string ConsonantsOfRoman(string word) => string.Concat(
            word.ToLowerInvariant().TrimEnd('n').Replace("nhon", "nh").Replace("gon", "g").Replace("ll", "l")
                .Replace("ss", "s").Replace("ase", "az").Replace('c', 'k').Where(c => !"aeiouyh".Contains(c)));

        static string ConsonantOfUrdu(char letter)
        {
            Span<char> key = stackalloc char[2];
            return key[..SoundKey.FromUrdu([letter], key)].ToString();
        }
    }

    [Theory]
    [InlineData("wazir e azam", 2)]
    [InlineData("kal i think", 3)]
    [InlineData("e kitab", 2)]
    public void Only_an_izafat_goes_unwritten(string roman, int words) =>
        Assert.Equal(words, ToUrdu.Transliterate(roman).Replace("وزیراعظم", "وزیر اعظم").Split(' ').Length);

    [Theory]
    [InlineData("meri kitab")]
    [InlineData("kitab\t12")]
    public void A_clear_text_still_has_runners_up(string roman) =>
        Assert.Equal(3, ToUrdu.GetCandidates(roman, 3).Count);

    [Fact]
    public void The_table_holds_what_the_reader_gives()
    {
        var words = ReadingTable.Default.Words;
        string[] sample = [.. words.WordsByFrequency().Where((_, index) => index % 300 == 0).Select(words.Spell)];
        Assert.True(sample.Length > 200);

        // Another platform's exp may round a cost the other way.
        int same = sample.Count(word => ChatReader.Default.Read(word).SequenceEqual(ReadingTable.Read(word)));
        Assert.InRange(same, sample.Length - 2, sample.Length);
    }

    [Fact]
    public void Threads_get_the_same_results()
    {
        string[] lines = [.. Enumerable.Range(0, 60).Select(i => $"mera {new Random(i).GetString("abiklmnr", 5)} hai")];
        Transliterator shared = Directions.CreateUnshared(Script.Roman, Script.Urdu);
        Assert.Equal(lines.Select(ToUrdu.Transliterate), lines.AsParallel().AsOrdered().Select(shared.Transliterate));
    }

    [Theory]
    [InlineData(Script.Roman, Script.Urdu, "ek do")]
    [InlineData(Script.Urdu, Script.Roman, "ایک دو")]
    [InlineData(Script.Urdu, Script.Turf, "ایک دو")]
    [InlineData(Script.Hindi, Script.Dhvani, "एक दो")]
    public void A_cancelled_call_stops(Script from, Script to, string text) =>
        Assert.Throws<OperationCanceledException>(
        () => Transliterator.Create(from, to).FindCandidates(text, 1, new CancellationToken(canceled: true)));
}
