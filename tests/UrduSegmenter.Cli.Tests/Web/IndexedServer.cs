using System.Text.Json;

namespace UrduSegmenter.Cli.Tests.Web;

/// <summary>A server with a small index, which a class's tests share.</summary>
public sealed class IndexedServer : IDisposable
{
    public const string Markup = "<img src=x><b>&amp;</b>\"'";

    public static readonly string Story = $"قصہ\n{string.Concat(Enumerable.Repeat("وہ گھر آیا۔ ", 40))}قصہ ختم";

    private readonly TempFolder _folder = new();

    public IndexedServer()
    {
        Add("book", "نئی کتاب", "😀 یہ کتاب بہت اچھی ہے");
        Add(Markup, Markup, $"{Markup} بارش ہو رہی ہے");
        Add("story #1&2", "", Story);
        var days = Enumerable.Range(1, 25).Select(day => new { _id = $"day-{day}", text = $"آج موسم اچھا ہے {day}" });
        var lines = string.Join('\n', days.Select(day => JsonSerializer.Serialize(day)));
        ToolRun.WithInput(lines, "index", IndexPath).Succeeds();
        Server = new RunningServer("--index", IndexPath);
    }

    public string IndexPath => _folder.PathOf("index");

    internal RunningServer Server { get; }

    public void Add(string id, string title, string text) =>
        ToolRun.WithInput(JsonSerializer.Serialize(new { _id = id, title, text }), "index", IndexPath).Succeeds();

    public void Dispose()
    {
        Server.Dispose();
        _folder.Dispose();
    }
}
