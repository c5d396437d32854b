using System.Text.Json;
using Cascade.Core;
using Cascade.Core.Logging;
using Cascade.Core.Reading;
using Cascade.Host.Running;
using Cascade.Host.Web.Http;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;

namespace Cascade.Host.Web;

/// <summary>Every request passes here: it is let in or refused, and whatever goes wrong with it becomes a problem document.</summary>
internal sealed class RequestFilter(RunContext run, AccessRules access)
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /// <summary>What the token of a request that has been let in allows.</summary>
    public static AccessLevel AccessOf(HttpContext context) => (AccessLevel)context.Items[typeof(AccessLevel)]!;

    public async Task Pass(HttpContext context, RequestDelegate next)
    {
        IHeaderDictionary headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        try
        {
            Admit(context);
            PrepareBody(context);
            await run.FirstFrame(context.RequestAborted);
            await next(context);
            if (context.Response is { HasStarted: false, StatusCode: >= 400 and int status })
                throw status == 415 ? NotJson() : new HttpProblemException(status, "/api/openapi.json lists the routes and their methods");
        }
        catch (Exception error) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            HttpProblemException refusal = Explain(error, context);
            Dictionary<string, object?>? more = refusal.Errors is null ? null : new() { ["faults"] = refusal.Errors };
            await Results.Problem(refusal.Message, statusCode: refusal.Status, extensions: more).ExecuteAsync(context);
        }
    }

    private static HttpProblemException TooLarge(HttpContext context) =>
        new(413, $"a body may have {MostBytes(context) >> 20:N0} MiB at most");

    private static long MostBytes(HttpContext context) =>
        context.GetEndpoint()?.Metadata.GetMetadata<BodySizeLimit>()?.MaxRequestBodySize ?? Limits.RequestBytes;

    private static HttpProblemException NotJson() => new(415, "send Content-Type: application/json");

    private static void PrepareBody(HttpContext context)
    {
        if (context.Request.ContentLength > MostBytes(context))
        {
            // Over its limit Kestrel hangs up, and the sender sees no answer. Without one it discards the body for a few seconds first.
            context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = null;
            throw TooLarge(context);
        }
        // JSON is UTF-8 whatever the charset says (RFC 8259), and ASP.NET throws at one that is unknown or in quotes.
        context.Request.ContentType = context.Request.ContentType?.Split(';')[0];
    }

    private void Admit(HttpContext context)
    {
        HttpRequest request = context.Request;
        IList<string> subprotocols = context.WebSockets.IsWebSocketRequest ? context.WebSockets.WebSocketRequestedProtocols : [];
        AccessLevel level = access.LevelOf(request.Headers.Authorization.ToString(), subprotocols);
        // Where no route matches, either token may hear that.
        AccessLevel needed = context.GetEndpoint() is RouteEndpoint route
            ? route.Metadata.GetMetadata<RequiredAccess>()?.Level ?? AccessLevel.Full
            : AccessLevel.Control;
        context.Items[typeof(AccessLevel)] = level;
        if (level == AccessLevel.None && needed > level)
        {
            context.Response.Headers.WWWAuthenticate = "Bearer";
            throw new HttpProblemException(401, $"send the value of {AccessRules.TokenVariable} as 'Authorization: Bearer …'");
        }
        if (needed > level)
            throw new HttpProblemException(403, $"this token cannot edit or test the show; send the value of {AccessRules.TokenVariable}");
        if (!access.AnswersTo(request.Host.Host))
        {
            throw new HttpProblemException(
                403, $"without {AccessRules.TokenVariable} the console answers only to localhost and loopback addresses");
        }
        if (!AccessRules.IsOwnOrigin(request.Headers.Origin.ToString(), request.Host.Value ?? ""))
            throw new HttpProblemException(403, "pages of other sites may not use the console");
    }

    private HttpProblemException Explain(Exception error, HttpContext context)
    {
        switch (error)
        {
            case HttpProblemException refusal:
                return refusal;
            case BadInputException:
                return new(422, error.Message);
            case BadHttpRequestException { StatusCode: 413 }:
                return TooLarge(context);
            case BadHttpRequestException { StatusCode: 415 }:
                return NotJson();
            case BadHttpRequestException { InnerException: JsonException json }:
                return new(400, $"the body is not as expected at {json.Path}; /api/openapi.json lists the members and their types");
            case BadHttpRequestException bad:
                return new(bad.StatusCode, "a JSON body or a query parameter is missing or malformed; /api/openapi.json lists them");
            default:
                run.Log.Warn($"console: a request failed: {Spelling.Printable(error.Message)}", error);
                return new(500, "the request failed; the program's log says why");
        }
    }
}
