using UrduSegmenter.Testing;
using UrduSegmenter.Training;
using UrduSegmenter.Training.Hindi;
using UrduSegmenter.Transliteration.Hindi;
using Xunit.Abstractions;

namespace UrduSegmenter.Transliteration.Tests.Hindi;

public class SpellingTests(ITestOutputHelper output)
{
    private static readonly Transliterator ToRoman = Transliterator.Create(Script.Hindi, Script.Roman);
    private static readonly Transliterator ToUrdu = Transliterator.Create(Script.Hindi, Script.Urdu);

    [Theory]
    [InlineData("किताब", "kitab")]
    [InlineData("नाम", "naam")]
    [InlineData("आदमी", "aadmi")]
    [InlineData("समझना", "samajhna")]
    [InlineData("अच्छा", "acchha")]
    [InlineData("लंबा", "lamba")]
    [InlineData("ज्ञान", "gyaan")]
    [InlineData("वह १२ में गए। OK", "vah 12 mein gaye. OK")]
    public void Roman_follows_the_spoken_sounds(string hindi, string roman) =>
        Assert.Equal(roman, ToRoman.Transliterate(hindi));

    [Fact]
    public void Roman_candidates_vary_vowel_length() =>
        Assert.Equal(["kitab", "kitaab"], ToRoman.GetCandidates("किताब", 5).Select(candidate => candidate.Text));

    [Theory]
    [InlineData("किताब", "کتاب")]
    [InlineData("सुबह", "صبح")]
    [InlineData("मज़हब", "مذہب")]
    [InlineData("मालूम", "معلوم")]
    [InlineData("जरूर", "ضرور")]
    [InlineData("वक्त", "وقت")]
    public void The_word_list_chooses_among_letters_that_sound_alike(string hindi, string urdu) =>
        Assert.Equal(urdu, ToUrdu.Transliterate(hindi));

    [Theory]
    [InlineData("गये", "گئے")]
    [InlineData("लिये", "لیے")]
    [InlineData("आओ", "آؤ")]
    [InlineData("नहीं", "نہیں")]
    [InlineData("पत्थर", "پتھر")]
    [InlineData("छाँव", "چھاؤں")]
    [InlineData("सत्य", "ستیہ")]
    [InlineData("शुआ", "شوا")]
    public void The_rules_spell_without_the_word_list(string hindi, string urdu) =>
        Assert.Equal(urdu, UrduDraft.WithoutHints(UrduDraft.Of(hindi)));

    [Theory]
    [InlineData("कि", "کہ")]
    [InlineData("की", "کی")]
    [InlineData("उसके", "اس کے")]
    [InlineData("करेंगे", "کریں گے")]
    [InlineData("जायेगा", "جائے گا")]
    [InlineData("दूँगी", "دوں گی")]
    [InlineData("होंगे", "ہوں گے")]
    [InlineData("आएगा", "آئے گا")]
    [InlineData("दर्द-ए-दिल", "درد\u0650 دل")]
    [InlineData("शाम-ओ-सहर", "شام و سحر")]
    [InlineData("रोगी", "روگی")]
    public void Urdu_spacing_and_custom_are_kept(string hindi, string urdu) =>
        Assert.Equal(urdu, ToUrdu.Transliterate(hindi));

    [Theory]
    [InlineData("आम", "آم", "عام")]
    [InlineData("बच्चा", "بچہ", "بچا")]
    public void Where_two_listed_words_fit_both_lead(string hindi, string one, string other) =>
        Assert.Equivalent(new[] { one, other }, ToUrdu.GetCandidates(hindi, 2).Select(candidate => candidate.Text));

    [Fact]
    public void An_unlisted_word_is_spelled_by_rule() =>
        Assert.Equal("پردھانمنتری", ToUrdu.Transliterate("प्रधानमंत्री"));

    [Fact]
    public void Only_the_punctuation_of_Hindi_becomes_Urdu() => Assert.Equal(
        "کیا\u060C کب\u061F yes, 1,200 http://a.org/?b ہے\u06D4",
        ToUrdu.Transliterate("क्या, कब? yes, १,२०० http://a.org/?b है।"));

    [DataFact("train")]
    public void The_model_beats_the_rules_on_held_out_words()
    {
        ILookup<bool, (string Hindi, string Urdu)> isHeldOut = UrduSpellerTrainer
            .ReadPairs(new TrainingData(TestData.Root, _ => { }))
            .ToLookup(pair => pair.Urdu.Sum(letter => letter) % 5 == 0);
        UrduSpeller speller = UrduSpellerTrainer.Train(isHeldOut[false]);
        ILookup<string, string> words = isHeldOut[true].ToLookup(pair => pair.Hindi, pair => pair.Urdu);

        double model = words.Average(word => word.Contains(speller.Spell(word.Key)[0].Text) ? 1 : 0);
        double rules = words.Average(word => word.Contains(UrduDraft.WithoutHints(UrduDraft.Of(word.Key))) ? 1 : 0);

        output.WriteLine($"{words.Count} words: model {model:P1}, rules {rules:P1}");
        Assert.InRange(model, Math.Max(0.835, rules + 0.1), 1);
    }
}
