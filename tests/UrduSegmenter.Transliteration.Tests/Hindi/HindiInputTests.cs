using UrduSegmenter.Training.Hindi;
using UrduSegmenter.Transliteration.Hindi;

namespace UrduSegmenter.Transliteration.Tests.Hindi;

public class HindiInputTests
{
    public static TheoryData<Script, string?> Directions { get; } = new()
    {
        { Script.Dhvani, null }, { Script.Dhvani, "dhvani" }, { Script.Roman, null }, { Script.Urdu, null },
    };

    [Theory]
    [InlineData("\u095Bरा", "ज\u093Cरा")]
    [InlineData("बड\u093Cा", "बडा\u093C")]
    [InlineData("क्षमा", "क्\u200Dषमा")]
    [InlineData("आम", "अ\u093Eम")]
    [InlineData("को", "क\u093E\u0947")]
    [InlineData("के", "क\u0947\u0947")]
    public void Ways_of_typing_a_word_read_alike(string word, string variant) =>
        Assert.Equal(Devanagari.Read(word), Devanagari.Read(variant));

    [Theory]
    [MemberData(nameof(Directions))]
    public void Random_text_gets_distinct_ranked_answers(Script to, string? method)
    {
        string alphabet = string.Concat(Enumerable.Range(0x900, 0x80).Select(code => (char)code))
            + "a1 ,.-\u200C\u200D\u0628\uD83D";
        var random = new Random(7);
        for (int round = 0; round < 400; round++)
        {
            string text = "क" + new string(random.GetItems(alphabet.AsSpan(), random.Next(10)));

            IReadOnlyList<Candidate> candidates =
                Transliterator.Create(Script.Hindi, to, method).GetCandidates(text, 3);

            Assert.InRange(candidates.Count, 1, 3);
            Assert.Distinct(candidates.Select(candidate => candidate.Text));
            Assert.Equal(candidates.OrderBy(candidate => candidate.Cost), candidates);
            Assert.All(candidates, candidate => Assert.DoesNotContain(candidate.Text, Sounds.IsConsonant));
        }
    }

    [Theory]
    [InlineData(Script.Dhvani, "s2 ")]
    [InlineData(Script.Roman, "sa")]
    [InlineData(Script.Urdu, "سا")]
    public void A_very_long_word_is_written_whole(Script to, string syllable) => Assert.Equal(
        string.Concat(Enumerable.Repeat(syllable, 20_000)).TrimEnd(),
        Transliterator.Create(Script.Hindi, to)
            .GetCandidates(string.Concat(Enumerable.Repeat("सा", 20_000)), 5)[0].Text);

    [Theory]
    [MemberData(nameof(Directions))]
    public void A_stray_mark_passes_through(Script to, string? method) =>
        Assert.Equal("\u094D", Transliterator.Create(Script.Hindi, to, method).Transliterate("\u094D"));

    [Theory]
    [InlineData("कमल", "k ə m ə l", "कaमaल_")]
    [InlineData("हँसना", "ɦ ə̃ s n ɑː", "हaँस_नआ")]
    [InlineData("सत्य", "s ə t̪ jᵊ", "सaतयa")]
    [InlineData("कमल", "k ɑː m", null)]
    public void The_trainer_reads_dropped_vowels_from_phones(string word, string phones, string? labelled) =>
        Assert.Equal(labelled, InherentVowelTrainer.Label(Devanagari.Read(word), phones));

    [Theory]
    [InlineData("k ə m ə l ɑː", "कaमaलआ")]
    [InlineData("k ə m l ɑː", "कaमलआ")]
    public void The_model_learns_what_its_data_says(string phones, string sounds) =>
        Assert.Equal(sounds, InherentVowelTrainer.Train([["कमला", phones]], _ => { }).Pronounce("कमला"));
}
