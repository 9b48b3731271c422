using System.Diagnostics;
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

    public JsonElement Info() => JsonElement.Parse(ToolRun.Of("info", Index, "--json").Succeeds().Output);

    /// <summary>Starts the tool on the index, does something once it is at work, and kills it.</summary>
    public void KillWhileIndexing(Action meanwhile)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [typeof(Tool).Assembly.Location, "index", Index])
        {
            RedirectStandardInput = true,
        };
        using Process running = Process.Start(start);
        try
        {
            // More than a pipe holds, so the writing ends only once the tool is at work.
            running.StandardInput.Write(JsonLines([.. Enumerable.Repeat(("a", "قلم"), 10_000)]));
            running.StandardInput.Flush();
            meanwhile();
        }
        finally
        {
            running.Kill();
            running.WaitForExit();
        }
    }

    public void Dispose() => Files.Dispose();
}
