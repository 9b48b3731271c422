using System.Net;
using System.Net.Sockets;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.RateLimiting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace UrduSegmenter.Cli.Web;

/// <summary>Runs Kestrel until Ctrl-C. No other command loads ASP.NET Core.</summary>
internal sealed class Server(IPEndPoint[] addresses, Api api, Terminal terminal)
{
    // Each request in progress may hold a body, and each that waits holds at most a socket's buffer.
    private const int RequestsInProgress = 128;
    private const int RequestsWaiting = 1024;
    private const int SocketBufferBytes = 1 << 16;

    private static readonly TimeSpan ShutdownTimeout = TimeSpan.FromSeconds(2);

    public async Task RunAsync()
    {
        // The empty builder reads no appsettings.json and no ASPNETCORE_ variable, which could move the server off
        // loopback.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = ShutdownTimeout);
        builder.Services.AddRateLimiter(LimitRequests);
        builder.WebHost.UseSockets(sockets => sockets.MaxReadBufferSize = SocketBufferBytes);
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;

            // The router limits the body. Kestrel would close the connection before a client that is still sending
            // had read the reason.
            kestrel.Limits.MaxRequestBodySize = null;
            Array.ForEach(addresses, kestrel.Listen);
        });

        var isLocal = Array.TrueForAll(addresses, address => IPAddress.IsLoopback(address.Address));
        using var workload = new Workload(Workload.DefaultWorkers, Workload.DefaultWaiting);
        ReserveThreads(Workload.DefaultWorkers);
        await using var app = builder.Build();
        app.UseRateLimiter();
        app.Run(new Router(api, workload, isLocal, terminal).AnswerAsync);
        try
        {
            await app.StartAsync(terminal.Cancellation);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            throw new IOException(
                $"cannot listen on {string.Join(" and ", addresses.AsEnumerable())}: "
                + $"{error.GetBaseException().Message.TrimEnd('.')}. Choose another address with --urls.",
                error);
        }

        if (!isLocal)
        {
            terminal.Note("other machines can reach this server, and it asks for no password.");
        }

        terminal.Note($"listening on {string.Join(" and ", app.Urls)} (Ctrl-C stops it)");
        await app.WaitForShutdownAsync(terminal.Cancellation);
    }

    // This limit comes before a body is read. Whether a request is heavy shows only afterwards: see Workload.
    private static void LimitRequests(RateLimiterOptions limiter)
    {
        var limit = new ConcurrencyLimiterOptions { PermitLimit = RequestsInProgress, QueueLimit = RequestsWaiting };
        limiter.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(
            _ => RateLimitPartition.GetConcurrencyLimiter("all", _ => limit));
        limiter.OnRejected = async (rejected, _) =>
            await Answer.Error(HttpStatusCode.ServiceUnavailable, Workload.BusyMessage).SendAsync(rejected.HttpContext);
    }

    // A heavy job blocks a thread of the pool, which is slow to add threads. Light requests would wait for one.
    private static void ReserveThreads(int heavyJobs)
    {
        ThreadPool.GetMinThreads(out var workers, out var ports);
        ThreadPool.SetMinThreads(Math.Max(workers, 2 * Environment.ProcessorCount + heavyJobs), ports);
    }
}
