using Cascade.Core.Compositing;
using Cascade.Core.Reading;
using Cascade.Core.Scheduling;

namespace Cascade.Core.Shows;

/// <summary>
/// Every scene is made ready for every zone, in case somebody chooses it there. But a warning that it does not suit some pixels helps
/// only where the show plays it by itself.
/// </summary>
internal static class ZoneWarningFilter
{
    public static void Review(Show show)
    {
        if (show.Zones.Count == 0)
            return;
        IReadOnlyList<ScheduleRule> rules = show.Schedule?.Rules ?? [];
        IEnumerable<string?> atTopLevel =
            rules.Where(rule => !rule.Takeover).Select(rule => rule.Play).Append(rules.Count == 0 ? show.TopLevel.Default.Name : show.Play);
        HashSet<Scene> played =
        [
            .. rules.Where(rule => rule.Takeover).SelectMany(rule => ZoneScenes.Of(show.Find(rule.Play))),
            .. show.CopiesIn(show.TopLevel, atTopLevel),
            .. show.Zones.SelectMany(zone => show.CopiesIn(zone, zone.Played)),
        ];
        // One that nothing plays is judged on the whole rig, as in a show without zones.
        played.UnionWith([.. show.Programmes.OfType<Scene>().ExceptBy(played.Select(scene => scene.Name), scene => scene.Name)]);
        foreach (Layer layer in show.Scenes.Except(played).SelectMany(scene => scene.Layers))
        {
            if (show.LayerReader.TargetWarnings.TryGetValue(layer.Instance, out Diagnostic[]? warnings))
                Array.ForEach(warnings, show.Diagnostics.Withdraw);
        }
    }
}
