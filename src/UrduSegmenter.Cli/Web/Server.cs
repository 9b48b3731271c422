using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace UrduSegmenter.Cli.Web;

/// <summary>
/// Runs Kestrel until Ctrl-C. ASP.NET Core is named only here and in <see cref="Router"/>, so no other command loads
/// it.
/// </summary>
internal sealed class Server(IPEndPoint[] addresses, Api api, Terminal terminal)
{
    private static readonly TimeSpan ShutdownTimeout = TimeSpan.FromSeconds(2);

    public async Task RunAsync()
    {
        // The empty builder reads no appsettings.json and no ASPNETCORE_ variable, which could move the server off
        // loopback.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = ShutdownTimeout);
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;

            // The router limits the body. Kestrel would close the connection before a client that is still sending
            // had read the reason.
            kestrel.Limits.MaxRequestBodySize = null;
            Array.ForEach(addresses, kestrel.Listen);
        });

        var isLocal = Array.TrueForAll(addresses, address => IPAddress.IsLoopback(address.Address));
        await using var app = builder.Build();
        app.Run(new Router(api, isLocal, terminal).AnswerAsync);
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
}
