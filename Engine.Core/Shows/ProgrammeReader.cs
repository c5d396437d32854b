using Cascade.Core.Compositing;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>Reads <c>scenes</c> and <c>playlists</c>, which share one set of names.</summary>
internal static class ProgrammeReader
{
    /// <summary>The kind of a key that names a scene or a playlist, usable before they have been read.</summary>
    public static ValueParser<string> NameKind(YamlMapping show)
    {
        var names = show.EntriesUnder("scenes").Concat(show.EntriesUnder("playlists"))
            .Select(entry => entry.Key.Text).ToHashSet(Spelling.Comparer);
        return ScalarParsers.Word(new("name") { NameOf = "scene or playlist" }, name =>
            names.TryGetValue(name, out string? spelt) ? spelt : throw ScalarParsers.Unnamed("scene or playlist", name, names));
    }

    public static NameTable<Programme> Read(SectionReader show, ValueParser<Layer> layer)
    {
        RefuseTooManyLayers(show);
        var sceneKind = NestedParsers.Section(section =>
            section.Required("layers", NestedParsers.List(layer, Limits.LayersInScene), "Its layers, bottom first, over black.")?.Value);
        var scenes = new NameTable<Scene>();
        foreach (var (name, layers) in show.Optional("scenes", NestedParsers.Named(sceneKind), "Stacks of layers, by name.")?.Value.Entries ?? [])
            scenes.Add(name, layers is null ? null : new Scene(name.Text, [.. layers]));
        var playlists =
            show.Optional("playlists", NestedParsers.Named(NestedParsers.Section(section => ReadPlaylist(section, scenes))), "Scenes in turn, by name.");

        var programmes = new NameTable<Programme>();
        foreach (var (name, scene) in scenes.Entries)
            programmes.Add(name, scene);
        foreach (var (name, playlist) in playlists?.Value.Entries ?? [])
            programmes.Add(name, playlist?.Invoke(name.Text));
        return programmes;
    }

    private static void RefuseTooManyLayers(SectionReader show)
    {
        IEnumerable<YamlNode> scenes = (show.Mapping.Find("scenes")?.Value as YamlMapping)?.Entries.Select(scene => scene.Value) ?? [];
        if (scenes.Sum(scene => ((scene as YamlMapping)?.Find("layers")?.Value as YamlList)?.Items.Count ?? 1) <= Limits.LayersInShow)
            return;
        show.Fault("scenes", $"these scenes have more than {Limits.LayersInShow:N0} layers; divide them among several shows");
        show.Diagnostics.ThrowIfFaulty();
    }

    private static Func<string, Playlist>? ReadPlaylist(SectionReader section, NameTable<Scene> scenes)
    {
        var cues = section.Required("cues", NestedParsers.List(NestedParsers.Section(cue => ReadCue(cue, scenes))), "The scenes to play, in order.");
        bool loop = section.Get("loop", ScalarParsers.Switch, "true", "Start again after the last cue, instead of going dark.");
        bool shuffle = section.Get("shuffle", ScalarParsers.Switch, "false", "Play the cues in a new order each time round.");
        int seed = section.Get("seed", ScalarParsers.Integer(0, 1_000_000), "0", "Another number gives other shuffled orders.");
        if (cues is null)
            return null;
        if (cues.Value.Sum(cue => cue.Length.TotalDays) is 0 or > Limits.PlaylistYears * 365.25)
        {
            throw new BadInputException($"a playlist needs cues, of up to {Limits.PlaylistYears:N0} years in all; "
                + "write some, as in [{scene: dusk, for: 30s}]", cues.Place);
        }
        return name => new(name, [.. cues.Value], loop, shuffle ? new CueShuffle(seed) : null);
    }

    private static Cue? ReadCue(SectionReader section, NameTable<Scene> scenes)
    {
        var scene = section.Required("scene", scenes.Reference("scene"), "The scene to play.");
        var stated = section.Optional("for", ScalarParsers.Time, "How long it plays, its fade included. Default: as long as the scene's sequence.");
        TimeSpan fade = section.Get("fade", ScalarParsers.Time, "0s", "How long it takes to take over from the scene before it.");
        var transition = Transition.Read(section);
        if (scene is null || !section.IsValid)
            return null;

        TimeSpan length = stated?.Value ?? scene.Value.Length
            ?? throw new BadInputException(
                $"{Spelling.Quote(scene.Value.Name)} has no sequence to give the cue a length; add one, as in for: 30s");
        if (length == TimeSpan.Zero)
            section.Fault("for", "a cue of no length never plays; write a time such as 30s");
        else if (fade > length)
            section.Fault("fade", $"a fade is the first part of its cue; write {Quantities.Format(length)} or less");
        else if (fade == TimeSpan.Zero && section.Has("transition"))
            section.Diagnostics.Warn(section.PlaceOf("transition"), "a transition takes place during the cue's fade; add one, as in fade: 2s");
        return section.IsValid ? new Cue(scene.Value, length, fade, transition) : null;
    }
}
