using Examine;
using Examine.Lucene;
using Examine.Lucene.Indexing;
using Examine.Lucene.Providers;
using Lucene.Net.Search;
using Lucene.Net.Util;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace UrduSegmenter.Lucene.Tests;

/// <summary>The analyzer inside Examine, Umbraco's search layer.</summary>
public sealed class ExamineTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("urduseg-examine");

    [Fact]
    public void Examine_indexes_and_searches_with_the_analyzer()
    {
        IServiceCollection services = new ServiceCollection().AddLogging().AddExamine(_folder).AddExamineLuceneIndex("ExternalIndex");

        // example: docs/lucene.md
        var analyzer = new UrduAnalyzer(LuceneVersion.LUCENE_48);
        services.AddOptions<LuceneDirectoryIndexOptions>("ExternalIndex").PostConfigure<ILoggerFactory>((options, logs) =>
        {
            options.Analyzer = analyzer;
            options.IndexValueTypesFactory = new Dictionary<string, IFieldValueTypeFactory>
            {
                [FieldDefinitionTypes.FullText] = new DelegateFieldValueTypeFactory(field => new UrduText(field, logs, analyzer)),
            };
        });
        // end of example

        using ServiceProvider provider = services.BuildServiceProvider();
        var index = (LuceneIndex)provider.GetRequiredService<IExamineManager>().GetIndex("ExternalIndex");
        using (index.WithThreadingMode(IndexThreadingMode.Synchronous))
        {
            index.IndexItems([Page("1", "شہرکےلوگ ضرورتمندوں کی مدد کرتے ہیں"), Page("2", "محبت کی کہانی")]);
        }

        ISearcher searcher = index.Searcher;
        Assert.Equal(["1"], Ids(searcher.Search("لوگ")));
        Assert.Equal(["2"], Ids(searcher.Search("mohabbat")));
        Assert.Equal(["1"], Ids(searcher.CreateQuery("content").Field("bodyText", "ضرورت مند").Execute()));
        Assert.Equal(["1"], Ids(searcher.CreateQuery().NativeQuery("bodyText:\"شہر کے لوگ\"").Execute()));
        Assert.Equal(["2"], Ids(searcher.CreateQuery().Field(ExamineFieldNames.ItemTypeFieldName, "newsPage").And().Id("2").Execute()));
        Assert.Equal(["1"], Ids(searcher.CreateQuery("content").ManagedQuery("zaroorat mand", ["bodyText"]).Execute()));
        Assert.Equal(["2"], Ids(searcher.CreateQuery("content").Field("bodyText", "kahani").Execute()));
        Assert.Empty(Ids(searcher.Search("لوگ کہانی")));
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private static ValueSet Page(string id, string text) => new(id, "content", "newsPage", new Dictionary<string, object> { ["bodyText"] = text });

    private static string[] Ids(ISearchResults results) => [.. results.Select(result => result.Id)];
}

// example: docs/lucene.md
sealed class UrduText(string field, ILoggerFactory logs, UrduAnalyzer analyzer) : FullTextType(field, logs, analyzer)
{
    public override Query GetQuery(string query) =>
        new UrduQueryParser(analyzer, FieldName) { RequireAllWords = true }.Parse(query);
}
// end of example
