using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using UrduSegmenter.Cli.Search;
using UrduSegmenter.Cli.Web;

namespace UrduSegmenter.Cli.Tests.Web;

/// <summary>How heavy work is bounded and stopped. benchmarks/serve_load.py measures its time and memory.</summary>
public sealed class WorkloadTests(IndexedServer indexed) : IClassFixture<IndexedServer>
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    [Fact]
    public async Task Heavy_jobs_take_turns_or_are_refused_and_light_ones_pass_them()
    {
        using var workload = new Workload(workers: 1, waiting: 1);
        using var finish = new ManualResetEventSlim();
        var first = await StartBlocked(workload, finish, CancellationToken.None);
        var second = Run(workload, isHeavy: true);

        var refusal = await Assert.ThrowsAsync<RefusalException>(() => Run(workload, isHeavy: true));
        Assert.Equal(HttpStatusCode.ServiceUnavailable, refusal.Status);
        Assert.True(Run(workload, isHeavy: false).IsCompletedSuccessfully);
        Assert.False(second.IsCompleted);

        finish.Set();
        await Task.WhenAll(first, second).WaitAsync(Patience);
    }

    [Fact]
    public async Task A_client_that_leaves_frees_its_place_whether_its_job_waits_or_runs()
    {
        using var workload = new Workload(workers: 1, waiting: 1);
        using var never = new ManualResetEventSlim();
        using var leave = new CancellationTokenSource();
        var running = await StartBlocked(workload, never, leave.Token);
        var waiting = workload.RunAsync(new Job(true, _ => throw new InvalidOperationException()), Ignore, leave.Token);

        await leave.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => running.WaitAsync(Patience));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => waiting.WaitAsync(Patience));
        await Run(workload, isHeavy: true).WaitAsync(Patience);
    }

    [Fact]
    public async Task A_job_does_not_start_if_its_turn_comes_just_as_its_client_leaves()
    {
        using var workload = new Workload(workers: 1, waiting: 1);
        using var finish = new ManualResetEventSlim();
        using var leave = new CancellationTokenSource();
        var running = await StartBlocked(workload, finish, CancellationToken.None);
        var waiting = workload.RunAsync(new Job(true, _ => throw new InvalidOperationException()), Ignore, leave.Token);

        // The last callback is called first, so the core is free before the queue hears of the cancellation.
        using var handOver = leave.Token.Register(() =>
        {
            finish.Set();
            SpinWait.SpinUntil(() => running.IsCompleted, Patience);
        });
        await leave.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => waiting.WaitAsync(Patience));
        await Run(workload, isHeavy: true).WaitAsync(Patience);
    }

    [Theory]
    [InlineData("segment", """{"text":"#"}""", 100_000)]
    [InlineData("translit", """{"text":"#","from":"roman","to":"urdu"}""", 10_000)]
    [InlineData("search", """{"query":"#"}""", 4_096)]
    [InlineData("suggest", """{"text":"#"}""", 4_096)]
    public void One_word_is_light_and_the_longest_text_is_heavy_and_can_be_stopped(string path, string body, int limit)
    {
        using var searcher = new Searcher(indexed.IndexPath);
        var route = new Api(new SegmenterOptions(), searcher).Routes[$"/api/{path}"];
        Job JobFor(int words) =>
            route(JsonElement.Parse(body.Replace("#", string.Join(' ', Enumerable.Repeat("ktab", words)))));

        Assert.False(JobFor(1).IsHeavy);
        Assert.True(JobFor(limit / 5).IsHeavy);
        Assert.ThrowsAny<OperationCanceledException>(() => JobFor(limit / 5).Run(new CancellationToken(true)));
    }

    [Fact]
    public async Task A_full_server_says_when_to_retry_answers_one_word_and_recovers_when_its_clients_leave()
    {
        // A client that does not read keeps its place, since its answer is far larger than a socket's buffers.
        var server = indexed.Server;
        var clients = new List<TcpClient>();
        var heavy = JsonSerializer.Serialize(new { text = new string('a', RequestLimits.SegmentLength) });
        try
        {
            for (var i = 0; i < Workload.DefaultWorkers + Workload.DefaultWaiting; i++)
            {
                clients.Add(await SendWithoutReading(server.Url));
            }

            using var refused = await server.Post("api/segment", heavy);
            Assert.Equal(HttpStatusCode.ServiceUnavailable, refused.StatusCode);
            Assert.Equal(TimeSpan.FromSeconds(1), refused.Headers.RetryAfter.Delta);
            Assert.Contains("busy", (string)(await refused.Content.ReadFromJsonAsync<JsonNode>())["error"]);
            Assert.Equal("کتاب", (string)(await server.Answer("api/segment", new { text = "کتاب" }))["text"]);
        }
        finally
        {
            clients.ForEach(client => client.Dispose());
        }

        using var patience = new CancellationTokenSource(Patience);
        while ((await server.Post("api/segment", heavy)).StatusCode != HttpStatusCode.OK)
        {
            await Task.Delay(20, patience.Token);
        }
    }

    private static async Task<TcpClient> SendWithoutReading(Uri server)
    {
        var text = string.Concat(Enumerable.Repeat("a,", RequestLimits.SegmentLength / 2));
        var body = JsonSerializer.Serialize(new { text });
        var client = new TcpClient(AddressFamily.InterNetwork) { ReceiveBufferSize = 1024 };
        await client.ConnectAsync(IPAddress.Loopback, server.Port);
        await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes(
            "POST /api/segment HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
            + $"Content-Length: {body.Length}\r\n\r\n{body}"));

        var status = new byte["HTTP/1.1 200".Length];
        await client.GetStream().ReadExactlyAsync(status);
        Assert.Equal("HTTP/1.1 200", Encoding.ASCII.GetString(status));
        return client;
    }

    private static Task Ignore(Answer answer) => Task.CompletedTask;

    private static Task Run(Workload workload, bool isHeavy) =>
        workload.RunAsync(new Job(isHeavy, _ => new Answer()), Ignore, CancellationToken.None);

    /// <summary>Starts a heavy job that lasts until it is told to finish, and returns once it runs.</summary>
    private static async Task<Task> StartBlocked(Workload workload, ManualResetEventSlim finish, CancellationToken left)
    {
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var job = new Job(IsHeavy: true, cancellation =>
        {
            started.SetResult();
            finish.Wait(cancellation);
            return new Answer();
        });
        var running = Task.Run(() => workload.RunAsync(job, Ignore, left), CancellationToken.None);
        await started.Task.WaitAsync(Patience, CancellationToken.None);
        return running;
    }
}
