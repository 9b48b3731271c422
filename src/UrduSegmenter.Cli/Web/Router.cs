using System.Net;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Http;
using static System.FormattableString;

namespace UrduSegmenter.Cli.Web;

/// <summary>Answers one HTTP request with a file of the page, an answer of the API, or a refusal in JSON.</summary>
/// <param name="api">The API.</param>
/// <param name="isLocal">Whether the server listens on loopback alone.</param>
/// <param name="terminal">Where the server's own faults are reported.</param>
internal sealed class Router(Api api, bool isLocal, Terminal terminal)
{
    private const string ContentPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    // Urdu stays readable. The answer is never taken for HTML: it says that it is JSON, and forbids sniffing.
    private static readonly JsonSerializerOptions Readable =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly Lock _noting = new();

    public async Task AnswerAsync(HttpContext context)
    {
        Answer answer;
        try
        {
            answer = await RouteAsync(context.Request);
        }
        catch (RefusalException refusal)
        {
            answer = Error(refusal.Status, refusal.Message);
        }
        catch (BadHttpRequestException error)
        {
            answer = Error((HttpStatusCode)error.StatusCode, error.Message);
        }
        catch (Exception error) when (error is not (OperationCanceledException or ConnectionResetException))
        {
            var message = error is InputFormatException or IOException
                ? error.Message
                : $"internal error: {error.Message} ({error.GetType().Name})";
            answer = Error(HttpStatusCode.InternalServerError, message);
            lock (_noting)
            {
                terminal.Note(message);
            }
        }

        var (response, body) = (context.Response, Encoding.UTF8.GetBytes(answer.Body));
        response.StatusCode = (int)answer.Status;
        response.ContentType = $"{answer.MediaType}; charset=utf-8";
        response.ContentLength = body.Length;
        response.Headers.ContentSecurityPolicy = ContentPolicy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        await response.Body.WriteAsync(body, context.RequestAborted);
    }

    private async Task<Answer> RouteAsync(HttpRequest request)
    {
        // A site that points its own name at loopback could otherwise read the index through a visitor's browser.
        if (isLocal && request.Host.HasValue && !ListenAddress.IsLoopback(request.Host.Host))
        {
            throw new RefusalException(
                "This server answers only to the host names localhost, 127.0.0.1 and [::1].", HttpStatusCode.Forbidden);
        }

        return request.Path.Value switch
        {
            "/" => Get(request, () => new Answer("text/html", PageFiles.Read("index.html"))),
            "/page.js" => Get(request, () => new Answer("text/javascript", PageFiles.Read("page.js"))),
            "/style.css" => Get(request, () => new Answer("text/css", PageFiles.Read("style.css"))),
            "/api/info" => Get(request, () => Json(api.Info())),
            "/api/segment" => await PostAsync(request, api.Segment),
            "/api/translit" => await PostAsync(request, Api.Transliterate),
            "/api/search" => await PostAsync(request, api.Search),
            _ => throw new RefusalException(
                "Nothing is here. The API is /api/segment, /api/translit, /api/search and /api/info.",
                HttpStatusCode.NotFound),
        };
    }

    private static Answer Get(HttpRequest request, Func<Answer> answer)
    {
        RequireMethod(request, HttpMethods.Get, HttpMethods.Head);
        return answer();
    }

    private static async Task<Answer> PostAsync(HttpRequest request, Func<JsonElement, JsonNode> answer)
    {
        RequireMethod(request, HttpMethods.Post);

        // Another site's page cannot send this type without the server's consent, which is never given.
        if (!request.HasJsonContentType())
        {
            throw new RefusalException(
                "Send JSON, with the header 'Content-Type: application/json'.", HttpStatusCode.UnsupportedMediaType);
        }

        using var body = await ReadBodyAsync(request);
        using var document = Parse(body);
        return Json(answer(document.RootElement));
    }

    private static async Task<MemoryStream> ReadBodyAsync(HttpRequest request)
    {
        var (body, buffer) = (new MemoryStream(), new byte[1 << 14]);
        while (Math.Max(request.ContentLength ?? 0, body.Length) <= Api.MaxBodyBytes)
        {
            var count = await request.Body.ReadAsync(buffer, request.HttpContext.RequestAborted);
            if (count == 0)
            {
                body.Position = 0;
                return body;
            }

            body.Write(buffer, 0, count);
        }

        throw new RefusalException(
            Invariant($"The body is larger than the limit of {Api.MaxBodyBytes:N0} bytes. Send the text in pieces."),
            HttpStatusCode.RequestEntityTooLarge);
    }

    private static JsonDocument Parse(MemoryStream body)
    {
        try
        {
            return JsonDocument.Parse(body);
        }
        catch (JsonException error)
        {
            var place = Invariant($"line {error.LineNumber + 1}, byte {error.BytePositionInLine + 1}");
            throw new RefusalException($"The body is not valid JSON in UTF-8: see {place}.");
        }
    }

    private static void RequireMethod(HttpRequest request, params string[] methods)
    {
        if (!methods.Contains(request.Method))
        {
            request.HttpContext.Response.Headers.Allow = string.Join(", ", methods);
            throw new RefusalException($"{request.Path} takes {methods[0]}.", HttpStatusCode.MethodNotAllowed);
        }
    }

    private static Answer Json(JsonNode json) => new("application/json", json.ToJsonString(Readable) + "\n");

    private static Answer Error(HttpStatusCode status, string message) =>
        Json(new JsonObject { ["error"] = message }) with { Status = status };

    private sealed record Answer(string MediaType, string Body, HttpStatusCode Status = HttpStatusCode.OK);
}
