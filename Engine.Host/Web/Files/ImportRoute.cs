using System.ComponentModel;
using System.Text.RegularExpressions;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Core.Sound.Decoding;
using Cascade.Core.Threading;
using Cascade.Host.Archives;
using Cascade.Host.Importing;
using Cascade.Host.Importing.Sources;
using Cascade.Host.Importing.Writing;
using Cascade.Host.Web.Editing;
using Cascade.Host.Web.Http;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Cascade.Host.Web.Files;

internal sealed record ImportResponse(
    [property: Description("The new show file, which lies beside the one that plays.")] string Path,
    [property: Description("Its text, which also works when saved as the show that plays.")] string Text,
    IReadOnlyList<ImportedModel> Models,
    IReadOnlyList<SkippedItem> Skipped,
    IReadOnlyList<string> Notes);

/// <summary>
/// Imports an upload into the show's folder. The show that plays stays as it is, so nothing is sent to the new controllers.
/// </summary>
internal sealed partial class ImportRoute(ShowFolder folder)
{
    private const string UploadName = "the upload";

    private static readonly string[] UsefulExtensions = [".xml", ".json", ".fseq", .. MusicFile.Extensions];

    // One import at a time, since each may take a good part of the memory. Requests come from any thread.
    private readonly Lock importing = new();

    public void Map(RouteGroupBuilder api) =>
        api.MapPost("/import", Receive).WithMetadata(new BodySizeLimit(Limits.UploadBytes))
            .ProducesProblem(409).ProducesProblem(413).ProducesProblem(507)
            .WithSummary("Makes a new show, NAME.yaml, of the body: a zip archive of an xLights show folder, or WLED's cfg.json.");

    private Task<ImportResponse> Receive(HttpRequest request, string name = "imported") =>
        BlockingWork.Start(() => ImportUpload(request, name));

    private ImportResponse ImportUpload(HttpRequest request, string name)
    {
        if (!SimpleName().IsMatch(name))
            throw new BadInputException($"{Spelling.Quote(name)} is no name for a show; write up to 60 letters, digits, spaces, - and _");
        string files = Path.Join(folder.Root, name), show = files + ".yaml";
        RefuseIfTaken(files, show);
        folder.RefuseIfNoRoom(request.ContentLength, UploadName);
        try
        {
            using var upload = folder.NewUploadFile();
            request.Body.CopyToAsync(upload).GetAwaiter().GetResult();
            lock (importing)
            {
                RefuseIfTaken(files, show);
                return Import(upload, files, show);
            }
        }
        catch (Exception error) when (
            error is BadInputException or (IOException and not BadHttpRequestException) or UnauthorizedAccessException)
        {
            string place = error is BadInputException { Place: { } at } ? $"{at}: " : "";
            throw new BadInputException(folder.WithoutRoot(place + error.Message));
        }
    }

    private ImportResponse Import(FileStream upload, string files, string path)
    {
        IReadOnlyCollection<string> kept = [];
        try
        {
            Directory.CreateDirectory(files);
            Unpack(upload, files);
            ImportedShow show = ShowImporter.Import(files, path);
            show.Save();
            kept = show.NamedFiles;
            return new(folder.Relative(path), show.Text, show.Report.Models, show.Report.Skipped, show.Report.Notes);
        }
        finally
        {
            DeleteAllBut(kept, files);
        }
    }

    private void Unpack(FileStream upload, string files)
    {
        upload.Position = 0;
        bool isZip = upload.ReadByte() == 'P' && upload.ReadByte() == 'K';
        upload.Position = 0;
        if (!isZip)
        {
            using FileStream config = File.Create(Path.Join(files, "cfg.json"));
            upload.CopyTo(config);
            return;
        }

        using var zip = new ZipInput(upload, UploadName);
        string[] useful = [.. zip.Paths.Where(path => UsefulExtensions.Contains(Path.GetExtension(path), Spelling.Comparer)
            && !path.Split('/').Any(step => step.StartsWith('.') || SourceFolder.IsCopy(step)))];
        folder.RefuseIfNoRoom(useful.Sum(zip.BytesOf), UploadName);
        foreach (string path in useful)
            zip.Unpack(path, files);
    }

    private void RefuseIfTaken(params ReadOnlySpan<string> paths)
    {
        foreach (string path in paths)
        {
            if (Path.Exists(FilePaths.InStoredCase(path)))
                throw new HttpProblemException(409, $"{folder.Relative(path)} already exists, and is left as it is; choose another name");
        }
    }

    // Whatever else was in the archive, such as WLED's passwords, is not left for the console to serve.
    private static void DeleteAllBut(IReadOnlyCollection<string> kept, string folder)
    {
        foreach (string inner in Directory.GetDirectories(folder))
            DeleteAllBut(kept, inner);
        foreach (string file in Directory.GetFiles(folder).Where(file => !kept.Contains(file)))
            File.Delete(file);
        if (!Directory.EnumerateFileSystemEntries(folder).Any())
            Directory.Delete(folder);
    }

    [GeneratedRegex(@"\A[\p{L}\p{N}_](?:[\p{L}\p{N}_ -]{0,58}[\p{L}\p{N}_])?\z")]
    private static partial Regex SimpleName();
}
