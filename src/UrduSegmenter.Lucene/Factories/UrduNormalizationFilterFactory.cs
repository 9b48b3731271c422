using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Util;
using UrduSegmenter.Lucene.Factories;

namespace UrduSegmenter.Lucene;

/// <summary>Creates <see cref="UrduNormalizationFilter"/>. Lucene knows it as <c>urduNormalization</c>.</summary>
public sealed class UrduNormalizationFilterFactory : TokenFilterFactory
{
    private readonly UrduTermRules _termRules;

    /// <summary>Creates the factory.</summary>
    /// <param name="args">Optionally <c>termRules</c>.</param>
    public UrduNormalizationFilterFactory(IDictionary<string, string> args)
        : base(args) => _termRules = FactoryArguments.Finish(args);

    /// <inheritdoc/>
    public override TokenStream Create(TokenStream input) => new UrduNormalizationFilter(input, _termRules);
}
