using System.Net;
using System.Text.Json;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Http;

namespace UrduSegmenter.Cli.Web;

/// <summary>Answers one HTTP request with a file of the page, an answer of the API, or a refusal in JSON.</summary>
/// <param name="api">The API.</param>
/// <param name="workload">What gives each job its turn.</param>
/// <param name="isLocal">Whether the server listens on loopback alone.</param>
/// <param name="terminal">Where the server's own faults are reported.</param>
internal sealed class Router(Api api, Workload workload, bool isLocal, Terminal terminal)
{
    private const string InfoPath = "/api/info";

    private readonly Lock _noting = new();

    public async Task AnswerAsync(HttpContext context)
    {
        try
        {
            var job = await RouteAsync(context.Request);
            await workload.RunAsync(job, answer => answer.SendAsync(context), context.RequestAborted);
        }
        catch (Exception error) when (error is OperationCanceledException or ConnectionResetException)
        {
            // The client has left, so there is nobody to tell.
            context.Abort();
        }
        catch (Exception error) when (!context.Response.HasStarted)
        {
            await Explain(error).SendAsync(context);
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

    private static Job Get(HttpRequest request, Func<Answer> answer)
    {
        RequireMethod(request, HttpMethods.Get, HttpMethods.Head);
        return new Job(IsHeavy: false, _ => answer());
    }

    private static async Task<Job> PostAsync(HttpRequest request, Func<JsonElement, Job> route)
    {
        RequireMethod(request, HttpMethods.Post);
        using var body = await RequestBody.ReadAsync(request);
        return route(body.RootElement);
    }

    private async Task<Job> RouteAsync(HttpRequest request)
    {
        // A site that points its own name at loopback could otherwise read the index through a visitor's browser.
        if (isLocal && request.Host.HasValue && !ListenAddress.IsLoopback(request.Host.Host))
        {
            throw new RefusalException(
                "This server answers only to the host names localhost, 127.0.0.1 and [::1].", HttpStatusCode.Forbidden);
        }

        return (request.Path.Value ?? "") switch
        {
            InfoPath => Get(request, () => Answer.Of(api.Info())),
            var path when api.Routes.TryGetValue(path, out var route) => await PostAsync(request, route),
            var path when PageFiles.Find(path) is { } file => Get(request, () => file),
            _ => throw new RefusalException(
                $"Nothing is here. The API is {string.Join(", ", api.Routes.Keys)} and {InfoPath}.",
                HttpStatusCode.NotFound),
        };
    }

    private Answer Explain(Exception error)
    {
        switch (error)
        {
            case RefusalException refusal:
                return Answer.Error(refusal.Status, refusal.Message);
            case BadHttpRequestException badRequest:
                return Answer.Error((HttpStatusCode)badRequest.StatusCode, badRequest.Message);
        }

        var message = error is InputFormatException or IOException
            ? error.Message
            : $"internal error: {error.Message} ({error.GetType().Name})";
        lock (_noting)
        {
            terminal.Note(message);
        }

        return Answer.Error(HttpStatusCode.InternalServerError, message);
    }
}
