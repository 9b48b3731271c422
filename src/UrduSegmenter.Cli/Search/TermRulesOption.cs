using System.CommandLine;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Cli.Search;

/// <summary><c>--term-rules</c>, which names a version of the analyzer's rules.</summary>
internal sealed class TermRulesOption : Option<string>
{
    private static readonly UrduTermRules[] Versions = Enum.GetValues<UrduTermRules>();

    public TermRulesOption(string description)
        : base("--term-rules")
    {
        Description = description;
        HelpName = string.Join('|', Versions.Select(NameOf));
    }

    public static UrduTermRules Newest => Versions[^1];

    /// <summary>A version as the command line spells it.</summary>
    public static string NameOf(UrduTermRules rules) => rules.ToString().ToLowerInvariant();

    /// <summary>The version that was named, or null.</summary>
    public UrduTermRules? Read(ParseResult parsed)
    {
        if (parsed.GetValue(this) is not string name)
        {
            return null;
        }

        int index = Array.FindIndex(Versions, rules => NameOf(rules).Equals(name, StringComparison.OrdinalIgnoreCase));
        return index >= 0
            ? Versions[index]
            : throw new UsageException(
                $"{Name} takes one of {string.Join(", ", Versions.Select(NameOf))}, not '{name}'.");
    }
}
