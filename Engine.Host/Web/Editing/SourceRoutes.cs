using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Nodes;
using Cascade.Host.Web.Http;
using Cascade.Host.YamlEditing;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Cascade.Host.Web.Editing;

internal sealed record SaveRequest(string Text, [property: Description("Of the text that was edited.")] string Revision);

internal sealed record CheckRequest(string Text);

internal sealed record DocumentResponse(
    [property: Description("The show with its includes merged in, and its aliases expanded.")] JsonNode Show,
    [property: Description("Of all the files; give it back in If-Match.")] string Revision,
    [property: Description("The show file, then its includes.")] IReadOnlyList<string> Files,
    [property: Description("The include that defines a key or a named thing, by JSON Pointer.")]
    IReadOnlyDictionary<string, string> Origins,
    [property: Description("Why some of it could not be read.")] IReadOnlyList<SourceError> Faults,
    bool CanUndo,
    bool CanRedo,
    [property: Description("Whether a draft plays in place of the saved show.")] bool HasDraft);

/// <summary>The routes that read and change the show's text.</summary>
internal sealed class SourceRoutes(ShowFolder folder, ShowSaver source, DraftPlayer drafts)
{
    private const string PatchType = "application/json-patch+json";

    public void Map(RouteGroupBuilder api)
    {
        api.MapGet("/source", (string? file, HttpResponse response) => Tagged(source.Read(file), response)).ProducesProblem(404)
            .WithSummary("The text of the show file, or of the included file that is named.");
        api.MapPut("/source", (SaveRequest request, string? file, HttpResponse response) =>
                Tagged(source.Save(request.Text, request.Revision, file), response))
            .ProducesProblem(404).ProducesProblem(409)
            .WithSummary("Saves a text, if the show then has no error and the file is still at that revision.");
        Conditional(api.MapPatch("/source", (JsonElement patch, string? file, HttpContext context) =>
            {
                string revision = RevisionIn(context.Request) ?? source.Read(file).Revision;
                return Tagged(source.Patch(JsonPatchOperation.ReadAll(patch), revision, file, context.RequestAborted), context.Response);
            }))
            .ProducesProblem(404).WithSummary("Applies a JSON Patch to one file, and changes only the text that it must.");
        api.MapPost("/check", (CheckRequest request, string? file) => source.Check(request.Text, file)).ProducesProblem(404)
            .WithSummary("Finds the errors of a text without saving it.");

        api.MapGet("/document", Document).WithSummary("The show and its includes as one tree.");
        Conditional(api.MapPatch("/document", PatchDocument))
            .WithSummary("Applies a JSON Patch to that tree, in the files that define the things, and answers once the lights follow.");
        api.MapPost("/undo", (CancellationToken cancel) => OnceLoaded(source.Undo, cancel)).ProducesProblem(409)
            .WithSummary("Takes back the last save of this run.");
        api.MapPost("/redo", (CancellationToken cancel) => OnceLoaded(source.Redo, cancel)).ProducesProblem(409)
            .WithSummary("Makes an undone save again.");

        api.MapPut("/draft", (JsonElement patch, CancellationToken cancel) =>
            After(() => drafts.Play(JsonPatchOperation.ReadAll(patch), cancel)))
            .Accepts<JsonElement>(PatchType, "application/json")
            .WithSummary("Plays the show as a JSON Patch of its tree would leave it, without saving, until the show is next loaded.");
        api.MapDelete("/draft", () => After(drafts.Discard)).WithSummary("Plays the saved show again, without draft or adjustments.");
    }

    private static RouteHandlerBuilder Conditional(RouteHandlerBuilder route) => route
        .Accepts<JsonElement>(PatchType, "application/json").ProducesProblem(409).ProducesProblem(428)
        .WithDescription("It needs If-Match: \"REVISION\".");

    private static ShowText Tagged(ShowText text, HttpResponse response)
    {
        response.Headers.ETag = $"\"{text.Revision}\"";
        return text;
    }

    /// <summary>Null for <c>*</c>, which matches any.</summary>
    private static string? RevisionIn(HttpRequest request) => request.Headers.IfMatch.ToString().Trim() switch
    {
        "" => throw new HttpProblemException(428, "send the revision that the patch was made for, as If-Match: \"REVISION\""),
        "*" => null,
        // A proxy that compresses marks the tag as weak.
        var tag => tag.Replace("W/", "").Trim('"'),
    };

    private Task<DocumentResponse> PatchDocument(JsonElement patch, HttpRequest request, CancellationToken cancel)
    {
        string revision = RevisionIn(request) ?? Document().Revision;
        return OnceLoaded(() => source.PatchDocument(JsonPatchOperation.ReadAll(patch), revision, cancel), cancel);
    }

    private async Task<DocumentResponse> OnceLoaded(Action save, CancellationToken cancel)
    {
        string before = Document().Revision;
        if (After(save).Revision is var saved && saved != before)
            await drafts.WaitForSaved(saved, cancel);
        return Document();
    }

    private DocumentResponse After(Action change)
    {
        change();
        return Document();
    }

    private DocumentResponse Document()
    {
        var document = new ShowDocument(folder);
        return new(document.ToJson(), document.Revision, [.. document.Files.Select(file => file.Name)], document.Origins(), document.Errors,
            source.CanUndo, source.CanRedo, drafts.IsPlaying);
    }
}
