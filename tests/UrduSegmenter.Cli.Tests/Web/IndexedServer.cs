using System.Text.Json;

namespace UrduSegmenter.Cli.Tests.Web;

/// <summary>A server with a small index, which a class's tests share.</summary>
public sealed class IndexedServer : IDisposable
{
    public const string Markup = "<img src=x><b>&amp;</b>\"'";

    private readonly TempFolder _folder = new();

    public IndexedServer()
    {
        Add("book", "نئی کتاب", "😀 یہ کتاب بہت اچھی ہے");
        Add(Markup, Markup, $"{Markup} بارش ہو رہی ہے");
        Server = new RunningServer("--index", _folder.PathOf("index"));
    }

    internal RunningServer Server { get; }

    public void Add(string id, string title, string text) =>
        ToolRun.WithInput(JsonSerializer.Serialize(new { _id = id, title, text }), "index", _folder.PathOf("index"))
            .Succeeds();

    public void Dispose()
    {
        Server.Dispose();
        _folder.Dispose();
    }
}
