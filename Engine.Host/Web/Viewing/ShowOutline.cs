using System.ComponentModel;
using Cascade.Core.Compositing;
using Cascade.Core.Shows;
using Cascade.Host.Running;
using Cascade.Host.Web.Http;

namespace Cascade.Host.Web.Viewing;

/// <summary>What there is to choose from in a show.</summary>
internal sealed record ShowOutline(
    string Name,
    bool Simulated,
    bool Scheduled,
    IReadOnlyList<string> Scenes,
    IReadOnlyList<PlaylistOutline> Playlists,
    IReadOnlyList<OutputOutline> Outputs,
    IReadOnlyList<PatternOutline> Patterns,
    IReadOnlyList<ZoneOutline> Zones,
    IReadOnlyList<VariableOutline> Variables,
    [property: Description("What the request's token allows.")] AccessLevel Access)
{
    public static ShowOutline Of(RunContext run, AccessLevel access)
    {
        Show show = run.Player.Show;
        return new(
            show.Name,
            run.IsSimulated,
            run.Player.TopLevel.Snapshot().IsScheduled,
            [.. show.Programmes.OfType<Scene>().Select(scene => scene.Name)],
            [.. show.Programmes.OfType<Playlist>()
                .Select(list => new PlaylistOutline(list.Name, list.Cues.Count, list.Length!.Value.TotalSeconds))],
            [.. show.Rig.Outputs.Select(output => new OutputOutline(output.Name, output.Type.Name, output.Link.Bus, output.Pixels))],
            [.. Commissioning.TestPatterns.All.Select(pattern => new PatternOutline(pattern.Name, pattern.Title, pattern.LookFor))],
            [.. show.Zones.Select(zone => new ZoneOutline(zone.Name!, zone.Pixels, zone.Schedule is not null))],
            [.. show.Variables.All.Select(VariableOutline.Of)],
            access);
    }
}

internal sealed record ZoneOutline(string Name, int Pixels, bool Scheduled);

internal sealed record PlaylistOutline(string Name, int Cues, [property: Description("Seconds for one round.")] double Length);

internal sealed record OutputOutline(string Name, [property: Description("Its chip or protocol.")] string Type, string Bus, int Pixels);

internal sealed record PatternOutline(string Name, string Title, string Help);
