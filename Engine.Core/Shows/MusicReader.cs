using Cascade.Core.Compositing;
using Cascade.Core.Effects;
using Cascade.Core.Reading;
using Cascade.Core.Sound.Songs;

namespace Cascade.Core.Shows;

/// <summary>Reads the <c>music</c> of a scene or a playlist: a file, <c>auto</c>, or either with settings of its own.</summary>
internal static class MusicReader
{
    /// <summary>What a show that keeps going does about music that is missing or damaged.</summary>
    public const string LeftOut = "It plays in silence until then";

    private const string Auto = "auto";

    private static readonly ValueParser<Written> FileAlone = new(
        new ScalarSchema("file") { Words = [Auto] }, node => new(node, Spelling.Same(ScalarParsers.Text.Parse(node), Auto)));

    private static readonly ValueParser<Written> WithSettings = NestedParsers.Section(section =>
    {
        Written? file = section.Required("file", FileAlone, "The music file, or auto.")?.Value;
        TimeSpan delay = section.Get("delay", DelayParser, "0ms", "Makes the lights later for this song, on top of the show's delay.");
        double volume = section.Get("volume", ScalarParsers.Fraction, "100%", "Makes this song quieter than the others.");
        bool loops = section.Get("loop", ScalarParsers.Switch, "false", "Start again at its end, for as long as the scene plays.");
        return file is null ? null : file with { Delay = delay, Volume = (float)volume, Loops = loops };
    });

    private static readonly ValueParser<Written> Parser = new(
        new OneOfSchema(FileAlone.Schema, WithSettings.Schema), node => (node is YamlMapping ? WithSettings : FileAlone).Parse(node));

    /// <summary>A time that may be negative.</summary>
    public static ValueParser<TimeSpan> DelayParser => ScalarParsers.Word(new("time"), text =>
    {
        TimeSpan length = Quantities.Time(text is ['-' or '−' or '+', ..] ? text[1..].Trim() : text);
        return length <= TimeSpan.FromSeconds(Limits.SoundDelaySeconds)
            ? text is ['-' or '−', ..] ? -length : length
            : throw new BadInputException(
                $"{Spelling.Quote(text)} is more than {Limits.SoundDelaySeconds}s either way; write a delay with its unit, as in 120ms");
    });

    /// <summary>Null where there is none, or it has an error. <paramref name="layers"/> are null where they have errors.</summary>
    public static Music? Read(SectionReader section, IReadOnlyList<Layer>? layers, string help)
    {
        if (section.Optional("music", Parser, help)?.Value is not { } written)
            return null;
        YamlNode node = written.File;
        Song? song = written.IsAuto
            ? layers is null ? null : node.Diagnostics.Attempt(node.Place, () => FindForSequence(node, layers))?.Value
            : node.Read(new ValueParser<Song>(FileAlone.Schema, LoadNamed))?.Value;
        return song is null ? null : new(song, written.Delay, written.Volume, written.Loops);
    }

    private static Song LoadNamed(YamlNode node)
    {
        string path = ScalarParsers.File.Parse(node);
        if (!Path.Exists(path) && SongFinder.FindRenamed(path) is { } renamed && node.Context.Confinement?.Allows(renamed) != false)
        {
            string name = Spelling.Quote(Path.GetFileName(renamed));
            node.Diagnostics.Warn(node.Place, $"{path} does not exist, so {name} plays; write that name");
            path = renamed;
        }
        return node.Context.Assets.Load(new(path, node.Place), Song.Load);
    }

    // The show did not name this file, so nothing that is wrong with it is the show's error.
    private static Song? FindForSequence(YamlNode node, IReadOnlyList<Layer> layers)
    {
        IEnumerable<Effect> effects = layers.Where(layer => !layer.IsLeftOut).Select(layer => layer.Instance.Effect);
        if (effects.OfType<ISequence>().FirstOrDefault() is not { } sequence)
            return Silent("auto is the music that a sequence names, and there is no sequence here; name a music file");
        try
        {
            string? name = sequence.ReadMusicPath() is { } path ? SongFinder.NameIn(path) : null;
            string[] folders = [Path.GetDirectoryName(sequence.Path) ?? "", Path.GetDirectoryName(node.Context.Sources.Keys.First()) ?? ""];
            if (SongFinder.Find(name, sequence.Path, folders) is { } found && node.Context.Confinement?.Allows(found) != false)
                return node.Context.Assets.Load(new(found, node.Place), Song.Load);
            if (name is null)
                return Silent($"{sequence.Path} names no music; name a music file in place of auto");
            // So that a show that is playing takes the song up when it arrives.
            foreach (string folder in name is "." or ".." ? [] : folders)
                node.Context.Files.Add(Path.Join(folder, name));
            return Silent($"{sequence.Path} names the music {Spelling.Quote(name)}, which is not found; copy it beside the sequence");
        }
        catch (BadInputException bad)
        {
            return Silent(bad.Message);
        }

        Song? Silent(string why)
        {
            node.Diagnostics.Warn(node.Place, $"{why}. Until then there is no sound");
            return null;
        }
    }

    private sealed record Written(YamlNode File, bool IsAuto, TimeSpan Delay = default, float Volume = 1, bool Loops = false);
}
