using Examine;
using Examine.Lucene;
using Examine.Lucene.Providers;
using Lucene.Net.Analysis.Standard;
using Microsoft.Extensions.DependencyInjection;
using Umbraco.Cms.Infrastructure.Examine;

namespace UrduSegmenter.Examine.Tests;

/// <summary>An index with the analyzer and field definitions that Umbraco gives its external one.</summary>
internal sealed class UmbracoSite : IDisposable
{
    public const string IndexName = Umbraco.Cms.Core.Constants.UmbracoIndexes.ExternalIndexName;
    public const string Body = "bodyText";
    public const string SortableTitle = "pageTitle";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("urduseg-examine");
    private readonly Action<IServiceCollection> _compose;
    private ServiceProvider _provider;

    /// <param name="compose">Runs before Umbraco's own set-up, as a site's composer may.</param>
    /// <param name="pages">Each page's title and body. Their ids count from 1.</param>
    public UmbracoSite(Action<IServiceCollection> compose, params (string Title, string Body)[] pages)
    {
        _compose = compose;
        _provider = Start();
        Index.IndexingError += (_, error) => Assert.Fail($"{error.Message} {error.Exception}");
        using (Index.WithThreadingMode(IndexThreadingMode.Synchronous))
        {
            Index.IndexItems(pages.Select((page, i) => Page(i + 1, page.Title, page.Body)));
        }
    }

    public ISearcher Searcher => Index.Searcher;

    private LuceneIndex Index => (LuceneIndex)_provider.GetRequiredService<IExamineManager>().GetIndex(IndexName);

    /// <summary>Starts the site again on the same files. Examine then knows only the defined fields.</summary>
    public void Restart()
    {
        _provider.Dispose();
        _provider = Start();
    }

    public void Dispose()
    {
        _provider.Dispose();
        _folder.Delete(recursive: true);
    }

    private static ValueSet Page(int id, string title, string body) => new(
        $"{id}",
        IndexTypes.Content,
        id == 1 ? "news-page2" : "article",
        new Dictionary<string, object>
        {
            [UmbracoExamineFieldNames.NodeNameFieldName] = title,
            [UmbracoExamineFieldNames.NodeKeyFieldName] = new Guid(id, 0, 0, new byte[8]),
            [UmbracoExamineFieldNames.IndexPathFieldName] = $"-1,1050,{id}",
            [UmbracoExamineFieldNames.PublishedFieldName] = "y",
            ["parentID"] = 1050,
            ["sortOrder"] = -id,
            ["createDate"] = new DateTime(2024, 1, id),
            ["urlName"] = $"page-{id}",
            [SortableTitle] = title,
            [Body] = body,
            [$"{Body}_ur-pk"] = body,
        });

    private ServiceProvider Start()
    {
        IServiceCollection services = new ServiceCollection().AddLogging().AddExamine(_folder);
        _compose(services);
        services.AddExamineLuceneIndex(IndexName).Configure<LuceneDirectoryIndexOptions>(IndexName, options =>
        {
            options.Analyzer = new StandardAnalyzer(LuceneInfo.CurrentVersion);
            options.FieldDefinitions = new UmbracoFieldDefinitionCollection();
            options.FieldDefinitions.AddOrUpdate(new(SortableTitle, FieldDefinitionTypes.FullTextSortable));
        });
        return services.BuildServiceProvider();
    }
}
