using System.ComponentModel;
using Cascade.Core.Shows;
using Cascade.Core.Timeline;
using Cascade.Host.Running;

namespace Cascade.Host.Web.Viewing;

/// <summary>What there is to choose from in a show.</summary>
internal sealed record Outline(
    string Name,
    bool Simulated,
    bool Scheduled,
    IReadOnlyList<string> Scenes,
    IReadOnlyList<PlaylistOutline> Playlists,
    IReadOnlyList<OutputOutline> Outputs,
    IReadOnlyList<PatternOutline> Patterns)
{
    public static Outline Of(Performance performance)
    {
        Show show = performance.Player.Show;
        return new(
            show.Name,
            performance.IsSimulated,
            performance.Player.Director.IsScheduled,
            [.. show.Programmes.OfType<Scene>().Select(scene => scene.Name)],
            [.. show.Programmes.OfType<Playlist>()
                .Select(list => new PlaylistOutline(list.Name, list.Cues.Count, list.Length!.Value.TotalSeconds))],
            [.. show.Rig.Outputs.Select(output => new OutputOutline(output.Name, output.Type.Name, output.Link.Bus, output.Pixels))],
            [.. Commissioning.Patterns.All.Select(pattern => new PatternOutline(pattern.Name, pattern.Title, pattern.LookFor))]);
    }
}

internal sealed record PlaylistOutline(string Name, int Cues, [property: Description("Seconds for one round.")] double Length);

internal sealed record OutputOutline(string Name, [property: Description("Its chip or protocol.")] string Type, string Bus, int Pixels);

internal sealed record PatternOutline(string Name, string Title, string Help);
