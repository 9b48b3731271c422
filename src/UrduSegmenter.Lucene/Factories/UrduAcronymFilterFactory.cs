using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Util;
using UrduSegmenter.Lucene.Factories;

namespace UrduSegmenter.Lucene;

/// <summary>Creates <see cref="UrduAcronymFilter"/>. Lucene knows it as <c>urduAcronym</c>.</summary>
public sealed class UrduAcronymFilterFactory : TokenFilterFactory
{
    private readonly UrduTermRules _termRules;

    /// <summary>Creates the factory.</summary>
    /// <param name="args">Optionally <c>termRules</c>, which is V2 by default.</param>
    public UrduAcronymFilterFactory(IDictionary<string, string> args)
        : base(args) => _termRules = FactoryArguments.Finish(args, UrduTermRules.V2);

    /// <inheritdoc/>
    public override TokenStream Create(TokenStream input) => new UrduAcronymFilter(input, _termRules);
}
