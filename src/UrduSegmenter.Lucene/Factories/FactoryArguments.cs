using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Factories;

/// <summary>The arguments that all our factories share.</summary>
internal static class FactoryArguments
{
    /// <summary>Takes <c>termRules</c>, the last argument that a factory knows, and refuses any that remain.</summary>
    public static UrduTermRules Finish(IDictionary<string, string> args, UrduTermRules rules = UrduTermRules.V1)
    {
        if (args.Remove("termRules", out string? version) && !Enum.TryParse(version, ignoreCase: true, out rules))
        {
            throw new ArgumentException($"This release has no term rules {version}.", nameof(args));
        }

        rules.ThrowIfUnknown();
        return args.Count == 0
            ? rules
            : throw new ArgumentException($"Unknown parameters: {string.Join(", ", args.Keys)}", nameof(args));
    }
}
