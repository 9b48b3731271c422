using System.Net;

namespace UrduSegmenter.Cli.Web;

/// <summary>A request that is not answered. The client gets the message.</summary>
internal sealed class RefusalException(string message, HttpStatusCode status = HttpStatusCode.BadRequest)
    : Exception(message)
{
    public HttpStatusCode Status { get; } = status;
}
