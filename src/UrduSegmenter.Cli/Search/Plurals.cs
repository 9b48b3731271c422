namespace UrduSegmenter.Cli.Search;

/// <summary>Counts for messages.</summary>
internal static class Plurals
{
    /// <summary>"1 file" or "1,200 files".</summary>
    public static string Of(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";
}
