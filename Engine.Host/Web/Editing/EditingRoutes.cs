using Cascade.Host.HomeAssistant;
using Cascade.Host.Running;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Cascade.Host.Web.Editing;

/// <summary>The routes that the page edits with. All of them need the full token.</summary>
internal static class EditingRoutes
{
    private static readonly Lazy<DeclarationTable> Declarations = new(() => new(BuiltInCatalogue.Reader.Describe()));

    public static void Map(RouteGroupBuilder api, RunContext run)
    {
        var folder = new ShowFolder(run.Player.Show.File);
        var source = new ShowSource(folder, () => run.Player.Show.Extensions.Find<MqttSettings>());
        new SourceRoutes(folder, source, new DraftPlayer(run.Player, source)).Map(api);
        new FileRoutes(new AssetFiles(folder, () => run.Player.Show)).Map(api);
        api.MapGet("/declarations", () => Declarations.Value).WithSummary("Every key of a show file, with what may be written for it.");
    }
}
