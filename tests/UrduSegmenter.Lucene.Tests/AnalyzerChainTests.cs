using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Miscellaneous;
using Lucene.Net.Analysis.TokenAttributes;
using Lucene.Net.Analysis.Util;

namespace UrduSegmenter.Lucene.Tests;

/// <summary>The analyzer filters in batches, and must give what the public filters give.</summary>
public class AnalyzerChainTests
{
    private static readonly Dictionary<string, UrduAnalyzerOptions> Settings = new()
    {
        ["defaults"] = new(),
        ["no stems"] = new() { Stem = false },
        ["no transliteration"] = new() { Transliterate = false },
        ["exclusions"] = new() { StemExclusions = ["لڑکیوں", "کتابیں", "mohabbat", "محبت"] },
        ["stop words inside words"] = new()
        {
            StopWords = ["ضرورت", "دل", "بے", "حد", "خوش", "COVID", "یونی", "example"],
        },
        ["user dictionary"] = new() { UserDictionary = Analyzed.Dictionary("دلفریب", "کے لیے اور") },
        ["fmm"] = new() { Segmenter = new(new() { Algorithm = Algorithm.Fmm }) },
    };

    public static TheoryData<string> Names => [.. Settings.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Any_text_gets_the_tokens_of_the_chain(string name) =>
        AssertSameAsChain(Settings[name], RandomText.Text.Take(150));

    [Fact]
    public void So_does_every_word_of_the_model() =>
        AssertSameAsChain(new(),
            Enumerable.Repeat(string.Join('\n', SegmenterModel.Default.ListWords().Select(entry => entry.Word)), 2));

    [Fact]
    public void A_letter_with_its_stop_does_not_pass_for_the_bare_letter() =>
        AssertSameAsChain(new(), ["یو۔ ایس۔ اے۔", "یو ایس اے", "ایس۔ ایم۔"]);

    [Fact]
    public void A_bari_ye_before_a_stray_space_is_normalized()
    {
        using UrduAnalyzer analyzer =
            Analyzed.With(new() { Segmenter = new(new() { IgnoreSpaces = true }), Transliterate = false });

        Assert.Equal("میڈیکل", Analyzed.By(analyzer, "مے ڈیکل کالج").Texts[0]);
    }

    [Fact]
    public void An_excluded_word_is_marked_as_a_keyword_for_later_filters()
    {
        using UrduAnalyzer analyzer =
            Analyzed.With(new() { StemExclusions = ["کتابیں", "covid"], Transliterate = false });
        using TokenStream stream = analyzer.GetTokenStream("body", "کتابیں قلم COVID");
        var keyword = stream.GetAttribute<IKeywordAttribute>();
        var marks = new List<bool>();
        for (stream.Reset(); stream.IncrementToken();)
        {
            marks.Add(keyword.IsKeyword);
        }

        Assert.Equal([true, false, true], marks);
    }

    private static void AssertSameAsChain(UrduAnalyzerOptions options, IEnumerable<string> texts)
    {
        using UrduAnalyzer analyzer = Analyzed.With(options);
        using Analyzer chain = Analyzer.NewAnonymous((_, reader) =>
        {
            var tokenizer = new UrduTokenizer(reader, analyzer.Segmenter);
            TokenStream stream = new UrduNormalizationFilter(new UrduStopFilter(tokenizer, options.StopWords));
            stream = options.Transliterate ? new UrduTransliterationFilter(stream) : stream;
            stream = new SetKeywordMarkerFilter(
                stream, new CharArraySet(Analyzed.Version, options.StemExclusions.ToList(), ignoreCase: false));
            return new(tokenizer, options.Stem ? new UrduStemFilter(stream) : stream);
        });
        foreach (string text in texts)
        {
            Analyzed.By(analyzer, text).AssertSameAs(Analyzed.By(chain, text));
        }
    }
}
