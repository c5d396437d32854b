using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Core.Writing;
using Cascade.Host.Importing.Sources;
using Cascade.Host.Importing.Writing;

namespace Cascade.Host.Importing.XLights;

/// <summary>Writes FPP's playlists: the JSON files in the folder that have a <c>mainPlaylist</c>.</summary>
internal sealed class FppPlaylists(ImportedShow show, SequenceScenes scenes)
{
    // As in FPP.
    private const int DeepestNesting = 4;

    private static readonly string[] Sections = ["leadIn", "mainPlaylist", "leadOut"];

    private readonly Dictionary<string, LenientJson> playlists = new(Spelling.Comparer);
    private int entries;

    /// <summary>Without any of FPP's, one playlist has all the sequences.</summary>
    public static void Write(ImportedShow show, SourceFolder folder, SequenceScenes scenes)
    {
        var writer = new FppPlaylists(show, scenes);
        foreach (string path in folder.WithExtension(".json").Where(IsPlaylist))
            writer.Attempt(path, () => writer.playlists.TryAdd(Path.GetFileNameWithoutExtension(path), LenientJson.Read(path)));
        foreach (var (name, playlist) in writer.playlists)
            writer.Attempt(playlist.Path, () => writer.WritePlaylist(name, playlist));
        if (show.Playlists.IsEmpty && scenes.Names.Skip(1).Any())
            writer.Add("all sequences", [.. scenes.Names.Select(scene => Cue(scene))], loop: true, shuffle: false);
        show.Playlists.Explanation = "The first one plays, unless --play, 'play' or a 'schedule' names another.";
    }

    private static bool IsPlaylist(string path)
    {
        try
        {
            string text = InputFile.ReadText(path);
            return Sections.Any(section => text.Contains($"\"{section}\"", StringComparison.OrdinalIgnoreCase));
        }
        catch (BadInputException)
        {
            return false;
        }
    }

    private static YamlFlowMapping Cue(string scene, double? seconds = null) =>
        new() { { "scene", scene }, { "for", seconds is { } length ? Quantities.Format(TimeSpan.FromSeconds(length)) : null } };

    private void Attempt(string path, Action step)
    {
        try
        {
            step();
        }
        catch (BadInputException bad)
        {
            show.Report.Skipped.Add(new(Path.GetFileName(path), bad.Message.Replace(path, Path.GetFileName(path))));
        }
    }

    private void WritePlaylist(string name, LenientJson playlist)
    {
        List<YamlFlowMapping>[] parts = [.. Sections.Select(section => CuesOf(name, playlist, section, depth: 0))];
        bool repeats = playlist["repeat"].IsOn(), shuffle = playlist["random"].IsOn();
        int rounds = repeats ? playlist["loopCount"].Integer(0) : 1;
        if (parts.All(part => part.Count == 0))
            throw new BadInputException("none of its entries can be played");
        if (rounds > 0 && !shuffle)
        {
            Count((rounds - 1L) * parts[1].Count);
            var main = parts[1].Count == 0 ? [] : Enumerable.Repeat(parts[1], rounds).SelectMany(round => round);
            Add(name, [.. parts[0], .. main, .. parts[2]], loop: false, shuffle: false);
            return;
        }

        // A playlist repeats and shuffles all its cues.
        Add(name, parts[1], loop: repeats, shuffle);
        Add($"{name} lead-in", parts[0], loop: false, shuffle: false);
        Add($"{name} lead-out", parts[2], loop: false, shuffle: false);
        if (parts[0].Count + parts[2].Count > 0)
            show.Report.Note(name, "its lead-in and lead-out are playlists of their own; give them rules in a schedule");
        if (repeats && rounds > 0)
            show.Report.Note(name, "it is shuffled, so it repeats without end instead of a number of times");
    }

    private void Add(string name, List<YamlFlowMapping> cues, bool loop, bool shuffle)
    {
        if (cues.Count > 0)
            show.Playlists.AddBlock(show.ProgrammeNames.Take(name),
                new() { { "loop", loop }, { "shuffle", shuffle, false }, { "cues", cues } });
    }

    private List<YamlFlowMapping> CuesOf(string name, LenientJson playlist, string section, int depth)
    {
        double gap = playlist["globalPauseBetweenSequencesMS"].Integer(0) / 1000.0;
        List<YamlFlowMapping> cues = [];
        foreach (LenientJson entry in playlist[section].Items)
        {
            Count(1);
            if (!entry["enabled"].IsOn(usual: true) || CuesOf(name, entry, depth) is not [_, ..] more)
                continue;
            cues.AddRange(gap > 0 ? [.. more, Cue(scenes.SceneFor(null, null), gap)] : more);
        }
        return cues;
    }

    private List<YamlFlowMapping> CuesOf(string name, LenientJson entry, int depth)
    {
        string type = entry["type"].Text?.ToLowerInvariant() ?? "";
        switch (type)
        {
            case "pause":
                double seconds = Math.Round(entry["duration"].Number(0, 0, TimeSpan.SecondsPerDay * 366), 3);
                return seconds > 0 ? [Cue(scenes.SceneFor(null, null), seconds)] : [];
            case "playlist":
                string inner = entry["name"].Text ?? "";
                return depth < DeepestNesting && playlists.TryGetValue(inner, out LenientJson playlist)
                    ? [.. Sections.SelectMany(section => CuesOf(name, playlist, section, depth + 1))]
                    : Without(name, $"the playlist {Spelling.Quote(inner)}, which is missing or nested too deeply");
            case "both" or "sequence" or "media":
                return MediaCue(name, type == "media" ? null : entry["sequenceName"].Text,
                    type == "sequence" ? null : entry["mediaName"].Text);
            default:
                return Without(name, $"entries of the type {Spelling.Quote(type)}, which only FPP runs");
        }
    }

    // As in FPP, the lights play alone if the music is missing.
    private List<YamlFlowMapping> MediaCue(string name, string? sequenceName, string? mediaName)
    {
        var sequence = sequenceName is null ? null : scenes.FindSequence(sequenceName);
        if (sequenceName is not null && sequence is null)
            return Without(name, $"{Spelling.Quote(sequenceName)}, which is not among the sequences");
        string? music = mediaName is null ? null : scenes.FindMusic(mediaName);
        if (mediaName is not null && music is null)
            Without(name, $"the music {Spelling.Quote(mediaName)}, which was not found");
        return sequence is null && music is null ? [] : [Cue(scenes.SceneFor(sequence, music))];
    }

    private List<YamlFlowMapping> Without(string name, string what)
    {
        show.Report.Note(name, $"this playlist goes without {what}");
        return [];
    }

    private void Count(long more)
    {
        if (entries + more > Limits.ImportedCues)
            throw new BadInputException($"with it the playlists have more than {Limits.ImportedCues:N0} entries");
        entries += (int)more;
    }
}
