using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Util;
using UrduSegmenter.Lucene.Factories;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>Creates <see cref="UrduStopFilter"/>. Lucene knows it as <c>urduStop</c>.</summary>
public sealed class UrduStopFilterFactory : TokenFilterFactory, IResourceLoaderAware
{
    private readonly string? _files;
    private WordSet? _stopWords;

    /// <summary>Creates the factory.</summary>
    /// <param name="args">
    /// Optionally <c>words</c>, files with a word a line, separated by commas; and <c>termRules</c>.
    /// </param>
    public UrduStopFilterFactory(IDictionary<string, string> args)
        : base(args)
    {
        _files = Get(args, "words");
        FactoryArguments.Finish(args);
        _stopWords = _files is null ? UrduStopFilter.SetOf(null) : null;
    }

    /// <inheritdoc/>
    public void Inform(IResourceLoader loader) =>
        _stopWords ??= UrduStopFilter.SetOf(SplitFileNames(_files).SelectMany(file => GetLines(loader, file.Trim())));

    /// <inheritdoc/>
    public override TokenStream Create(TokenStream input) =>
        new UrduStopFilter(
            input, _stopWords ?? throw new InvalidOperationException("Call Inform first, to load the stop words."));
}
