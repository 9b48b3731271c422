using UrduSegmenter.Training.Persian;
using UrduSegmenter.Transliteration.Persian;

namespace UrduSegmenter.Transliteration.Tests.Persian;

// In the expected Persian, | stands for a ZWNJ.
public class PersianTests
{
    private static string[] Read(string word, string? method =
        null, int count = 10) => Candidates(Script.Persian, Script.Dabire, word, method, count);

    private static string[] Spell(string word, string? method =
        null, int count = 10) => Candidates(Script.Dabire, Script.Persian, word, method, count);

    private static string[] Candidates(Script from, Script to, string text, string? method, int count) =>
        [.. Transliterator.Create(from, to, method).GetCandidates(text.Replace('|', '\u200C'), count)
            .Select(candidate => candidate.Text.Replace('\u200C', '|'))];

    [Theory]
    [InlineData("نمایشگر", "namâyešgar")]
    [InlineData("خانگی", "xânegi")]
    [InlineData("پرس|وجوگر", "porsojugar")]
    [InlineData("هیچکاک|شناسی", "hickâkšenâsi")]
    [InlineData("کم|کم", "kamkam")]
    [InlineData("خانه|ای", "xânei")]
    [InlineData("دانایی", "dânâyi")]
    [InlineData("کتاب|ها", "ketâbhâ")]
    [InlineData("نمی|روم", "nemiravam")]
    [InlineData("رفته|ام", "rafteam")]
    [InlineData("می|گویند", "miguyand")]
    [InlineData("نیامد", "nayâmad")]
    [InlineData("بیفتد", "biyoftad")]
    [InlineData("نظام|مند", "nezâmmand")]
    [InlineData("شروع", "šoru'")]
    [InlineData("علم", "elm")]
    public void The_morphology_runs_both_ways(string persian, string dabire)
    {
        foreach (string method in (string[])["combined", "finite-state"])
        {
            Assert.Equal(dabire, Read(persian, method)[0]);
            Assert.Contains(dabire, Read(persian.Replace("|", "", StringComparison.Ordinal), method, count: 2));
            Assert.Equal(persian, Spell(dabire, method)[0]);
        }
    }

    [Fact]
    public void An_ambiguous_word_has_all_its_readings()
    {
        Assert.Subset(Read("نبرد").ToHashSet(), new HashSet<string> { "nabard", "naborad", "nabord" });
        Assert.Equal(["سد", "صد"], Spell("sad", count: 2).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Written_vowels_bind_the_reading() => Assert.Equal(["nabord"], Read("نَبُرْد"));

    [Theory]
    [InlineData("کتابِ من", "ketâbe man")]
    [InlineData("خانهٔ من", "xâneye man")]
    [InlineData("خانۀ من", "xâneye man")]
    [InlineData("خانه|ی من", "xâneye man")]
    [InlineData("\u0643\u062A\u0627\u0628\u064A", "ketâbi")]
    [InlineData("\uFEDB\uFE98\uFE8E\uFE8F", "ketâb")]
    [InlineData("کتاب 12، book किताब 😀", "ketâb 12، book किताब 😀")]
    [InlineData("\u06AA\u062A\u0627\u0628", "ketâb")]
    [InlineData("\u0645\u0627\u06C1", "mâh")]
    public void Persian_is_read_as_people_write_it(string persian, string dabire) =>
        Assert.Equal(dabire, Read(persian)[0]);

    [Theory]
    [InlineData("ketâb-e man", "کتاب من")]
    [InlineData("xâne-ye man", "خانه|ی من")]
    [InlineData("Tehrân", "تهران")]
    [InlineData("keta\u0302b", "کتاب")]
    [InlineData("khaane", "خانه")]
    [InlineData("'ketâb'", "'کتاب'")]
    [InlineData("ketâb 12 https://a.ir/ketab", "کتاب 12 https://a.ir/ketab")]
    [InlineData("Daraz.PK", "Daraz.PK")]
    public void Dabire_is_read_as_people_write_it(string dabire, string persian) =>
        Assert.Equal(persian, Spell(dabire)[0]);

    [Fact]
    public void A_verb_outside_the_lexicon_keeps_its_prefix_and_ending() =>
        Assert.Matches("^nemi.+ideand$", Read("نمی|گوگلیده|اند")[0]);

    [Fact]
    public void Only_the_statistics_answer_for_a_word_that_has_no_analysis()
    {
        const string Word = "ژپثظ";

        Assert.Equal([Word], Read(Word, "finite-state"));
        Assert.Matches("^ž[aeo]", Read(Word, "statistical")[0]);
        Assert.Matches("^ž[aeo]", Read(Word)[0]);
    }

    [Fact]
    public void The_statistics_try_each_syllabification_and_no_other_shape()
    {
        IEnumerable<string> shapes = Read("نبرد", "statistical", 1000)
            .Select(reading => string.Concat(reading.Select(sound => Morpheme.IsVowel(sound) ? 'V' : 'C')));

        Assert.Subset(shapes.ToHashSet(), new HashSet<string> { "CVCVCC", "CVCVCVC", "CVCCVC" });
        Assert.All(shapes, shape => Assert.DoesNotMatch("^CC|CCC$", shape));
    }

    [Theory]
    [InlineData("آرزو", "ârezu", "V CV CV")]
    [InlineData("استاد", "ostâd", "VC CVC")]
    [InlineData("است", "ast", "VCC")]
    [InlineData("دست", "dast", "CVCC")]
    public void Words_fall_into_the_six_syllable_types(string persian, string dabire, string types)
    {
        string rules = SoundModelTrainer.Align(new Morpheme(persian, dabire))!;
        Assert.Equal(types, string.Join(' ', SoundModelTrainer.Syllabify(rules).Select(syllable => syllable.Type)));
    }

    [Fact]
    public void The_syllable_model_prefers_the_vowel_that_it_was_trained_on()
    {
        static SoundModel TrainedOn(string dabire) =>
            SoundModelTrainer.Train([SoundModelTrainer.Align(new Morpheme("برد", dabire))!]);

        Assert.Equal("bord", TrainedOn("bord").ReadBySyllables("برد", 1)[0].Text);
        Assert.Equal("bard", TrainedOn("bard").ReadBySyllables("برد", 1)[0].Text);
    }

    [Fact]
    public void Any_letters_get_an_answer_in_the_other_script()
    {
        var random = new Random(1);
        for (int round = 0; round < 60; round++)
        {
            string persian = new(random.GetItems<char>("ااآبتدرسعمنووهییئءأؤة", random.Next(1, 7)));
            string dabire = new(random.GetItems<char>("aâeioubdkmnrsštvwxyž", random.Next(1, 7)));

            Assert.Matches("^[a-zâšž']+$", Read(persian, count: 1)[0]);
            Assert.Matches("^[a-zâšž']+$", Read(persian, "statistical", 1)[0]);
            Assert.Matches(@"^[\u0621-\u06CC|]+$", Spell(dabire, count: 1)[0]);
        }
    }

    [Fact]
    public void A_word_with_astronomically_many_readings_gets_its_best_few()
    {
        Assert.Equal(3, Read(string.Concat(Enumerable.Repeat("نبرد", 40)), count: 3).Length);
        Assert.Equal(3, Spell(string.Concat(Enumerable.Repeat("sadaz", 30)), count: 3).Length);
    }
}
