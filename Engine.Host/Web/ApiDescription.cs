using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Cascade.Host.Web;

/// <summary>What the OpenAPI document says beyond the routes themselves.</summary>
internal static class ApiDescription
{
    public static void Configure(OpenApiOptions options) => options.AddDocumentTransformer((document, _, _) =>
    {
        document.Info = new() { Title = "Cascade", Version = "1", Description = "Watches, steers and edits a running light show." };
        document.Servers = [];
        document.AddComponent("token", new OpenApiSecurityScheme
        {
            Type = SecuritySchemeType.Http,
            Scheme = "bearer",
            Description = $"Needed when the program was started with {AccessRules.TokenVariable}.",
        });
        document.Security = [new() { [new OpenApiSecuritySchemeReference("token", document)] = [] }, []];
        foreach (OpenApiOperation operation in document.Paths.Values.SelectMany(path => path.Operations!.Values))
        {
            if (operation is { RequestBody: not null, Responses: { } responses })
            {
                responses["413"] = new OpenApiResponse { Description = "Payload Too Large", Content = responses["400"].Content };
                responses["415"] = new OpenApiResponse { Description = "Unsupported Media Type", Content = responses["400"].Content };
            }
        }
        return Task.CompletedTask;
    });
}
