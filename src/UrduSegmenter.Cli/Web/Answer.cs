using System.Net;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;

namespace UrduSegmenter.Cli.Web;

/// <summary>An HTTP response. Its body is kept in pieces, so that a long one needs no large array.</summary>
internal sealed class Answer(string mediaType = "application/json", HttpStatusCode status = HttpStatusCode.OK)
{
    private const string ContentPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private const string RetryAfterSeconds = "1";

    // Urdu stays readable. The answer is never taken for HTML: it says that it is JSON, and forbids sniffing.
    private static readonly JsonSerializerOptions Readable =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly List<byte[]> _pieces = [];

    public static Answer Of(JsonNode json) => new Answer().AppendJson(json).Append("\n");

    public static Answer Error(HttpStatusCode status, string message) =>
        new Answer(status: status).AppendJson(new JsonObject { ["error"] = message }).Append("\n");

    /// <summary>Adds text to the body. It must not end inside a surrogate pair.</summary>
    public Answer Append(ReadOnlySpan<char> text)
    {
        var piece = new byte[Encoding.UTF8.GetByteCount(text)];
        Encoding.UTF8.GetBytes(text, piece);
        _pieces.Add(piece);
        return this;
    }

    public Answer AppendJson(JsonNode json) => Append(json.ToJsonString(Readable));

    public async Task SendAsync(HttpContext context)
    {
        var response = context.Response;
        response.StatusCode = (int)status;
        response.ContentType = $"{mediaType}; charset=utf-8";
        response.ContentLength = _pieces.Sum(piece => piece.Length);
        response.Headers.ContentSecurityPolicy = ContentPolicy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        if (status == HttpStatusCode.ServiceUnavailable)
        {
            response.Headers.RetryAfter = RetryAfterSeconds;
        }

        foreach (var piece in _pieces)
        {
            await response.Body.WriteAsync(piece, context.RequestAborted);
        }
    }
}
