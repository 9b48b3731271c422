using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Util;
using UrduSegmenter.Lucene.Factories;

namespace UrduSegmenter.Lucene;

/// <summary>Creates <see cref="UrduNumberFilter"/>. Lucene knows it as <c>urduNumber</c>.</summary>
public sealed class UrduNumberFilterFactory : TokenFilterFactory
{
    private readonly UrduTermRules _termRules;

    /// <summary>Creates the factory.</summary>
    /// <param name="args">Optionally <c>termRules</c>, which is V2 by default.</param>
    public UrduNumberFilterFactory(IDictionary<string, string> args)
        : base(args) => _termRules = FactoryArguments.Finish(args, UrduTermRules.V2);

    /// <inheritdoc/>
    public override TokenStream Create(TokenStream input) => new UrduNumberFilter(input, _termRules);
}
