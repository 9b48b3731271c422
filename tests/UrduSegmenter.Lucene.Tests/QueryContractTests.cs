using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Core;
using Lucene.Net.Analysis.En;
using Lucene.Net.Analysis.Miscellaneous;
using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Search.PostingsHighlight;
using Lucene.Net.Search.VectorHighlight;
using Lucene.Net.Store;

namespace UrduSegmenter.Lucene.Tests;

/// <summary>What the rest of Lucene expects of a query, under every version of the term rules.</summary>
public class QueryContractTests
{
    private const string Body = TestIndex.Body;

    public static TheoryData<UrduTermRules> Rules => [.. Enum.GetValues<UrduTermRules>()];

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_field_without_positions_takes_words_and_phrases(UrduTermRules rules)
    {
        using var analyzer = new UrduAnalyzer(rules);
        var counted = new FieldType(TextField.TYPE_NOT_STORED) { IndexOptions = IndexOptions.DOCS_AND_FREQS };
        IndexSearcher searcher = TestIndex.Build(analyzer,
        [
            [new Field(Body, "نیا قلم ضرورت مند", counted)],
            [new StringField("tag", "قلم", Field.Store.NO), new StringField("tag", "شہر", Field.Store.NO)],
        ]);
        var parser = new UrduQueryParser(analyzer, Body, "tag") { RequireAllWords = true };

        Assert.Equal([0], Find(searcher, parser.Parse("نیا قلم")));
        Assert.Equal([0], Find(searcher, parser.Parse("\"نیا قلم\" ضرورتمند")));
        Assert.Equal([1], Find(searcher, parser.Parse("شہر قلم")));
    }

    [Theory]
    [InlineData("کتاب", "0")]
    [InlineData("kitab", "0")]
    [InlineData("runs", "0")]
    [InlineData("english:\"running of the dogs\"", "0")]
    [InlineData("english:\"running dogs\"", "")]
    [InlineData("english:RUN*", "0")]
    [InlineData("AB-12", "0")]
    [InlineData("sku:AB*", "0")]
    [InlineData("sku:ab*", "")]
    [InlineData("New York", "1")]
    [InlineData("کتاب dog AB-12", "0")]
    [InlineData("کتاب کی the dog", "0")]
    [InlineData("قلم dog", "")]
    public void Each_field_is_searched_by_its_own_analyzer(string query, string documents)
    {
        using var analyzer = new PerFieldAnalyzerWrapper(Analyzed.V2, new Dictionary<string, Analyzer>
        {
            ["english"] = new EnglishAnalyzer(Analyzed.Version),
            ["sku"] = new KeywordAnalyzer(),
        });
        IndexSearcher searcher = TestIndex.Build(
            analyzer, [Of("نئی کتابیں", "Running of the dogs", "AB-12"), Of("قلم", "cats", "New York")]);
        var parser = new UrduQueryParser(analyzer, Body, "english", "sku") { RequireAllWords = true };

        Assert.Equal(documents, string.Join(' ', Find(searcher, parser.Parse(query))));

        static Document Of(string urdu, string english, string sku) =>
        [
            new TextField(Body, urdu, Field.Store.NO),
            new TextField("english", english, Field.Store.NO),
            new TextField("sku", sku, Field.Store.NO),
        ];
    }

    [Theory]
    [InlineData("قلم^3 شہر", "0 1")]
    [InlineData("قلم شہر^3", "1 0")]
    [InlineData("قلم^0.2 شہر", "1 0")]
    [InlineData("قلم (شہر)^۳", "1 0")]
    [InlineData("قلم \"شہر 2020\"~1^3", "1 0")]
    [InlineData("[2019 TO 2020]", "0 1")]
    [InlineData("body:{۲۰۱۹ TO 2020]", "1")]
    [InlineData("+شہر -[* TO 2019]", "1")]
    public void Boosts_and_ranges_are_read(string query, string ranking) =>
        Assert.Equal(ranking, string.Join(' ', new TestIndex(Analyzed.V2, "قلم 2019", "شہر 2020").Find(query)));

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_query_a_filter_and_a_deletion_take_the_same_documents(UrduTermRules rules)
    {
        // Many words of one sound, many within two edits of each other, and a word that is cut at two places.
        string[] vowels = ["", "ا", "و", "ی", "ہ", "ع"], ends = ["کے نام", "نیا کتابگھر", "کتا بگھر"];
        string[] texts = [.. from k in "کقخ" from a in vowels from r in "رڑ" from b in vowels
            select $"{k}{a}{r}{b} {ends[(k + r + a.Length) % 3]}"];
        using var analyzer = new UrduAnalyzer(rules);
        foreach (string text in (string[])["kar", "kari naam", "\"kara ke naam\"", "کار~2", "کتاب گھر", "نام -kra"])
        {
            using var writer = new IndexWriter(new RAMDirectory(), new IndexWriterConfig(Analyzed.Version, analyzer)
            {
                MaxBufferedDocs = 13,
                MergePolicy = NoMergePolicy.COMPOUND_FILES,
            });
            Array.ForEach(texts, body => writer.AddDocument([new TextField(Body, body, Field.Store.NO)]));
            Query query = new UrduQueryParser(analyzer, Body).Parse(text);
            using DirectoryReader before = writer.GetReader(applyAllDeletes: true);
            int[] found = Find(new(before), query);
            writer.DeleteDocuments(query);
            using DirectoryReader after = writer.GetReader(applyAllDeletes: true);

            Assert.NotEmpty(found);
            Assert.Equal(
                found, Find(new(before), new FilteredQuery(new MatchAllDocsQuery(), new QueryWrapperFilter(query))));
            Assert.Equal((text, texts.Length - found.Length), (text, after.NumDocs));
        }
    }

    [Theory]
    [InlineData("کتاب", "نئی <b>کتابیں</b> لاہور کے لوگ")]
    [InlineData("kitab", "نئی <b>کتابیں</b> لاہور کے لوگ")]
    [InlineData("\"کتاب لاہور\"", "نئی <b>کتابیں</b> <b>لاہور</b> کے لوگ")]
    public void The_postings_highlighter_marks_the_matches(string query, string marked) =>
        Assert.All(Enum.GetValues<UrduTermRules>(), rules =>
    {
        (IndexSearcher searcher, Query parsed) = IndexForHighlighting(rules, query);
        Assert.Equal(
            [marked], new ICUPostingsHighlighter().Highlight(Body, parsed, searcher, searcher.Search(parsed, 1)));
    });

    [Theory]
    [InlineData("کتاب", "کتابیں")]
    [InlineData("\"نئی کتاب\"", "نئی کتابیں")]
    [InlineData("\"کتابوں لاہور\"", "کتابیں لاہور")]
    [InlineData("\"kitabein lahore\"", "کتابیں لاہور")]
    [InlineData("\"لاہور کے لوگ\"", "لاہور لوگ")]
    public void The_vector_highlighter_marks_phrases(string query, string words) =>
        Assert.All(Enum.GetValues<UrduTermRules>(), rules =>
    {
        (IndexSearcher searcher, Query parsed) = IndexForHighlighting(rules, query);
        var highlighter = new FastVectorHighlighter();
        string fragment = highlighter.GetBestFragment(
            highlighter.GetFieldQuery(parsed, searcher.IndexReader), searcher.IndexReader, 0, Body, 100);
        IEnumerable<string> marked = fragment.Split("<b>")[1..].SelectMany(mark => mark.Split("</b>")[0].Split(' '));
        Assert.Equal(words.Split(' '), marked.Except(UrduAnalyzer.DefaultStopWords));
    });

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_cancelled_query_stops_when_it_is_searched(UrduTermRules rules)
    {
        using var source = new CancellationTokenSource();
        var index = new TestIndex(new UrduAnalyzer(rules), "نئی کتاب");
        Query query = new UrduQueryParser(index.QueryAnalyzer, Body).Parse("nayi kitab", source.Token);
        Assert.Equal([0], index.Find(query));

        source.Cancel();
        Assert.Throws<OperationCanceledException>(() => index.Find(query));
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_long_query_transliterates_only_its_first_words(UrduTermRules rules)
    {
        var index = new TestIndex(new UrduAnalyzer(rules), "نئی کتاب", "kitab");
        Assert.Equal([0, 1], index.Find(string.Concat(Enumerable.Repeat("zzz ", 100)) + "kitab").Order());
        Assert.Equal([1], index.Find(string.Concat(Enumerable.Repeat("zzz ", 300)) + "kitab"));
    }

    private static int[] Find(IndexSearcher searcher, Query query) =>
        [.. searcher.Search(query, 1000).ScoreDocs.Select(hit => hit.Doc).Order()];

    private static (IndexSearcher, Query) IndexForHighlighting(UrduTermRules rules, string query)
    {
        var analyzer = new UrduAnalyzer(rules);
        var type = new FieldType(TextField.TYPE_STORED)
        {
            IndexOptions = IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS,
            StoreTermVectors = true,
            StoreTermVectorPositions = true,
            StoreTermVectorOffsets = true,
        };
        IndexSearcher searcher = TestIndex.Build(analyzer, [[new Field(Body, "نئی کتابیں لاہور کے لوگ", type)]]);
        return (searcher, new UrduQueryParser(analyzer, Body).Parse(query));
    }
}
