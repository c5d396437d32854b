using Cascade.Core.Compositing;

namespace Cascade.Core.Shows;

/// <summary>Which of the zones' copies of the scenes a show plays by itself. The rest wait in case somebody chooses them.</summary>
internal static class ZoneScenes
{
    public static Scene[] Of(Programme? programme) => programme switch
    {
        Playlist playlist => [.. playlist.Cues.Select(cue => cue.Scene)],
        Scene scene => [scene],
        _ => [],
    };

    extension(Show show)
    {
        /// <summary>A zone's copies of the scenes in some programmes.</summary>
        public IEnumerable<Scene> CopiesIn(Zone zone, IEnumerable<string?> programmes) =>
            programmes.Distinct().SelectMany(name => Of(show.Find(name))).Select(zone.Area.Resolve);

        /// <summary>The layers that only a choice or a trigger draws in a zone. With many zones and scenes they are most.</summary>
        public HashSet<Layer> SpareLayers() =>
            [.. show.Zones.SelectMany(zone => zone.Area.Copies.Except(show.CopiesIn(zone, zone.Played))).SelectMany(scene => scene.Layers)];
    }
}
