using Cascade.Host.Web.Http;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Cascade.Host.Web;

/// <summary>One of the page's files, which are embedded in the program.</summary>
internal sealed record PageFile(string Name)
{
    private const string Prefix = "page/";

    private string MediaType => Path.GetExtension(Name) switch
    {
        ".html" => "text/html",
        ".css" => "text/css",
        ".svg" => "image/svg+xml",
        _ => "text/javascript",
    };

    public static void MapAll(IEndpointRouteBuilder routes)
    {
        foreach (string resource in typeof(PageFile).Assembly.GetManifestResourceNames())
        {
            if (!resource.StartsWith(Prefix, StringComparison.Ordinal))
                continue;
            var file = new PageFile(resource[Prefix.Length..]);
            // The page holds nothing of the show, and has to load in order to ask for the token.
            // A build on Windows names its folders with backslashes.
            routes.MapGet(file.Name == "index.html" ? "/" : file.Name.Replace('\\', '/'), file.Send)
                .WithMetadata(new RequiredAccess(AccessLevel.None));
        }
    }

    private Task Send(HttpContext context) =>
        Results.Stream(typeof(PageFile).Assembly.GetManifestResourceStream(Prefix + Name)!, $"{MediaType}; charset=utf-8")
            .ExecuteAsync(context);
}
