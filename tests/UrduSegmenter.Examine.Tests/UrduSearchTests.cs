using Examine;
using Examine.Lucene;
using Examine.Lucene.Indexing;
using Examine.Search;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using Umbraco.Cms.Infrastructure.Examine;
using static UrduSegmenter.Examine.Tests.UmbracoSite;

namespace UrduSegmenter.Examine.Tests;

public sealed class UrduSearchTests(UrduSearchTests.Sites sites) : IClassFixture<UrduSearchTests.Sites>
{
    private const string Glued = "شہرکےلوگ ضرورتمندوں کی مدد کرتے ہیں";
    private const string LongText = "محبت کی کہانی ";

    private static readonly (string, string)[] Pages =
    [
        ("نئے حملے", Glued),
        ("پرانی کتابیں", "محبت کی کہانی اور کتابیں"),
        ("Price list", "The price of COVID-19 tests, and a كتاب from an Arabic keyboard"),
    ];

    // Each of these finds its pages under StandardAnalyzer, and must still find them.
    private static readonly Dictionary<string, (string Ids, Func<IQuery, IQueryExecutor> Build)> Stock = new()
    {
        ["wildcard on a whole inflected word"] = ("2", q => q.Field(Body, "کتابیں".MultipleCharacterWildcard())),
        ["wildcard for one letter"] = ("2", q => q.Field(Body, "کتابی".SingleCharacterWildcard())),
        ["wildcard with an Arabic kaf"] = ("3", q => q.Field(Body, "كتا".MultipleCharacterWildcard())),
        ["native wildcard"] = ("1", q => q.NativeQuery($"{Body}:ضرورتمن*")),
        ["escaped phrase of glued words"] = ("1", q => q.Field(Body, "شہرکےلوگ ضرورتمندوں کی مدد".Escape())),
        ["escaped inflected word"] = ("1", q => q.Field("nodeName", "حملے".Escape())),
        ["fuzzy"] = ("1", q => q.Field(Body, "ضرورتمندون".Fuzzy(0.8f))),
        ["proximity"] = ("2", q => q.Field(Body, "محبت کتابیں".Proximity(3))),
        ["boost"] = ("3", q => q.Field(Body, "price".Boost(3))),
        ["prefix"] = ("2", q => q.ManagedQuery("محبت کہان")),
        ["English prefix after a stop word"] = ("3", q => q.ManagedQuery("this keyb")),
        ["long query"] = ("2", q => q.ManagedQuery(string.Concat(Enumerable.Repeat(LongText, 300)), [Body])),
        ["sortable field"] = ("2", q => q.ManagedQuery("پرانی کتابیں", [SortableTitle])),
        ["alias"] = ("1", q => q.Field(ExamineFieldNames.ItemTypeFieldName, "news-page2")),
        ["id"] = ("2", q => q.Id("2")),
        ["key"] = ("2", q => q.Field("__Key", $"{new Guid(2, 0, 0, new byte[8])}".Proximity(0))),
        ["path"] = ("1 2 3", q => q.Field("__Path", "-1,1050,".MultipleCharacterWildcard())),
        ["url name"] = ("3", q => q.Field("urlName", "page-3".Proximity(0))),
        ["number"] = ("1 2 3", q => q.Field("parentID", 1050)),
        ["dates"] = ("3", q => q.RangeQuery<DateTime>(["createDate"], new DateTime(2024, 1, 3), null)),
        ["exclusion"] = ("1", q => q.Field(Body, "مدد محبت").Not().Field(Body, "کہانی")),
    };

    public static TheoryData<string> StockSearches => [.. Stock.Keys];

    [Theory]
    [MemberData(nameof(StockSearches))]
    public void What_the_standard_analyzer_finds_is_still_found(string name)
    {
        (string ids, Func<IQuery, IQueryExecutor> build) = Stock[name];
        Assert.Equal(ids, Ids(build(sites.Standard.Searcher.CreateQuery(IndexTypes.Content)).Execute()));
        Assert.Equal(ids, Ids(build(sites.Urdu.Searcher.CreateQuery(IndexTypes.Content)).Execute()));
    }

    [Theory]
    [InlineData("لوگ", "1")]
    [InlineData("ضرورت مند", "1")]
    [InlineData("mohabbat", "2")]
    [InlineData("mohabbat کہان", "2")]
    [InlineData("لوگ کہانی", "")]
    [InlineData("\"(", "")]
    public void Search_finds_all_the_words_however_they_are_written(string query, string ids)
    {
        Assert.Equal("", Ids(sites.Standard.Searcher.Search(query)));
        Assert.Equal(ids, Ids(sites.Urdu.Searcher.Search(query)));
    }

    [Theory]
    [InlineData(Body, "kahani", "2")]
    [InlineData(Body, "لوگ", "1")]
    [InlineData($"{Body}_ur-pk", "لوگ", "1")]
    [InlineData(SortableTitle, "hamla", "1")]
    public void Field_and_managed_queries_find_other_spellings(string field, string text, string ids)
    {
        Assert.Equal(ids, Ids(sites.Urdu.Searcher.CreateQuery().Field(field, text).Execute()));
        Assert.Equal(ids, Ids(sites.Urdu.Searcher.CreateQuery().ManagedQuery(text, [field]).Execute()));
    }

    [Fact]
    public void A_sortable_field_sorts_and_values_are_stored_once()
    {
        ISearchResults pages = sites.Urdu.Searcher.CreateQuery().All()
            .OrderByDescending(new SortableField(SortableTitle)).Execute();
        Assert.Equal(["2", "1", "3"], pages.Select(page => page.Id));
        Assert.Equal([Glued], pages.Single(page => page.Id == "1").AllValues[Body]);
    }

    [Fact]
    public void Two_english_words_do_not_meet_by_sound()
    {
        using var site = new UmbracoSite(
            services => services.AddUrduSearch(IndexName), ("One", "tax form"), ("Two", "tax farm"));
        Assert.Equal("2", Ids(site.Searcher.Search("farm")));
        Assert.Equal("1", Ids(site.Searcher.CreateQuery().Field(Body, "tax").Not().Field(Body, "farm").Execute()));
    }

    [Fact]
    public void A_phrase_does_not_wrap_around_the_end_of_a_text() =>
        Assert.Empty(sites.Urdu.Searcher.CreateQuery().Field(Body, "کتابیں محبت".Escape()).Execute());

    [Fact]
    public void A_query_of_thousands_of_different_words_is_no_error() =>
        Assert.Empty(sites.Urdu.Searcher.CreateQuery()
            .ManagedQuery(string.Join(' ', Enumerable.Range(0, 3000).Select(n => $"w{n}")), [Body]).Execute());

    [Fact]
    public void Searches_work_after_a_restart()
    {
        using var site = new UmbracoSite(services => services.AddUrduSearch(IndexName), Pages);
        site.Restart();
        Assert.Equal("2", Ids(site.Searcher.CreateQuery(IndexTypes.Content).Field(Body, "kahani").Execute()));
        Assert.Equal("1", Ids(site.Searcher.CreateQuery().Field("__NodeTypeAlias", "news-page2").Execute()));
        Assert.Equal("1", Ids(site.Searcher.Search("لوگ")));
    }

    [Fact]
    public void Settings_reach_the_analyzer()
    {
        using var site = new UmbracoSite(
            services => services.AddUrduSearch(IndexName, options => options with { Transliterate = false }), Pages);
        Assert.Equal(("", "1"), (Ids(site.Searcher.Search("mohabbat")), Ids(site.Searcher.Search("لوگ"))));
    }

    [Fact]
    public void Other_indexes_and_the_sites_own_value_types_are_left_alone()
    {
        var own = new DelegateFieldValueTypeFactory(field => new RawStringType(field, NullLoggerFactory.Instance));
        using ServiceProvider provider = new ServiceCollection().AddLogging()
            .Configure<LuceneDirectoryIndexOptions>(IndexName, options =>
                options.IndexValueTypesFactory = new Dictionary<string, IFieldValueTypeFactory> { ["own"] = own })
            .AddUrduSearch(IndexName)
            .BuildServiceProvider();
        var options = provider.GetRequiredService<IOptionsMonitor<LuceneDirectoryIndexOptions>>();
        Assert.Same(own, options.Get(IndexName).IndexValueTypesFactory["own"]);
        Assert.Null(options.Get("InternalIndex").IndexValueTypesFactory);
    }

    private static string Ids(ISearchResults results) => string.Join(' ', results.Select(page => page.Id).Order());

    /// <summary>The same pages, indexed with and without the package.</summary>
    public sealed class Sites : IDisposable
    {
        internal UmbracoSite Standard { get; } = new(_ => { }, Pages);

        internal UmbracoSite Urdu { get; } = new(services => services.AddUrduSearch(IndexName), Pages);

        public void Dispose()
        {
            Standard.Dispose();
            Urdu.Dispose();
        }
    }
}
