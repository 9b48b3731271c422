using System.Text;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Core;
using Lucene.Net.Analysis.Util;

namespace UrduSegmenter.Lucene.Tests;

public class FactoryTests
{
    [Fact]
    public void The_factories_are_found_by_name_and_rebuild_the_analyzer()
    {
        using Analyzer rebuilt = Analyzer.NewAnonymous((_, reader) =>
        {
            Tokenizer tokenizer = TokenizerFactory.ForName("urdu", Args("termRules", "V1")).Create(reader);
            string[] filters = ["urduStop", "urduNormalization", "urduTransliteration", "urduStem"];
            return new(tokenizer, filters.Aggregate<string, TokenStream>(
                tokenizer, (input, name) =>
                    TokenFilterFactory.ForName(name, Args("luceneMatchVersion", "4.8")).Create(input)));
        });

        Assert.All(RandomText.Text.Take(300),
            text => Analyzed.By(Analyzed.Default, text).AssertSameAs(Analyzed.By(rebuilt, text)));
    }

    [Fact]
    public void Lists_come_through_the_resource_loader()
    {
        var files =
            new Files { ["words.txt"] = "شہرکےلوگ\n", ["a.txt"] = "\uFEFF# mine\r\n\u0643تاب\r\n", ["b.txt"] = "قلم" };
        var tokenizer = new UrduTokenizerFactory(Args("userDictionary", "words.txt"));
        var stop = new UrduStopFilterFactory(Args("words", "a.txt, b.txt"));
        Assert.Throws<InvalidOperationException>(() => tokenizer.Create(new StringReader("")));
        tokenizer.Inform(files);
        stop.Inform(files);
        Assert.Equal(["شہرکیلوگ", "اور"],
            Analyzed.Of(stop.Create(tokenizer.Create(new StringReader("شہرکےلوگ کتاب اور قلم")))).Texts);
    }

    [Fact]
    public void Synonyms_and_Roman_readings_have_factories()
    {
        var synonyms = (UrduSynonymFilterFactory)TokenFilterFactory.ForName("urduSynonym", Args("synonyms", "a.txt"));
        synonyms.Inform(new Files { ["a.txt"] = "گاڑی, کار" });
        Tokenizer words = TokenizerFactory.ForName("urdu", Args("stack", "false")).Create(new StringReader("کار"));
        TokenStream stream = TokenFilterFactory.ForName("urduRomanReading", Args("termRules", "V2"))
            .Create(synonyms.Create(words));
        Assert.Matches("^کار [a-z]+ گاڑی$", string.Join(' ', Analyzed.Of(stream).Texts));
    }

    [Fact]
    public void The_normalization_factory_serves_wildcard_terms()
    {
        var factory = Assert.IsAssignableFrom<IMultiTermAwareComponent>(
            TokenFilterFactory.ForName("urduNormalization", Args("termRules", "V2")));
        var forWildcards = (TokenFilterFactory)factory.GetMultiTermComponent();
        Assert.Equal(
            ["کتا*"], Analyzed.Of(forWildcards.Create(new KeywordTokenizer(new StringReader("\u0643تا*")))).Texts);
    }

    [Theory]
    [InlineData("bogus", "1")]
    [InlineData("termRules", "V99")]
    [InlineData("termRules", "99")]
    public void Unknown_arguments_are_refused(string name, string value)
    {
        Assert.ThrowsAny<ArgumentException>(() => new UrduTokenizerFactory(Args(name, value)));
        Assert.ThrowsAny<ArgumentException>(() => new UrduStopFilterFactory(Args(name, value)));
        Assert.ThrowsAny<ArgumentException>(() => new UrduStemFilterFactory(Args(name, value)));
    }

    private static Dictionary<string, string> Args(string name, string value) => new() { [name] = value };

    private sealed class Files : Dictionary<string, string>, IResourceLoader
    {
        public Stream OpenResource(string resource) => new MemoryStream(Encoding.UTF8.GetBytes(this[resource]));

        public Type FindType(string cname) => throw new NotSupportedException();

        public T NewInstance<T>(string cname) => throw new NotSupportedException();
    }
}
