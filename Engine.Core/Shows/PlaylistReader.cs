using Cascade.Core.Compositing;
using Cascade.Core.Reading;
using Cascade.Core.Sound.Songs;

namespace Cascade.Core.Shows;

/// <summary>Reads one playlist, and works out how long each of its cues is.</summary>
internal static class PlaylistReader
{
    /// <summary>The result makes the playlist, given its name.</summary>
    public static Func<string, Programme>? Read(SectionReader section, NameTable<Scene> scenes)
    {
        var written = section.Required(
            "cues", NestedParsers.List(NestedParsers.Section(cue => ReadCue(cue, scenes))), "The scenes to play, in order.");
        bool loop = section.Get("loop", ScalarParsers.Switch, "true", "Start again after the last cue, instead of going dark.");
        bool shuffle = section.Get("shuffle", ScalarParsers.Switch, "false", "Play the cues in a new order each time round.");
        int seed = section.Get("seed", ScalarParsers.Integer(0, 1_000_000), "0", "Another number gives other shuffled orders.");
        Music? music = MusicReader.Read(section, [], "A song that plays on through the cues, and starts again with the first.");
        bool lacksMusic = section.TryLeaveOut(MusicReader.LeftOut);
        if (written is null || !section.IsValid)
            return null;

        List<Cue> cues = [];
        TimeSpan start = TimeSpan.Zero;
        foreach (var (index, cue) in written.Value.Index())
        {
            if (shuffle && music is not null && cue.DependsOnPlace)
                cue.Section.Error("for", "a shuffled cue has no fixed place in the playlist's music; write its times, such as for: 30s");
            var place = new PlaceInMusic(music, start, IsLast: index == written.Value.Count - 1, lacksMusic);
            if (section.Diagnostics.Attempt(cue.Section.Place, () => Measure(cue, place))?.Value is not { } measured)
                continue;
            cues.Add(measured);
            if (start.TotalDays + measured.Length.TotalDays > Limits.PlaylistYears * 365.25)
                throw WrongLength(written.Place);
            start += measured.Length;
        }
        if (written.Value.Count == 0)
            throw WrongLength(written.Place);
        return !section.IsValid ? null
            : cues.Count == 0 ? name => new Scene(name, [])
            : name => new Playlist(name, [.. cues], loop, shuffle ? new CueShuffle(seed) : null) { Music = music };
    }

    private static BadInputException WrongLength(FilePosition place) => new(
        $"a playlist needs cues, of up to {Limits.PlaylistYears:N0} years in all; write some, as in [{{scene: dusk, for: 30s}}]", place);

    private static WrittenCue? ReadCue(SectionReader section, NameTable<Scene> scenes)
    {
        var scene = section.Required("scene", scenes.Reference("scene"), "The scene to play.");
        var length = section.Optional("for", CueLength.Parser,
            "How long it plays, its fade included: a time, or as in 16 beats. Default: as long as the scene's music, else its sequence.");
        CueLength fade = section.Get("fade", CueLength.Parser, "0s", "How long it takes to take over from the scene before it.");
        var transition = Transition.Read(section);
        if (scene is null || !section.IsValid)
            return null;
        if (fade == default && section.Has("transition"))
        {
            section.Diagnostics.Warn(
                section.PlaceOf("transition"), "a transition takes place during the cue's fade; add one, as in fade: 2s");
        }
        return new(section, scene.Value, length?.Value, fade, transition);
    }

    // Null if the cue is skipped, because the show keeps going without the file that would give its length.
    private static Cue? Measure(WrittenCue cue, PlaceInMusic place)
    {
        Scene scene = cue.Scene;
        if (place.Music is not null && scene.Music is not null)
            throw new BadInputException($"{Spelling.Quote(scene.Name)} has music, and so has this playlist; keep one of the two");
        Music? music = scene.Music ?? place.Music;
        TimeSpan from = scene.Music is null ? place.Start : TimeSpan.Zero;
        bool lacksMusic = place.LacksMusic || scene.LacksMusic;
        if (lacksMusic && music is null && cue.Length?.Beats is not null)
            return null;

        TimeSpan? restOfMusic = place is { IsLast: true, Music.Length: var whole } && whole > from ? whole - from : null;
        if ((cue.Length?.In(music, from) ?? restOfMusic ?? scene.Length) is not { } length)
        {
            return lacksMusic || scene.Layers.Any(layer => layer.IsLeftOut) ? null : throw new BadInputException(
                $"{Spelling.Quote(scene.Name)} has no sequence or music to give the cue a length; add one, as in for: 30s");
        }
        TimeSpan fade = lacksMusic && music is null ? cue.Fade.Time : cue.Fade.In(music, from);
        if (length == TimeSpan.Zero)
            throw new BadInputException("a cue of no length never plays; write a time such as 30s", cue.Section.PlaceOf("for"));
        return fade <= length ? new(scene, length, fade, cue.Transition) : throw new BadInputException(
            $"a fade is the first part of its cue; write {Quantities.Format(length)} or less", cue.Section.PlaceOf("fade"));
    }

    private sealed record WrittenCue(SectionReader Section, Scene Scene, CueLength? Length, CueLength Fade, Transition Transition)
    {
        public bool DependsOnPlace => Length is not { Beats: null } || Fade.Beats is not null;
    }

    /// <summary>The playlist's own music, and where in it a cue starts.</summary>
    private readonly record struct PlaceInMusic(Music? Music, TimeSpan Start, bool IsLast, bool LacksMusic);
}
