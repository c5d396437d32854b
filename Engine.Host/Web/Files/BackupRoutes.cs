using Cascade.Core;
using Cascade.Core.Threading;
using Cascade.Host.Backups;
using Cascade.Host.Running;
using Cascade.Host.SavedState;
using Cascade.Host.Web.Editing;
using Cascade.Host.Web.Http;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;

namespace Cascade.Host.Web.Files;

/// <summary>The routes that download and restore a backup. Each waits for the network and the disk on a thread of its own.</summary>
internal sealed class BackupRoutes(RunContext run, ShowFolder folder, ShowSaver source)
{
    private const string Zip = "application/zip";

    private readonly ShowRestorer restorer = new(run, folder, source);

    public void Map(RouteGroupBuilder api)
    {
        api.MapGet("/backup", Download).Produces<Stream>(contentType: Zip).ProducesProblem(422)
            .WithSummary("The show, the files that it names and its saved state, as a zip archive.");
        api.MapPost("/restore", Restore).WithMetadata(new BodySizeLimit(Limits.UploadBytes)).ProducesProblem(413)
            .WithSummary("Puts the backup in the body in place of the show. Files that it replaces are kept in a new folder.");
    }

    private Task<IResult> Download(HttpResponse response) => BlockingWork.Start<IResult>(() =>
    {
        // As it is saved, and confined: a backup must not be a way to read files outside the folder.
        using var saved = source.LoadPatched([], response.HttpContext.RequestAborted);
        var backup = new BackupWriter(saved, StateFile.For(saved.File, run.IsSimulated, run.Environment.Variable));
        response.ContentType = Zip;
        response.HttpContext.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        backup.WriteTo(response.Body, response.HttpContext.RequestAborted);
        return TypedResults.Empty;
    });

    private Task<RestoreResult> Restore(HttpRequest request) =>
        BlockingWork.Start(() => restorer.Restore(archive => request.Body.CopyToAsync(archive).GetAwaiter().GetResult()));
}
