using Cascade.Host.Running;
using Cascade.Host.Web.Editing;
using Cascade.Host.Web.Files;
using Cascade.Host.Web.Forms;
using Cascade.Host.Web.Viewing;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Cascade.Host.Web;

/// <summary>The routes that the page edits with. All of them need the full token.</summary>
internal static class EditingRoutes
{
    private static readonly Lazy<FormSchemaTable> Declarations = new(() => new(BuiltInCatalogue.Reader.Describe()));

    public static void Map(RouteGroupBuilder api, RunContext run, PreviewShow preview)
    {
        var folder = new ShowFolder(run.Player.Show.File);
        var source = new ShowSaver(folder, () => run.Player.Show);
        new SourceRoutes(folder, source, new DraftPlayer(run.Player, source)).Map(api);
        var files = new AssetFiles(folder, () => run.Player.Show);
        var gallery = new EffectGallery(() => run.Player.Show, preview, files);
        new FileRoutes(files).Map(api);
        new ImportRoute(folder).Map(api);
        new BackupRoutes(run, folder, source).Map(api);
        api.MapGet("/catalogue", () => EffectGallery.Catalogue).WithSummary("The effects, and what of the sound a parameter can follow.");
        api.MapGet("/effects/{effect}", gallery.StarterLayer).ProducesProblem(404).WithSummary("A layer of an effect that works as it is.");
        api.MapGet("/effects/{effect}/clip", gallery.ClipOf).ProducesProblem(404).WithSummary("A few seconds of that layer on this rig.");
        api.MapGet("/palettes", () => PaletteSwatch.All(folder, files))
            .WithSummary("The built-in palettes and the show's own, with colours.");
        api.MapGet("/fixtures", () => FixtureBox.All(run.Player.Show.Rig)).WithSummary("Where each fixture stands.");
        api.MapGet("/board", () => BoardDescription.Of(run)).WithSummary("The header's pins, and where on them lights can be connected.");
        api.MapGet("/declarations", () => Declarations.Value).WithSummary("Every key of a show file, with what may be written for it.");
    }
}
