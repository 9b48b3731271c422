using System.CommandLine;

namespace UrduSegmenter.Cli.Search;

/// <summary>The argument that names an index's folder.</summary>
internal sealed class IndexArgument : Argument<string>
{
    public IndexArgument(string description = "A folder that 'urduseg index' made.")
        : base("INDEX") => Description = description;

    public string Read(ParseResult parsed) =>
        CommonOptions.CheckPaths([parsed.GetRequiredValue(this)]) is [string path]
        && !string.IsNullOrWhiteSpace(path) && path != "-"
            ? path
            : throw new UsageException("INDEX must name a folder.");
}
