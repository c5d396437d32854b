using Cascade.Core;
using Cascade.Core.Threading;
using Cascade.Host.Web.Http;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Cascade.Host.Web.Files;

/// <summary>The routes of the show's images, sequences, music, layouts, palettes and fonts.</summary>
internal sealed class FileRoutes(AssetFiles files)
{
    private const string Bytes = "application/octet-stream";

    public void Map(RouteGroupBuilder api)
    {
        api.MapGet("/files", files.List).WithSummary("The files in the show's folder that a show can use.");
        api.MapGet("/files/{**path}", (string path) => TypedResults.Stream(files.Open(path), Bytes, enableRangeProcessing: true))
            .Produces<Stream>(contentType: Bytes).ProducesProblem(404).WithSummary("One of those files.");
        api.MapPut("/files/{**path}", Upload).WithMetadata(new BodySizeLimit(Limits.UploadBytes)).ProducesProblem(413).ProducesProblem(507)
            .WithSummary("Stores the body as a file, once all of it has come and been read as the kind that its name says.");
        api.MapDelete("/files/{**path}", (string path) =>
            {
                files.Delete(path);
                return files.List();
            })
            .ProducesProblem(404).ProducesProblem(409).WithSummary("Deletes a file that the show does not use, and lists the rest.");
    }

    private Task<AssetFileInfo> Upload(string path, HttpRequest request) => BlockingWork.Start(() =>
        files.Store(path, request.ContentLength, file => request.Body.CopyToAsync(file).GetAwaiter().GetResult()));
}
