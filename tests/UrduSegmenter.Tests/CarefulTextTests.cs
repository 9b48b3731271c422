using CsCheck;
using UrduSegmenter.Matching;
using UrduSegmenter.Model;
using UrduSegmenter.Morphology;
using UrduSegmenter.Text;
using UrduSegmenter.Training.Segmentation;

namespace UrduSegmenter.Tests;

/// <summary>Text that was typed rightly is not damaged.</summary>
public class CarefulTextTests
{
    public static TheoryData<string[]> Cases => Support.Cases("careful");

    [Theory]
    [MemberData(nameof(Cases))]
    public void Keeps_the_words(string[] row) => Assert.Equal(row[1], Segmenter.Default.Show(row[0]));

    [DataFact("../cases/careful.tsv")]
    public void Every_shared_case_is_right() => Assert.All(
        Support.Rows(TestData.PathOf("../cases/careful.tsv")),
        row => Assert.Equal(row[1], string.Join(' ', Segmenter.Default.Words(row[0]))));

    [Fact]
    public void A_space_between_two_real_words_leaves_at_least_a_part_boundary()
    {
        // Short words are the ones that make other words together.
        Gen<string> word = Gen.OneOfConst([.. SegmenterModel.Default.Trie.ListWords()
            .Where(entry => entry.Node is { IsCertain: true, Word: < 3000 } && entry.Word.Length is 2 or 3)
            .Select(entry => entry.Word)
            .Where(text => Letters.CanStartWord(Letters.Encode(text)[0]))]);

        Seeded.Check(word.Array[2, 6], 5000, words =>
        {
            HashSet<long> starts = [.. Segmenter.Default.Tokenize(string.Join(' ', words))
                .SelectMany(token => token.Parts).Select(part => part.Start)];
            Assert.Superset(words.Select((_, i) => (long)words[..i].Sum(one => one.Length + 1)).ToHashSet(), starts);
        });
    }

    [Fact]
    public void Nearly_every_form_of_a_verb_stays_whole_though_it_was_never_seen()
    {
        string[] forms = [.. LemmaLexicon.Default.AllForms()
            .Where(form => form is { PartOfSpeech: PartOfSpeech.Verb, Attested: false, Tag: not FormTag.Future })
            .Select(form => form.Text)];

        int cut = forms.Count(form => Segmenter.Default.Words(form).Length > 1);

        Assert.InRange(forms.Length, 1000, int.MaxValue);
        Assert.InRange(cut, 0, forms.Length / 50);
    }

    [Fact]
    public void Care_makes_an_omitted_space_dearer()
    {
        int[] costs = [.. Enumerable.Range(0, TypingStyle.MaxCareLevel + 1)
            .Select(level => (TypingStyle.Usual with { CareLevel = (byte)level }).CutCost(Letters.Alef, Gap.None))];

        Assert.Equal(costs.Order().Distinct(), costs);
    }

    [Theory]
    [InlineData("اس سال 2020 میں، 15 لوگ سڑک پرٹرام میں، 3 دن تک 40 میل گئےلیکن 7 لوگ پل تک ہی گئے", true)]
    [InlineData("اس سال 2020 میں، 15 لوگ سڑک پر ٹرام میں، 3 دن تک 40 میل گئے لیکن 7 لوگ پل تک ہی گئے", false)]
    [InlineData("لوگ پل تک پیدل گئے", false)]
    public void A_line_with_many_spaces_that_all_show_is_glued_however_short_its_chunks(string line, bool isGlued)
    {
        var text = new NormalizedText();
        text.Load(line);

        Assert.Equal(isGlued ? TypingStyle.Glued : TypingStyle.Usual, TypingStyle.Of(text) with { Spaces = 0 });
    }

    [Fact]
    public void The_loanword_filter_holds_what_the_phones_spell_and_little_else()
    {
        string table = Path.Combine(TestData.RepoRoot, "lexicons", "segmenter", "training", "english-phones.tsv");

        var filter = LoanwordFilter.Read(
            LoanwordTrainer.Train(File.ReadLines(table), ["plastic P L AE1 S T IH0 K"], ["ٹمبکٹو شہر"]));

        Assert.All(["پلاسٹک", "پلیسٹک", "ٹمبکٹو"], word => Assert.True(filter.MayHold(Letters.Encode(word)), word));
        Assert.All(["پاکستان", "شہر"], word => Assert.False(filter.MayHold(Letters.Encode(word)), word));
        Assert.Throws<InputFormatException>(() => LoanwordFilter.Read("not a filter"u8));
    }
}
