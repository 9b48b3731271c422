using System.Text.Json;

namespace UrduSegmenter.Cli.Tests.Search;

/// <summary>A folder with room for an index, and short ways to fill and search it.</summary>
internal sealed class SearchFolder : IDisposable
{
    public TempFolder Files { get; } = new();

    public string Index => Files.PathOf("index");

    public static string JsonLines(params (string Id, string Text)[] records) => string.Concat(
        records.Select(record => JsonSerializer.Serialize(new { _id = record.Id, text = record.Text }) + "\n"));

    public ToolRun Add(params (string Id, string Text)[] records) =>
        ToolRun.WithInput(JsonLines(records), "index", Index);

    /// <summary>The ids that a query finds, best first.</summary>
    public string[] Find(string query) =>
    [
        .. ToolRun.Of("search", Index, query, "--format", "trec").Succeeds().Lines
            .Select(line => Uri.UnescapeDataString(line.Split(' ')[2])),
    ];

    public void Dispose() => Files.Dispose();
}
