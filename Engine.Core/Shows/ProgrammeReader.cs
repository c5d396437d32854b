using Cascade.Core.Compositing;
using Cascade.Core.Reading;
using Cascade.Core.Sound.Songs;

namespace Cascade.Core.Shows;

/// <summary>Reads <c>scenes</c> and <c>playlists</c>, which share one set of names.</summary>
internal static class ProgrammeReader
{
    /// <summary>The parser of a key that names a scene or a playlist, usable before they have been read.</summary>
    public static ValueParser<string> NameParser(YamlMapping show) =>
        ScalarParsers.NameUnder(show, "scene or playlist", "scenes", "playlists");

    public static NameTable<Programme> Read(SectionReader show, ValueParser<Layer> layer)
    {
        RefuseTooManyLayers(show);
        var sceneParser = NestedParsers.Named(NestedParsers.Section(section => ReadScene(section, layer)));
        var scenes = new NameTable<Scene>();
        foreach (var (name, scene) in show.Optional("scenes", sceneParser, "Stacks of layers, by name.")?.Value.Entries ?? [])
            scenes.Add(name, scene?.Invoke(name.Text));
        var playlistParser = NestedParsers.Named(NestedParsers.Section(section => PlaylistReader.Read(section, scenes)));
        var playlists = show.Optional("playlists", playlistParser, "Scenes in turn, by name.");

        var programmes = new NameTable<Programme>();
        foreach (var (name, scene) in scenes.Entries)
            programmes.Add(name, scene);
        foreach (var (name, playlist) in playlists?.Value.Entries ?? [])
            programmes.Add(name, playlist?.Invoke(name.Text));
        return programmes;
    }

    private static void RefuseTooManyLayers(SectionReader show)
    {
        IEnumerable<YamlNode> scenes = show.Mapping.EntriesUnder("scenes").Select(scene => scene.Value);
        if (scenes.Sum(scene => ((scene as YamlMapping)?.Find("layers")?.Value as YamlList)?.Items.Count ?? 1) <= Limits.LayersInShow)
            return;
        show.Error("scenes", $"these scenes have more than {Limits.LayersInShow:N0} layers; divide them among several shows");
        show.Diagnostics.ThrowIfErrors();
    }

    // The result makes the scene, given its name.
    private static Func<string, Scene>? ReadScene(SectionReader section, ValueParser<Layer> layer)
    {
        var layers =
            section.Required("layers", NestedParsers.List(layer, Limits.LayersInScene), "Its layers, bottom first, over black.")?.Value;
        Music? music = MusicReader.Read(section, layers, "A music file that plays with it; or auto, the one that its sequence names.");
        bool lacksMusic = section.TryLeaveOut(MusicReader.LeftOut);
        return layers is null || !section.IsValid ? null : name => new(name, [.. layers]) { Music = music, LacksMusic = lacksMusic };
    }
}
