using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Synonym;
using Lucene.Net.Analysis.Util;
using UrduSegmenter.Lucene.Analysis;
using UrduSegmenter.Lucene.Factories;

namespace UrduSegmenter.Lucene;

/// <summary>Creates <see cref="UrduSynonymFilter"/>. Lucene knows it as <c>urduSynonym</c>.</summary>
public sealed class UrduSynonymFilterFactory : TokenFilterFactory, IResourceLoaderAware
{
    private readonly string _files;
    private readonly UrduTermRules _termRules;
    private SynonymMap? _synonyms;

    /// <summary>Creates the factory.</summary>
    /// <param name="args">
    /// <c>synonyms</c>, files in Solr's format, separated by commas; and optionally <c>termRules</c>, V2 by default.
    /// </param>
    public UrduSynonymFilterFactory(IDictionary<string, string> args)
        : base(args)
    {
        _files = Require(args, "synonyms");
        _termRules = FactoryArguments.Finish(args, UrduTermRules.V2);
    }

    /// <inheritdoc/>
    public void Inform(IResourceLoader loader)
    {
        ArgumentNullException.ThrowIfNull(loader);
        _synonyms = SynonymMaps.Parse(
            SplitFileNames(_files).Select(file => (file.Trim(), ReadText(loader, file.Trim()))), Segmenter.Default);
    }

    /// <inheritdoc/>
    public override TokenStream Create(TokenStream input) => _synonyms is null
        ? throw new InvalidOperationException("Call Inform first, to load the synonyms.")
        : new UrduSynonymFilter(input, _synonyms, _termRules);

    private static string ReadText(IResourceLoader loader, string file)
    {
        using var reader = new StreamReader(loader.OpenResource(file));
        return reader.ReadToEnd();
    }
}
