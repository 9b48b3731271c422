using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Util;
using UrduSegmenter.Lucene.Factories;

namespace UrduSegmenter.Lucene;

/// <summary>Creates <see cref="UrduTransliterationFilter"/>. Lucene knows it as <c>urduTransliteration</c>.</summary>
public sealed class UrduTransliterationFilterFactory : TokenFilterFactory
{
    private readonly UrduTermRules _termRules;

    /// <summary>Creates the factory.</summary>
    /// <param name="args">Optionally <c>termRules</c>.</param>
    public UrduTransliterationFilterFactory(IDictionary<string, string> args)
        : base(args) => _termRules = FactoryArguments.Finish(args);

    /// <inheritdoc/>
    public override TokenStream Create(TokenStream input) => new UrduTransliterationFilter(input, _termRules);
}
