using System.Text.RegularExpressions;
using Cascade.Core.Reading;
using Cascade.Core.Sound.Decoding;
using Cascade.Core.Sound.Songs;
using Cascade.Effects.Sequences;
using Cascade.Host.Importing.Sources;
using Cascade.Host.Importing.Writing;

namespace Cascade.Host.Importing.XLights;

/// <summary>The scenes of a folder: one for each sequence, with its music, and those that playlists ask for besides.</summary>
internal sealed partial class SequenceScenes
{
    private const int UsualFps = 40, HighestFps = 100;

    private readonly ImportedShow show;
    private readonly SourceFolder folder;

    // Up to the last that a fixture has.
    private readonly int channels;
    private readonly Dictionary<string, FseqFile> sequences = new(Spelling.Comparer);
    private readonly Dictionary<string, bool> isPlayable = [];
    private readonly List<ImportedScene> scenes = [];
    private readonly Dictionary<(FseqFile? Sequence, string? Music), ImportedScene> byContent = [];

    // The scene of a sequence's own name, while its music is not known.
    private readonly Dictionary<FseqFile, ImportedScene> withoutMusic = [];

    public SequenceScenes(ImportedShow show, SourceFolder folder, int channels)
    {
        this.channels = channels;
        this.show = show;
        this.folder = folder;
        foreach (string path in folder.WithExtension(".fseq"))
            AddSequence(path);
        foreach (string stem in folder.WithExtension(".xsq").Select(StemOf).Where(stem => !folder.Named(stem + ".fseq").Any()))
            show.Report.Note(stem + ".xsq",
                "not rendered, so there is no scene for it; use Tools > Batch Render in xLights, and import again");
    }

    /// <summary>The names of the sequences' own scenes.</summary>
    public IEnumerable<string> Names => scenes.Take(sequences.Count).Select(scene => scene.Name);

    public FseqFile? FindSequence(string name) => sequences.GetValueOrDefault(StemOf(SongFinder.NameIn(name)));

    /// <summary>The path of music that can be played, by a name or a path from another computer; null if the folder has none.</summary>
    public string? FindMusic(string name)
    {
        // FPP drops other characters from the names of uploads, and a video's sound is often kept beside it.
        string file = SongFinder.NameIn(name), stripped = NotInUploadName().Replace(file, "");
        string[] names = [file, stripped, .. MusicFile.Extensions.Select(extension => StemOf(file) + extension)];
        return names.SelectMany(folder.Named).FirstOrDefault(IsPlayable);
    }

    /// <summary>The name of a scene that plays these two; with neither, it is dark.</summary>
    public string SceneFor(FseqFile? sequence, string? music)
    {
        if (byContent.TryGetValue((sequence, music), out ImportedScene? known))
        {
            if (sequence is not null && music is null)
                withoutMusic.Remove(sequence);
            return known.Name;
        }
        if (sequence is not null && withoutMusic.Remove(sequence, out ImportedScene? silent))
        {
            byContent.Remove((sequence, null));
            byContent[(sequence, music)] = silent;
            silent.Music = music;
            return silent.Name;
        }
        return Add(sequence is null ? music is null ? "dark" : StemOf(music)
            : $"{StemOf(sequence.Path)} {(music is null ? "without music" : $"with {StemOf(music)}")}", sequence, music).Name;
    }

    public void Write()
    {
        double fps = sequences.Count == 0 ? UsualFps : sequences.Values.Max(file => 1 / file.Step.TotalSeconds);
        show.Settings.Add("fps", Math.Min(fps, HighestFps));
        if (sequences.Count > 0)
            show.Scenes.Explanation = "One for each sequence. More layers can draw over it, on any fixture or group.";
        foreach (ImportedScene scene in scenes)
        {
            if (scene is { Music: null, NamedMusic: { } missing })
                show.Report.Note(
                    scene.Name, $"its music, {Spelling.Quote(SongFinder.NameIn(missing))}, was not found; copy it in, and add 'music'");
            show.AddScene(scene.Name, scene.Music, scene.Sequence is { } file
                ? new() { { "effect", "sequence" }, { "file", show.PathTo(file.Path) }, { "loop", scene.Music is null, true } }
                : new() { { "effect", "solid" }, { "color", "black" } });
        }
    }

    private static string StemOf(string path) => Path.GetFileNameWithoutExtension(path);

    private void AddSequence(string path)
    {
        string shown = Path.GetRelativePath(folder.Root, path);
        try
        {
            if (sequences.TryGetValue(StemOf(path), out FseqFile? first))
                throw new BadInputException($"{Path.GetRelativePath(folder.Root, first.Path)} has the same name");
            FseqFile file = FseqFile.Read(path);
            FseqReader.Verify(file);
            sequences[StemOf(path)] = file;
            if (file.Ranges.Max(range => range.End) < channels)
                show.Report.Note(shown, "it lacks the channels of the last models, so it may be for another layout; render it again");
            string? named = FseqMusicHeader.Read(path);
            ImportedScene scene = Add(StemOf(path), file, (named is null ? null : FindMusic(named)) ?? FindMusic(StemOf(path) + ".mp3"));
            scene.NamedMusic = named;
            if (scene.Music is null)
                withoutMusic[file] = scene;
        }
        catch (BadInputException bad)
        {
            show.Report.Skipped.Add(new(shown, bad.Message.Replace(path, "it")));
        }
    }

    private ImportedScene Add(string name, FseqFile? sequence, string? music)
    {
        var scene = new ImportedScene(show.ProgrammeNames.Take(name), sequence) { Music = music };
        scenes.Add(scene);
        return byContent[(sequence, music)] = scene;
    }

    private bool IsPlayable(string music)
    {
        if (isPlayable.TryGetValue(music, out bool known))
            return known;
        try
        {
            // As the show will, which then finds the analysis in the cache.
            Song.Load(music);
            return isPlayable[music] = true;
        }
        catch (BadInputException bad)
        {
            show.Report.Skipped.Add(new(Path.GetRelativePath(folder.Root, music), bad.Message.Replace(music, "it")));
            return isPlayable[music] = false;
        }
    }

    [GeneratedRegex(@"[^A-Za-z0-9\s_~,;\[\]().-]")]
    private static partial Regex NotInUploadName();

    private sealed record ImportedScene(string Name, FseqFile? Sequence)
    {
        public string? Music { get; set; }

        /// <summary>What its sequence's header says.</summary>
        public string? NamedMusic { get; set; }
    }
}
