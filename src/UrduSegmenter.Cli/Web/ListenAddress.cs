using System.Net;

namespace UrduSegmenter.Cli.Web;

/// <summary>
/// Reads <c>--urls</c>. Kestrel's own reading takes any unknown host name, even a typo, for every interface.
/// </summary>
internal static class ListenAddress
{
    public const string Default = "http://127.0.0.1:8642";

    public static IPEndPoint[] ParseList(string urls) =>
        urls.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is [_, ..] list
            ? [.. list.Select(Parse)]
            : [Parse(urls)];

    public static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private static IPEndPoint Parse(string url)
    {
        // ASP.NET Core's two ways to write "every interface".
        var plain = url.Replace("://*:", "://0.0.0.0:", StringComparison.Ordinal)
            .Replace("://+:", "://0.0.0.0:", StringComparison.Ordinal);
        if (Uri.TryCreate(plain, UriKind.Absolute, out var uri)
            && uri is { Scheme: "http", PathAndQuery: "/", UserInfo: "" }
            && IPAddress.TryParse(uri.Host == "localhost" ? "127.0.0.1" : uri.Host, out var address))
        {
            return new IPEndPoint(address, uri.Port);
        }

        throw new UsageException(
            $"--urls takes http://, then localhost or an IP address, then a port, as in {Default}; not '{url}'.");
    }
}
