using Examine;
using Examine.Lucene;
using Examine.Lucene.Analyzers;
using Examine.Lucene.Indexing;
using Lucene.Net.Analysis;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Examine;

/// <summary>Sets up Urdu search in Examine, and so in Umbraco.</summary>
public static class UrduSearchExtensions
{
    /// <summary>
    /// Makes an index's full-text fields find Urdu however it was spaced, spelled or romanized, beside what the index's
    /// own analyzer finds. Rebuild the index afterwards.
    /// </summary>
    /// <param name="services">The application's services. The index may be added before or after this call.</param>
    /// <param name="indexName">The index's name, such as Umbraco's "ExternalIndex".</param>
    /// <param name="configure">
    /// Changes the analyzer's settings, as in <c>options => options with { Transliterate = false }</c>. They start with
    /// <see cref="UrduTermRules.V2"/>, in this release and every later one.
    /// </param>
    /// <returns>The services, for further calls.</returns>
    public static IServiceCollection AddUrduSearch(
        this IServiceCollection services,
        string indexName,
        Func<UrduAnalyzerOptions, UrduAnalyzerOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentException.ThrowIfNullOrEmpty(indexName);
        var settings = new UrduAnalyzerOptions { TermRules = UrduTermRules.V2 };
        var urdu = new UrduAnalyzer(LuceneInfo.CurrentVersion, configure?.Invoke(settings) ?? settings);

        // After every Configure call, since Umbraco's own sets the analyzer.
        services.AddOptions<LuceneDirectoryIndexOptions>(indexName)
            .PostConfigure<ILoggerFactory>((options, logs) => Apply(options, urdu, logs));
        return services;
    }

    private static void Apply(LuceneDirectoryIndexOptions options, UrduAnalyzer urdu, ILoggerFactory logs)
    {
        Analyzer own = (options.Analyzer as ContentAnalyzer)?.Own ?? options.Analyzer
            ?? new CultureInvariantStandardAnalyzer();
        DelegateFieldValueTypeFactory FullText(bool sortable) => new(field => ContentAnalyzer.IsSystemField(field)
            ? new FullTextType(field, logs, own, sortable)
            : new UrduFullTextType(field, logs, urdu, own, sortable));

        options.Analyzer = new ContentAnalyzer(urdu, own);
        options.IndexValueTypesFactory = new Dictionary<string, IFieldValueTypeFactory>(
            options.IndexValueTypesFactory ?? new Dictionary<string, IFieldValueTypeFactory>(),
            StringComparer.OrdinalIgnoreCase)
        {
            [FieldDefinitionTypes.FullText] = FullText(sortable: false),
            [FieldDefinitionTypes.FullTextSortable] = FullText(sortable: true),
        };
    }
}
