using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Miscellaneous;
using Lucene.Net.Analysis.Util;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Tests.V2;

/// <summary>The analyzer works in batches, and must give what the public filters give.</summary>
public class ChainTests
{
    private static readonly string[] Steps =
        ["urduNormalization", "urduAcronym", "urduNumber", "urduTransliteration", "urduSpelling", "urduLemma",
            "urduRepeat"];

    // Runs of every length cross the end of a batch in the long ones.
    private static readonly List<string> Texts =
    [
        .. RandomText.Text.Take(150),
        "دل",
        "کتاب",
        "5",
        "وہ گیا کےلیے انہوںنے 12ارب 12 لوگ 12 13 سو 1,000 2.5 کے کے پی کے شہرکےلوگ ضرورت مندوں بهارت بہارت ں",
        string.Concat(Enumerable.Repeat("دو لاکھ پانچ سو روپے پی ٹی آئی کے نام ", 200)),
        string.Concat(Enumerable.Repeat("ایم ", 500)),
    ];

    [Fact]
    public void The_factories_are_found_by_name_and_rebuild_the_analyzer()
    {
        using Analyzer chain = Chain((stream, name) => TokenFilterFactory.ForName(name, Args()).Create(stream));

        // The second pass finds the stacks that the first remembered.
        Assert.All(
            Texts.Concat(Texts), text => Analyzed.By(Analyzed.V2, text).AssertSameAs(Analyzed.By(chain, text)));
    }

    [Fact]
    public void Every_word_of_the_model_gets_the_tokens_of_the_chain()
    {
        using Analyzer chain = Chain((stream, name) => TokenFilterFactory.ForName(name, Args()).Create(stream));
        string words = string.Join(
            '\n', SegmenterModel.Default.ListWords().Select(entry => entry.Word).Where((_, i) => i % 5 == 0));
        Analyzed expected = Analyzed.By(chain, words);

        // The first pass fills the table of word ids, and the second takes the fast paths.
        Analyzed.By(Analyzed.V2, words).AssertSameAs(expected);
        Analyzed.By(Analyzed.V2, words).AssertSameAs(expected);
    }

    [Fact]
    public void Excluded_words_are_the_chains_keywords()
    {
        string[] excluded = ["لڑکیوں", "شہر"];
        using UrduAnalyzer analyzer =
            Analyzed.With(Analyzed.V2Options with { StemExclusions = excluded, Transliterate = false });
        using Analyzer chain = Chain((stream, name) => name == "urduTransliteration"
            ? new SetKeywordMarkerFilter(stream, new CharArraySet(Analyzed.Version, excluded, ignoreCase: false))
            : TokenFilterFactory.ForName(name, Args()).Create(stream));
        Assert.All(Texts, text => Analyzed.By(analyzer, text).AssertSameAs(Analyzed.By(chain, text)));
    }

    [Fact]
    public void The_entry_point_without_Lucene_gives_the_analyzers_terms()
    {
        var terms = new SearchTerms(Segmenter.Default);
        Assert.All(Texts, text => Assert.Equal(
            Analyzed.By(Analyzed.V2, text)
                .Terms.Select(t => new SearchTerm(t.Text, t.Position, t.Length, t.Start, t.End)),
            terms.Of(text)));
    }

    [Fact]
    public void A_step_refuses_the_rules_that_lack_it()
    {
        var tokens = new UrduTokenizer(new StringReader(""));
        Assert.Contains(
            "V2", Assert.Throws<ArgumentException>(() => new UrduLemmaFilter(tokens, UrduTermRules.V1)).Message);
        Assert.Contains("UrduLemmaFilter",
            Assert.Throws<ArgumentException>(() => new UrduStemFilter(tokens, UrduTermRules.V2)).Message);
        Assert.Throws<ArgumentException>(() => Analyzed.With(new() { Stack = false }));
    }

    private static Dictionary<string, string> Args() => new() { ["termRules"] = "V2" };

    private static Analyzer Chain(Func<TokenStream, string, TokenStream> addStep) =>
        Analyzer.NewAnonymous((_, reader) =>
    {
        Tokenizer tokenizer = TokenizerFactory.ForName("urdu", Args()).Create(reader);
        return new(tokenizer, Steps.Aggregate<string, TokenStream>(tokenizer, addStep));
    });
}
