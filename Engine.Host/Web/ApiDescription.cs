using Cascade.Host.Web.Http;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Cascade.Host.Web;

/// <summary>What the OpenAPI document says beyond the routes themselves.</summary>
internal static class ApiDescription
{
    public static void Configure(OpenApiOptions options) => options.AddDocumentTransformer((document, _, _) =>
    {
        document.Info = new() { Title = "Cascade", Version = "1", Description = "Watches, controls and edits a running light show." };
        document.Servers = [];
        document.AddComponent("token", new OpenApiSecurityScheme
        {
            Type = SecuritySchemeType.Http,
            Scheme = "bearer",
            Description = $"Needed when the program was started with {AccessRules.TokenVariable}. "
                + $"{AccessRules.ControlTokenVariable} is enough to watch and control the show.",
        });
        document.Security = [new() { [new OpenApiSecuritySchemeReference("token", document)] = [] }, []];
        var operations = from path in document.Paths from each in path.Value.Operations! select (path.Key, each.Key, each.Value);
        foreach (var (path, method, operation) in operations)
        {
            operation.OperationId = IdOf(method, path);
            if (operation is { RequestBody.Required: true, Responses: { } responses })
            {
                responses["413"] = new OpenApiResponse { Description = "Payload Too Large", Content = responses["400"].Content };
                responses["415"] = new OpenApiResponse { Description = "Unsupported Media Type", Content = responses["400"].Content };
            }
        }
        return Task.CompletedTask;
    });

    // Clients are generated from the ids, so they follow from the routes, which never change: getStatus, putFilesByPath.
    private static string IdOf(HttpMethod method, string path)
    {
        string[] words = path.Replace("/api/", "/").Replace("{", "by/").Split(['/', '-', '}'], StringSplitOptions.RemoveEmptyEntries);
        return method.Method.ToLowerInvariant() + string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
    }
}
