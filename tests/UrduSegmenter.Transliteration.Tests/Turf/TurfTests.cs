using UrduSegmenter.Testing;
using UrduSegmenter.Training.Turf;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.Turf;

namespace UrduSegmenter.Transliteration.Tests.Turf;

public class TurfTests
{
    private static readonly Transliterator ToTurf = Transliterator.Create(Script.Urdu, Script.Turf);
    private static readonly Transliterator ToUrdu = Transliterator.Create(Script.Turf, Script.Urdu);

    private static string[] Readings(string word, int count =
        50) => [.. ToTurf.GetCandidates(word, count).Select(candidate => candidate.Text)];

    [Fact]
    public void A_listed_word_gives_its_listed_reading_alone() => Assert.Equal(["kitAb"], Readings("کتاب"));

    [Fact]
    public void Doubling_is_restored() => Assert.Contains("kuttA", Readings("کتا"));

    [Fact]
    public void An_unlisted_word_gives_every_reading_that_passes_the_filters() =>
        Assert.Equal(["kat", "kit", "kut"], Readings("کت").Order());

    [Fact]
    public void Without_the_list_the_rules_give_the_six_readings_of_the_paper()
    {
        List<WeightedText> readings = UrduSpelling.Readings("کتا").Compose(TurfFilters.Phonotactics).Best(50);

        Assert.Equal(
            ["katA", "kattA", "kitA", "kittA", "kutA", "kuttA"],
            readings.Select(reading => TurfScheme.Format(reading.Text)).Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("yAid", false)]
    [InlineData("fAid", true)]
    [InlineData("ktAb", false)]
    [InlineData("pyAr", true)]
    public void The_filters_drop_impossible_sequences(string turf, bool passes) =>
        Assert.Equal(passes, Transducer.Of(TurfScheme.Parse(turf)).Compose(TurfFilters.Phonotactics).Best(1).Count > 0);

    [Theory]
    [InlineData("کِت", "kit")]
    [InlineData("اِس", "is")]
    [InlineData("اُس", "us")]
    [InlineData("مَیں", "maiN")]
    [InlineData("میْل", "mEl")]
    [InlineData("کُتَّا", "kuttA")]
    [InlineData("کتابِ", "kitAbi")]
    public void Written_marks_bind_the_reading(string word, string expected) =>
        Assert.Equal([expected], Readings(word));

    [Fact]
    public void Marks_that_contradict_the_list_win() =>
        Assert.All(Readings("کُتاب"), reading => Assert.StartsWith("ku", reading, StringComparison.Ordinal));

    [Theory]
    [InlineData("gaE", "گئے")]
    [InlineData("kOI", "کوئی")]
    [InlineData("hai", "ہے")]
    [InlineData("accHA", "اچھا")]
    [InlineData("jAn^nA", "جاننا")]
    [InlineData("baa2d", "بعد")]
    [InlineData("s3ubah2", "صبح")]
    [InlineData("qurA2n", "قرآن")]
    [InlineData("faurAn2", "فوراً")]
    [InlineData("aa2lA5", "اعلیٰ")]
    public void The_scheme_spells_each_word_one_way(string turf, string urdu) =>
        Assert.Equal([urdu], ToUrdu.GetCandidates(turf, 5).Select(candidate => candidate.Text));

    [Theory]
    [InlineData("\u0643\u062A\u0627\u0628", "kitAb")]
    [InlineData("\uFEDB\uFE98\uFE8E\uFE8F", "kitAb")]
    [InlineData("\u06A9\u062A\u0640\u0640\u0627\u0628", "kitAb")]
    [InlineData("\u0627\u0653\u067E", "Ap")]
    [InlineData("\u06AA\u062A\u0627\u0628", "kitAb")]
    [InlineData("\u06A9\u0648\u0678\u06CC", "kOI")]
    public void Other_encodings_of_a_word_read_the_same(string word, string expected) =>
        Assert.Equal(expected, ToTurf.Transliterate(word));

    [Fact]
    public void Every_letter_that_the_normalizer_folds_reads_as_its_folded_form()
    {
        // The scheme has symbols of its own for these four, which hold a hamza.
        const string Kept = "\u0623\u06C0\u06C2\u06D3";
        string[] words = [.. Enumerable.Range(0x620, 0xE0).Select(c => (char)c).Except(Kept)
            .Where(UrduNormalizer.IsUrduLetter).Select(letter => $"\u0628{letter}")
            .Where(word => !UrduNormalizer.IsNormalized(word))];

        Assert.InRange(words.Length, 15, 20);
        Assert.All(words, word => Assert.Equal(Readings(UrduNormalizer.Normalize(word)), Readings(word)));
    }

    [Fact]
    public void What_is_no_word_passes_through_both_ways()
    {
        const string Rest = "_ 25, 2005\u0621 https://a.pk/kitAb किताब 😀\0";

        Assert.Equal("kitAb" + Rest, ToTurf.Transliterate("کتاب" + Rest));
        Assert.Equal("کتاب" + Rest + " hello", ToUrdu.Transliterate("kitAb" + Rest + " hello"));
    }

    [Fact]
    public void Every_reading_of_any_letters_spells_those_letters()
    {
        const string Letters = "ااااآأببتٹثجحخدڑسصعکلمنںوووؤہہۂۃھھءئئیییےےۓ";
        var random = new Random(1);
        for (int round = 0; round < 600; round++)
        {
            string word = new(random.GetItems<char>(Letters, random.Next(1, 7)));

            Assert.All(Readings(word, 4), reading =>
            {
                Assert.True(System.Text.Ascii.IsValid(reading), word);
                Assert.Equal(word, ToUrdu.Transliterate(reading));
            });
        }
    }

    [Fact]
    public void A_word_with_astronomically_many_readings_makes_the_round_trip()
    {
        string word = string.Concat(Enumerable.Repeat("بتکل", 50));

        string[] readings = Readings(word, 3);

        Assert.Equal(3, readings.Length);
        Assert.All(readings, reading => Assert.Equal(word, ToUrdu.Transliterate(reading)));
    }

    [Theory]
    [InlineData("کتاب", "k ɪ t̪ ɑː b", "kitAb")]
    [InlineData("ہڈی", "ɦ ə ɖː iː", "haDDI")]
    [InlineData("کھیل", "kʰ eː l", "kHEl")]
    public void The_trainer_finds_the_reading_that_fits_a_pronunciation(string word, string phones, string expected)
    {
        Transducer fits =
            Transcriptions.Careful.Match(Transcriptions.FromIpa(phones), UrduSpelling.Readings(word).Outputs());

        Assert.Equal(expected, TurfScheme.Format(fits.Best(1)[0].Text));
    }

    [DataFact]
    public void The_words_of_a_corpus_make_the_round_trip()
    {
        string text = string.Join('\n', File.ReadLines(TestData.PathOf("dev/zia-test.txt")).Take(200));

        string turf = ToTurf.Transliterate(text);

        Assert.DoesNotContain('\u0627', turf);
        Assert.Equal(text, ToUrdu.Transliterate(turf));
    }
}
