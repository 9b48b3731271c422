using CsCheck;
using UrduSegmenter.Morphology;
using UrduSegmenter.Training.Morphology;

namespace UrduSegmenter.Tests.Morphology;

public class LemmaLexiconTests
{
    private static readonly LemmaLexicon Lexicon = LemmaLexicon.Default;

    public static TheoryData<string[]> Cases(string name) =>
        new(Support.Rows(Support.PathOf($"Morphology/{name}.tsv")));

    [Theory]
    [MemberData(nameof(Cases), "lemmas")]
    public void A_form_has_its_lemma(string[] row) =>
        Assert.Equal(UrduNormalizer.Normalize(row[1]), Analyze(row[0]).Lemmas.FirstOrDefault());

    [Theory]
    [MemberData(nameof(Cases), "spellings")]
    public void A_word_has_one_standard_spelling(string[] row) =>
        Assert.Equal(row[0] == row[1] ? null : row[1], Analyze(row[0]).Standard);

    [Theory]
    [MemberData(nameof(Cases), "context")]
    public void The_neighbours_choose_among_lemmas(string[] row)
    {
        string[] words = row[0].Split(' ');
        WordAnalysis[] line = [.. words.Select(word => word == "۔" ? WordAnalysis.Boundary : Analyze(word))];
        int index = int.Parse(row[1], null);

        Assert.True(line[index].IsAmbiguous);
        Assert.Equal(row[2], LemmaChooser.Choose(line, index));
    }

    [Theory]
    [InlineData("کرینگے", "کریں گے")]
    [InlineData("جاؤنگی", "جاؤں گی")]
    [InlineData("دیگا", "دے گا")]
    [InlineData("ھوگا", "ہو گا")]
    [InlineData("کیساتھ", "کے ساتھ")]
    [InlineData("انکی", "ان کی")]
    [InlineData("زندگی", "")]
    public void Solid_futures_and_postpositions_come_in_pieces(string word, string pieces) =>
        Assert.Equal(pieces, string.Join(' ', Analyze(word).Pieces));

    [Theory]
    [InlineData("گهر", "گھر")]
    [InlineData("بهائي", "بھائی")]
    [InlineData("كها", null)]
    [InlineData("شهر", null)]
    public void An_Arabic_heh_is_read_as_the_commoner_word(string word, string? standard) =>
        Assert.Equal(standard, Lexicon.AnalyzeWithArabicHeh(UrduNormalizer.Normalize(word)).Standard);

    [Theory]
    [InlineData("اسکے")]
    [InlineData("کررہے")]
    [InlineData("کیلئے")]
    [InlineData("کیاگیاہے")]
    [InlineData("لاھور")]
    [InlineData("وں")]
    [InlineData("ئے")]
    public void Glued_typos_fragments_and_variants_are_no_forms(string word) => Assert.False(Lexicon.Contains(word));

    [Fact]
    public void A_lemma_gives_its_forms_and_no_strangers()
    {
        Assert.Superset(new HashSet<string> { "ملک", "ملکوں", "ممالک" }, Lexicon.FormsOf("ملک").ToHashSet());
        Assert.DoesNotContain("ملکوں", Lexicon.FormsOf("ملکہ"));
        Assert.DoesNotContain("کے", Lexicon.FormsOf("کرنا"));
        Assert.Contains("سکول", Lexicon.VariantsOf("اسکول"));
        Assert.Empty(Lexicon.FormsOf("book"));
    }

    [Fact]
    public void Every_form_is_found_as_a_plain_dictionary_finds_it()
    {
        WordForm[] all = [.. Lexicon.AllForms()];

        Assert.Contains(all, form => form is { Attested: false, Tag: FormTag.Future });
        Assert.All(all.GroupBy(form => form.Text), forms =>
        {
            WordAnalysis analysis = Lexicon.Analyze(forms.Key);
            Assert.Null(analysis.Standard);
            Assert.Equal(
                forms.Select(form => (form.Lemma, form.PartOfSpeech, form.Tag)).ToHashSet(),
                [.. analysis.Readings.Select(reading => (reading.Lemma, reading.PartOfSpeech, reading.Tag))]);
            Assert.Equal(analysis.Readings.Max(reading => reading.Share), analysis.Readings[0].Share);
        });
    }

    [Fact]
    public void The_model_was_built_from_the_tables_as_they_are()
    {
        var tables = new MorphologyTables(new(MorphologyTrainerTests.ShippedTables, _ => { }));

        Assert.All(tables.Irregular, form =>
            Assert.Contains(form.Lemma, Lexicon.Analyze(form.Text).Readings.Select(reading => reading.Lemma)));
        Assert.All(tables.Spellings, pair => Assert.Contains(pair.Key, Lexicon.VariantsOf(pair.Value)));
    }

    [Fact]
    public void Any_text_is_analyzed_and_a_standard_spelling_is_final() => Seeded.Check(
        Gen.OneOf(Seeded.Text, Gen.Char["اآہھءئیےںوؤسکذز"].Array[0, 6].Select(letters => new string(letters)),
            Gen.Char["ہس"].Array[28, 40].Select(letters => new string(letters))),
        5000,
        text =>
        {
            foreach (WordAnalysis analysis in new[] { Lexicon.Analyze(text), Lexicon.AnalyzeWithArabicHeh(text) })
            {
                Assert.True(analysis.Standard is null || Lexicon.Contains(analysis.Standard), text);
            }
        });

    [Fact]
    public void Words_that_were_met_before_and_unknown_ones_allocate_nothing()
    {
        string[] words = ["کوشش", "کی", "لاھور", "کرینگے", "ژژمبھپ"];
        var cache = new AnalysisCache(Lexicon, idCount: 2);
        var line = new WordAnalysis[words.Length];

        Allocated();
        Assert.Equal(0, Allocated());

        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int i = 0; i < words.Length; i++)
            {
                line[i] = cache.Get(words[i], i < 2 ? i : -1);
            }

            for (int i = 0; i < words.Length; i++)
            {
                LemmaChooser.Choose(line, i);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    private static WordAnalysis Analyze(string word) => Lexicon.Analyze(UrduNormalizer.Normalize(word));
}
