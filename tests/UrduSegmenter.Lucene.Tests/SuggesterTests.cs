using CsCheck;
using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.Store;
using Lucene.Net.Util;
using UrduSegmenter.Lucene.Suggest;

namespace UrduSegmenter.Lucene.Tests;

public sealed class SuggesterTests : IDisposable
{
    private static readonly string[] Documents =
    [
        "پاکستان کی حکومت نے اعلان کیا",
        "پاکستان میں بارش",
        "پاکستانی عوام اور حکومت",
        "ضرورت مند لوگوں کی صحت",
        "سخت سردی",
        "سخت گرمی",
        "سخت محنت",
        "نئے حملے اور نئی کتابیں",
        "عمران خان",
        "خبر آئی",
        "خبر ملی",
        "پاکستانمیں",
        "Government report",
    ];

    private readonly RAMDirectory _directory = new();
    private readonly Stack<IDisposable> _opened = [];

    public static TheoryData<UrduTermRules> Rules => [.. Enum.GetValues<UrduTermRules>()];

    public void Dispose()
    {
        _opened.ToList().ForEach(opened => opened.Dispose());
        _directory.Dispose();
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_slip_is_corrected(UrduTermRules rules)
    {
        UrduSuggester suggester = Open(rules);
        (string Typed, string Meant)[] slips =
        [
            ("ہکومط", "حکومت"),
            ("زرورت", "ضرورت"),
            ("پاکسان", "پاکستان"),
            ("پاکتسان", "پاکستان"),
            ("بارشش", "بارش"),
            ("حكومط", "حکومت"),
            ("goverment", "government"),
            ("hakoomat", "حکومت"),
            ("pakistsn", "پاکستان"),
            ("बारिश", "بارش"),
        ];
        Assert.All(slips, slip => Assert.Equal([slip.Meant], suggester.Correct(slip.Typed, 1)));
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_letter_with_the_same_sound_beats_a_commoner_word_one_letter_away(UrduTermRules rules) =>
        Assert.Equal(["صحت"], Open(rules).Correct("سحت", 1));

    [Theory]
    [MemberData(nameof(Rules))]
    public void Right_words_and_words_like_nothing_get_no_correction(UrduTermRules rules)
    {
        UrduSuggester suggester = Open(rules);
        string[] texts = ["حکومت", "پاکستان کی حکومت", "نئی کتاب", "ٹیلیفون", "", " ", "2024", "\ud800"];
        Assert.All(texts, text => Assert.Empty(suggester.Correct(text, 5)));
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void Syntax_stays_and_only_plain_words_are_corrected(UrduTermRules rules) => Assert.Equal(
        ["+\"حکومت نے\" AND (بارش OR حکومط*) -حکومط"],
        Open(rules).Correct("+\"حکومط نے\" AND (بارس OR حکومط*) -حکومط", 1));

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_word_is_completed_from_any_script_with_the_commonest_first(UrduTermRules rules)
    {
        UrduSuggester suggester = Open(rules);
        string[] starts = ["پاکس", "پاکص", "pakis", "पाकिस"];
        Assert.All(starts, start => Assert.Equal(["پاکستان", "پاکستانی"], suggester.Suggest(start, 2)));
        Assert.Equal(["government"], suggester.Suggest("Gov", 1));
        Assert.Empty(suggester.Suggest("ٹیلیف", 5));
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void Completions_are_real_words_and_compounds_keep_their_space(UrduTermRules rules)
    {
        UrduSuggester suggester = Open(rules);
        Assert.Contains("حملے", suggester.Suggest("حمل", 10));
        Assert.DoesNotContain("حملا", suggester.Suggest("حمل", 10));
        Assert.DoesNotContain("پاکستانمیں", suggester.Suggest("پاکس", 10));
        Assert.Contains("ضرورت مند", suggester.Suggest("ضرور", 10));
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void The_word_before_decides_between_completions(UrduTermRules rules)
    {
        UrduSuggester suggester = Open(rules);
        Assert.Equal(["خبر"], suggester.Suggest("خ", 1));
        Assert.Equal(["عمران خان"], suggester.Suggest("عمران خ", 1));
        Assert.Equal(["عمران خان"], suggester.Suggest("imran kh", 1));
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void The_words_of_a_deleted_document_are_not_suggested(UrduTermRules rules)
    {
        UrduSuggester suggester = Open(rules, deleted: Documents[1]);
        Assert.DoesNotContain("بارش", suggester.Suggest("بار", 10).Concat(suggester.Correct("بارس", 10)));
        Assert.Equal(["پاکستان"], suggester.Correct("پاکسطان", 1));
    }

    [Fact]
    public void A_field_without_positions_or_without_words_is_no_error()
    {
        Assert.Equal(["عمران خان"], Open(UrduTermRules.V1, IndexOptions.DOCS_ONLY).Suggest("عمران خ", 1));
        Assert.Empty(Open(UrduTermRules.V1, field: "other").Suggest("kitab", 5));
    }

    [Fact]
    public void Bad_arguments_and_cancellation_throw()
    {
        UrduSuggester suggester = Open(UrduTermRules.V1);
        Assert.ThrowsAny<ArgumentException>(() => suggester.Suggest(new('a', UrduQueryParser.MaxQueryLength + 1), 1));
        Assert.ThrowsAny<ArgumentException>(() => suggester.Correct("kitab", 0));
        Assert.Throws<OperationCanceledException>(() => suggester.Suggest("kitab", 1, new(canceled: true)));
    }

    [Fact]
    public void The_finder_agrees_with_a_full_table_for_each_word()
    {
        Gen<string> word = Gen.String[Gen.Char["سصشتطا"], 1, 6];
        Gen.Select(word.Array[0, 60], word, Gen.Int[0, 20], Gen.Bool).Sample(
            (list, typed, budget, asPrefix) =>
            {
                string[] words = [.. list.Distinct().Order(StringComparer.Ordinal)];
                var expected = words
                    .Select((meant, index) => (index, Cost: Enumerable.Range(0, meant.Length + 1)
                        .Where(length => asPrefix || length == meant.Length)
                        .Min(length => Distance(typed, meant[..length]))))
                    .Where(found => found.Cost <= budget);
                Assert.Equal(expected, new WordFinder(words).Find(typed, budget, asPrefix));
            },
            seed: "0000000000001",
            iter: 300,
            threads: 1);
    }

    private static float Distance(string typed, string meant)
    {
        var costs = new float[typed.Length + 1, meant.Length + 1];
        for (int t = 0; t <= typed.Length; t++)
        {
            for (int m = t == 0 ? 1 : 0; m <= meant.Length; m++)
            {
                bool isSwap = t > 1 && m > 1 && typed[t - 1] == meant[m - 2] && typed[t - 2] == meant[m - 1];
                costs[t, m] = new[]
                {
                    t > 0 ? costs[t - 1, m] + TypoCosts.StrayLetter : float.MaxValue,
                    m > 0 ? costs[t, m - 1] + TypoCosts.Omission : float.MaxValue,
                    t > 0 && m > 0
                        ? costs[t - 1, m - 1] + TypoCosts.OfSubstitution(typed[t - 1], meant[m - 1])
                        : float.MaxValue,
                    isSwap ? costs[t - 2, m - 2] + TypoCosts.Transposition : float.MaxValue,
                }.Min();
            }
        }

        return costs[typed.Length, meant.Length];
    }

    private UrduSuggester Open(
        UrduTermRules rules,
        IndexOptions detail = IndexOptions.DOCS_AND_FREQS_AND_POSITIONS,
        string field = "body",
        string deleted = "")
    {
        var analyzer = new UrduAnalyzer(LuceneVersion.LUCENE_48, new UrduAnalyzerOptions { TermRules = rules });
        using var writer = new IndexWriter(_directory, new IndexWriterConfig(LuceneVersion.LUCENE_48, analyzer));
        var type = new FieldType(TextField.TYPE_NOT_STORED) { IndexOptions = detail };
        foreach (string text in Documents)
        {
            writer.AddDocument([new Field("body", text, type), new StringField("id", text, Field.Store.NO)]);
        }

        writer.DeleteDocuments(new global::Lucene.Net.Index.Term("id", deleted));
        DirectoryReader reader = writer.GetReader(applyAllDeletes: true);
        _opened.Push(analyzer);
        _opened.Push(reader);
        return new(analyzer, reader, field);
    }
}
