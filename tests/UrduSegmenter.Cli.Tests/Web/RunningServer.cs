using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace UrduSegmenter.Cli.Tests.Web;

/// <summary><c>urduseg serve</c> in this process, on a free port.</summary>
internal sealed partial class RunningServer : IDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private readonly Notes _notes = new();
    private readonly Task<int> _run;

    public RunningServer(params string[] args)
    {
        _run = Task.Factory.StartNew(
            () =>
            {
                using var terminal = new Terminal(Stream.Null, Stream.Null, _notes, cancellation: _stop.Token);
                return Tool.Run(["serve", "--urls", "http://127.0.0.1:0", .. args], terminal);
            },
            TaskCreationOptions.LongRunning);
        Task.WaitAny([_notes.Url.Task, _run], TimeSpan.FromMinutes(2));
        Assert.True(_notes.Url.Task.IsCompleted, $"The server did not start: {_notes}");
        Url = _notes.Url.Task.Result;
        Client = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = Url };
    }

    public Uri Url { get; }

    public HttpClient Client { get; }

    /// <summary>Posts a request that must succeed.</summary>
    public async Task<JsonNode> Answer(string path, object request)
    {
        using var response = await Post(path, JsonSerializer.Serialize(request));
        var body = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == HttpStatusCode.OK, body);
        return JsonNode.Parse(body);
    }

    public Task<HttpResponseMessage> Post(string path, string body) =>
        Client.PostAsync(path, new StringContent(body, Encoding.UTF8, "application/json"));

    public void Dispose()
    {
        Client.Dispose();
        _stop.Cancel();
        Assert.Equal(0, _run.Result);
        Assert.DoesNotContain("internal error", _notes.ToString(), StringComparison.Ordinal);
        _stop.Dispose();
    }

    [GeneratedRegex(@"listening on (\S+)")]
    private static partial Regex Listening();

    private sealed class Notes : StringWriter
    {
        public TaskCompletionSource<Uri> Url { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override void WriteLine(string value)
        {
            base.WriteLine(value);
            if (Listening().Match(value) is { Success: true } match)
            {
                Url.SetResult(new Uri(match.Groups[1].Value));
            }
        }
    }
}
