using Lucene.Net.Analysis;
using Lucene.Net.Analysis.CharFilters;
using Lucene.Net.Analysis.Core;
using Lucene.Net.Analysis.TokenAttributes;

namespace UrduSegmenter.Lucene.Tests;

/// <summary>What Lucene's own test framework asks of every token stream.</summary>
public class TokenStreamContractTests
{
    private static readonly List<string> Texts = RandomText.Text.Take(200);

    public static TheoryData<string> Chains =>
        ["analyzer", "tokenizer", "filters", "filters on whole texts", "V2", "V2 with options", "V2 unstacked"];

    [Theory]
    [MemberData(nameof(Chains))]
    public void Offsets_and_positions_never_go_backwards_and_End_gives_the_length(string chain)
    {
        using Analyzer analyzer = Create(chain);
        foreach (string text in Texts)
        {
            Analyzed analyzed = Analyzed.By(analyzer, text);
            Assert.Equal(text.Length, analyzed.FinalOffset);
            Assert.All(analyzed.Terms, term => Assert.True(
                term is { Position: >= 0, Length: >= 1 } && term.Start <= term.End && term.End <= text.Length, text));
            Assert.All(analyzed.Terms.Zip(analyzed.Terms.Skip(1)),
                pair => Assert.True(pair.First.Start <= pair.Second.Start, text));
        }
    }

    [Theory]
    [MemberData(nameof(Chains))]
    public void Tokens_that_start_or_end_at_one_position_have_one_offset_there(string chain)
    {
        using Analyzer analyzer = Create(chain);
        foreach (string text in Texts.Append("وغیرملکی"))
        {
            List<Term> terms = Analyzed.By(analyzer, text).Terms;
            Assert.All(terms.GroupBy(term => term.Position, term => term.Start), AssertAllEqual);
            Assert.All(terms.GroupBy(term => term.Position + term.Length, term => term.End), AssertAllEqual);

            void AssertAllEqual(IEnumerable<int> offsets) => Assert.True(offsets.Distinct().Count() == 1, text);
        }
    }

    [Theory]
    [MemberData(nameof(Chains))]
    public void No_token_keeps_what_a_consumer_set_on_the_last(string chain)
    {
        using Analyzer analyzer = Create(chain);

        // The stream is reused, and had no payload the first time.
        Assert.NotEmpty(Analyzed.By(analyzer, "کمروں کتاب").Terms);
        using TokenStream stream = analyzer.GetTokenStream("body", "اورلوگ کمروں mohabbat پی ٹی وی دو سو لاھور کتاب");
        IPayloadAttribute payload = stream.AddAttribute<IPayloadAttribute>();
        for (stream.Reset(); stream.IncrementToken(); payload.Payload = new("stale"))
        {
            Assert.Null(payload.Payload);
        }
    }

    [Theory]
    [InlineData("analyzer")]
    [InlineData("V2 with options")]
    public void No_term_is_empty_or_holds_a_gap(string chain)
    {
        using Analyzer analyzer = Create(chain);
        Assert.All(
            Texts.SelectMany(text => Analyzed.By(analyzer, text).Texts), term =>
                Assert.Matches(@"^[^\s\u200C]+$", term));
    }

    [Theory]
    [InlineData("analyzer")]
    [InlineData("V2")]
    public void Cached_tokens_come_back_whole(string chain)
    {
        const string Text = "ضرورتمندوں کی ایک لاکھ کتابیں";
        using Analyzer analyzer = Create(chain);
        Analyzed cached;
        using (TokenStream source = analyzer.GetTokenStream("body", Text))
        {
            source.Reset();
            cached = Analyzed.Of(new CachingTokenFilter(source));
        }

        Assert.Equal(Analyzed.By(analyzer, Text).Terms, cached.Terms);
    }

    [Theory]
    [MemberData(nameof(Chains))]
    public void A_reused_stream_acts_as_a_new_one_even_if_it_was_abandoned(string chain)
    {
        using Analyzer reused = Create(chain);
        foreach ((int index, string text) in Texts.Index())
        {
            using (TokenStream abandoned = reused.GetTokenStream("body", Texts[^(index + 1)]))
            {
                abandoned.Reset();
                for (int read = 0; read < index % 9 && abandoned.IncrementToken();)
                {
                    read++;
                }
            }

            using Analyzer fresh = Create(chain);
            Analyzed.By(reused, text).AssertSameAs(Analyzed.By(fresh, text));
        }
    }

    [Fact]
    public void A_reader_that_gives_one_character_at_a_time_changes_nothing()
    {
        foreach (string text in Texts.Append(string.Concat(Texts).ReplaceLineEndings(" ")))
        {
            Analyzed.Of(Analyzed.Default.GetTokenStream("body", new OneAtATime(text)))
                .AssertSameAs(Analyzed.By(Analyzed.Default, text));
        }
    }

    [Fact]
    public void A_stream_works_again_after_its_reader_failed()
    {
        using var analyzer = new UrduAnalyzer(Analyzed.Version);
        Assert.Throws<IOException>(
            () => Analyzed.Of(analyzer.GetTokenStream("body", new OneAtATime("کتابیں اور\nقلم", failAtEnd: true))));
        Analyzed.By(analyzer, "لڑکوں کی").AssertSameAs(Analyzed.By(Analyzed.Default, "لڑکوں کی"));
    }

    [Fact]
    public void Reading_without_Reset_is_refused_as_by_Lucenes_tokenizers()
    {
        using var analyzer = new UrduAnalyzer(Analyzed.Version);
        Analyzed.By(analyzer, "کتاب");
        using TokenStream stream = analyzer.GetTokenStream("body", "قلم");
        Assert.ThrowsAny<InvalidOperationException>(() => stream.IncrementToken());
    }

    [Fact]
    public void A_char_filter_moves_every_offset_by_what_it_removed()
    {
        const string Markup = "<p>";
        using Analyzer stripping = Analyzer.NewAnonymous(
            (_, reader) => new(new UrduTokenizer(reader)), (_, reader) => new HTMLStripCharFilter(reader));
        foreach (string text in Texts.Where(text => text.Length > 0 && !text.AsSpan().ContainsAny('<', '&')))
        {
            Analyzed filtered = Analyzed.By(stripping, Markup + text);
            Assert.Equal(Markup.Length + text.Length, filtered.FinalOffset);
            Assert.Equal(
                Analyzed.Of(new UrduTokenizer(new StringReader(text))).Terms.Select(
                    term => term with { Start = term.Start + Markup.Length, End = term.End + Markup.Length }),
                filtered.Terms);
        }
    }

    [Theory]
    [InlineData("ب")]
    [InlineData("a")]
    [InlineData("7")]
    [InlineData("a-")]
    [InlineData("\U00010400")]
    [InlineData("\uFDF2")]
    public void A_word_past_Lucenes_length_limit_is_indexed_and_so_are_its_neighbours(string unit)
    {
        string text = $"کتاب {string.Concat(Enumerable.Repeat(unit, 40_000))} قلم";
        Assert.All(Analyzed.By(Analyzed.Default, text).Texts, term => Assert.InRange(term.Length, 1, 300));
        Assert.Equal([0], new TestIndex(text).Find("+کتاب +قلم"));
        Assert.Equal([0], new TestIndex(Analyzed.V2, text).Find("+کتاب +قلم"));
    }

    [Fact]
    public void A_long_identifier_is_found_as_typed()
    {
        string hash = string.Concat(Enumerable.Repeat("0fA9", 100));
        Assert.Equal([0], new TestIndex(hash, "0fa9").Find(hash));
    }

    [Theory]
    [InlineData(UrduTermRules.V1)]
    [InlineData(UrduTermRules.V2)]
    public async Task Eight_threads_share_one_analyzer(UrduTermRules rules)
    {
        using UrduAnalyzer analyzer = new(rules), alone = new(rules);
        using var start = new Barrier(8);
        Analyzed[][] results = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                return Texts.Select(text => Analyzed.By(analyzer, text)).ToArray();
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default)));
        foreach ((int index, string text) in Texts.Index())
        {
            Analyzed expected = Analyzed.By(alone, text);
            Assert.All(results, result => result[index].AssertSameAs(expected));
        }
    }

    [Theory]
    [InlineData(UrduTermRules.V1)]
    [InlineData(UrduTermRules.V2)]
    public void A_warm_analyzer_allocates_nothing_per_token(UrduTermRules rules)
    {
        const string Line = "شہرکےلوگ اور ضرورت مند لڑکوں کی اُردُو کتابیں، 1,000 COVID-19 mohabbat किताब کےلوگ۔\n";
        string many = string.Concat(Enumerable.Repeat(Line, 500));
        using var analyzer = new UrduAnalyzer(rules);
        BytesToAnalyze(many);
        long extra = Enumerable.Range(0, 3).Min(_ => BytesToAnalyze(many) - BytesToAnalyze(Line));
        Assert.True(extra <= 0, $"{extra} bytes");

        long BytesToAnalyze(string text)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            using TokenStream stream = analyzer.GetTokenStream("body", text);
            stream.Reset();
            while (stream.IncrementToken())
            {
            }

            stream.End();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    private static Analyzer Create(string chain) => chain switch
    {
        "analyzer" => new UrduAnalyzer(Analyzed.Version),
        "V2" => new UrduAnalyzer(UrduTermRules.V2),
        "V2 with options" =>
            Analyzed.With(Analyzed.V2Options with { RomanReadings = true, Synonyms = ["شہر, نگر", "خوش حال, امیر"] }),
        "V2 unstacked" => Analyzed.With(Analyzed.V2Options with { Stack = false }),
        "filters" => Analyzer.NewAnonymous((_, reader) =>
        {
            var tokenizer = new UrduTokenizer(reader);
            var normalized = new UrduNormalizationFilter(new UrduStopFilter(tokenizer));
            return new(tokenizer, new UrduStemFilter(new UrduTransliterationFilter(normalized)));
        }),
        "tokenizer" => Analyzer.NewAnonymous((_, reader) => new(new UrduTokenizer(reader))),
        _ => Analyzer.NewAnonymous((_, reader) =>
        {
            var whole = new KeywordTokenizer(reader);
            return new(whole, new UrduStemFilter(
                new UrduTransliterationFilter(new UrduStopFilter(new UrduNormalizationFilter(whole)))));
        }),
    };

    private sealed class OneAtATime(string text, bool failAtEnd = false) : TextReader
    {
        private int _at;

        public override int Read() =>
            _at < text.Length ? text[_at++] : failAtEnd ? throw new IOException("The disk is gone.") : -1;

        public override int Read(char[] buffer, int index, int count) => base.Read(buffer, index, Math.Min(count, 1));
    }
}
