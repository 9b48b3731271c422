using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Transliteration.Tests.Roman;

public class RomanToUrduTests
{
    private static readonly Transliterator ToUrdu = Transliterator.Create(Script.Roman, Script.Urdu);

    [Theory]
    [InlineData("mohabbat Muhabat MOHABBAT muḥabbat", "محبت")]
    [InlineData("school", "اسکول")]
    [InlineData("station", "اسٹیشن")]
    [InlineData("kia kya", "کیا")]
    [InlineData("nhi nahi nahin", "نہیں")]
    [InlineData("h hai", "ہے")]
    [InlineData("mjhe mujhe", "مجھے")]
    [InlineData("qur'an", "قرآن")]
    [InlineData("BBC", "بی بی سی")]
    [InlineData("karenge", "کریں گے")]
    [InlineData("cable", "کیبل")]
    public void Reads_a_lone_word_however_it_is_spelled(string spellings, string urdu) =>
        Assert.All(spellings.Split(' '), roman => Assert.Equal(urdu, ToUrdu.Transliterate(roman)));

    [Theory]
    [InlineData("mjhe nhi pta k wo kya kr rha h", "مجھے نہیں پتا کہ وہ کیا کر رہا ہے")]
    [InlineData("us ne kaha ke log ghar ke andar hain", "اس نے کہا کہ لوگ گھر کے اندر ہیں")]
    [InlineData("wo kal ayega", "وہ کل آئے گا")]
    [InlineData("wo kaam karraha tha", "وہ کام کر رہا تھا")]
    [InlineData("wo bil kul theek hai", "وہ بالکل ٹھیک ہے")]
    [InlineData("bain ul aqwami", "بین الاقوامی")]
    [InlineData("baitul muqaddas", "بیت المقدس")]
    [InlineData("jang-e-azeem", "جنگ عظیم")]
    [InlineData("jange azeem", "جنگ عظیم")]
    [InlineData("M A Jinnah road", "ایم اے جناح روڈ")]
    [InlineData("bohaaaat acha", "بہت اچھا")]
    public void Reads_words_in_context(string roman, string urdu) => Assert.Equal(urdu, ToUrdu.Transliterate(roman));

    [Theory]
    [InlineData("", "")]
    [InlineData(" \t12:30?", " \t12:30?")]
    [InlineData("(kitab)", "(کتاب)")]
    [InlineData("kitab,  12 https://a.pk/kitab 4G 😀 قلم\nkitab", "کتاب,  12 https://a.pk/kitab 4G 😀 قلم\nکتاب")]
    public void All_but_Roman_words_passes_through(string text, string expected) =>
        Assert.Equal(expected, ToUrdu.Transliterate(text));

    [Fact]
    public void Spells_a_word_that_is_in_no_list()
    {
        string urdu = ToUrdu.Transliterate("blorfistan");
        Assert.Equal("بلورفستان", urdu);
        Assert.Equal(-1, UrduWords.Trie.Find(urdu));
    }

    [Theory]
    [InlineData("roman", "urdu", "learned", "aeiouhykrst'A -.1\u0301\ud800")]
    [InlineData("roman", "urdu", "tafseer", "aeiouhykrst'A -.1\u0301\ud800")]
    [InlineData("urdu", "roman", "learned", "اکتبیےہءںڄ \u064B\u0640\u200C\uFDFA۔1")]
    public void Any_text_has_distinct_candidates_in_order(string from, string to, string method, string alphabet)
    {
        var transliterator =
            Transliterator.Create(Enum.Parse<Script>(from, true), Enum.Parse<Script>(to, true), method);
        var random = new Random(4);
        for (int trial = 0; trial < 200; trial++)
        {
            string text = random.GetString(alphabet, random.Next(16));
            IReadOnlyList<Candidate> candidates = transliterator.GetCandidates(text, 4);
            Assert.InRange(candidates.Count, 1, 4);
            Assert.Equal(candidates.DistinctBy(c => c.Text).OrderBy(c => c.Cost), candidates);
            Assert.All(candidates, candidate => Assert.True(double.IsFinite(candidate.Cost), text));
            Assert.Equal(candidates[0].Text, transliterator.Transliterate(text));
        }
    }

    [Theory]
    [InlineData("aeiou", 12)]
    [InlineData("kitab", 20_000)]
    [InlineData("kitab ", 5_000)]
    public void Long_words_and_lines_are_read_whole(string unit, int repeats)
    {
        string urdu = ToUrdu.GetCandidates(string.Concat(Enumerable.Repeat(unit, repeats)), 3)[0].Text;
        Assert.True(urdu.Length >= repeats);
        Assert.DoesNotContain(urdu, char.IsAsciiLetter);
    }

    [Fact]
    public void Word_probabilities_serve_search()
    {
        IReadOnlyList<Candidate> words = RomanWords.GetUrduWords("Hukoomat", 100);
        Assert.Equal("حکومت", words[0].Text);
        Assert.Equal(1, words.Sum(word => Math.Exp(-word.Cost)), 1e-6);
        Assert.Empty(RomanWords.GetUrduWords("two words", 5));
        Assert.True(RomanWords.GetSpellingCost("kitab", "کتاب") < RomanWords.GetSpellingCost("kitab", "قطب"));
        Assert.Equal(double.PositiveInfinity, RomanWords.GetSpellingCost("kitab", "ل"));
    }

    [DataFact]
    public void Held_out_words_are_mostly_right()
    {
        int[] ranks =
        [
            .. File.ReadLines(TestData.PathOf("dev/roman-words.tsv")).Where((_, line) => line % 8 == 0)
                .Select(line => line.Split('\t'))
                .Select(row => ToUrdu.GetCandidates(row[1], 5).Select(c => c.Text).ToList()
                    .IndexOf(UrduNormalizer.Normalize(row[0]))),
        ];
        Assert.InRange(ranks.Average(rank => rank == 0 ? 100 : 0), 65, 100);
        Assert.InRange(ranks.Average(rank => rank >= 0 ? 100 : 0), 87, 100);
    }
}
