using System.Net;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using static System.FormattableString;

namespace UrduSegmenter.Cli.Web;

/// <summary>Reads the JSON of a POST, or refuses it with the cause.</summary>
internal static class RequestBody
{
    public static async Task<JsonDocument> ReadAsync(HttpRequest request)
    {
        // Another site's page cannot send this type without the server's consent, which is never given.
        if (!request.HasJsonContentType())
        {
            throw new RefusalException(
                "Send JSON, with the header 'Content-Type: application/json'.", HttpStatusCode.UnsupportedMediaType);
        }

        using var body = await ReadBytesAsync(request);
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

    private static async Task<MemoryStream> ReadBytesAsync(HttpRequest request)
    {
        var stated = request.ContentLength ?? 0;
        var (body, buffer) = (new MemoryStream(stated <= RequestLimits.BodyBytes ? (int)stated : 0), new byte[1 << 14]);
        while (Math.Max(stated, body.Length) <= RequestLimits.BodyBytes)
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
            Invariant($"The body is larger than the limit of {RequestLimits.BodyBytes:N0} bytes. ")
            + "Send the text in pieces.",
            HttpStatusCode.RequestEntityTooLarge);
    }
}
