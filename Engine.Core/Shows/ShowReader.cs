using Cascade.Core.Reading;
using Cascade.Core.Scheduling;
using Cascade.Core.Timeline;

namespace Cascade.Core.Shows;

/// <summary>Reads a show file. Its faults come all at once, as a <see cref="ShowException"/>.</summary>
internal sealed class ShowReader(Catalogue catalogue)
{
    public const double LowestFps = 0.01;

    /// <summary>Refuse includes and assets from outside the show's folder.</summary>
    public bool Confined { get; init; }

    /// <summary>Every top-level key, and through their forms every key below.</summary>
    public IReadOnlyList<Declaration> Describe() => Section.Describe(blank => Read(blank, "").Dispose());

    /// <summary>Reads the file at <paramref name="path"/>, or <paramref name="text"/> as if it were saved there.</summary>
    public Show Load(string path, string? text = null)
    {
        if (path.Length == 0)
            throw new ShowException([new(new Place(path), "the show's name is empty; name a file, as in show.yaml")], []);
        var findings = new Findings { ConfinedTo = Confined ? Path.GetDirectoryName(Path.GetFullPath(path)) : null };
        findings.NoteFile(path);
        try
        {
            return Load(path, text, findings);
        }
        catch (OutOfMemoryException)
        {
            throw new ShowException(
                [new(new Place(path), "the show needs more memory than there is; use fewer pixels, layers or values")], findings.Files);
        }
    }

    private Show Load(string path, string? text, Findings findings)
    {
        var includes = new Includes(findings);
        Mapping? merged = findings.Attempt(new Place(path), () => includes.Merge(path, text ?? InputFile.ReadText(path)))?.Value;
        if (merged is null)
            findings.ThrowIfFaulty();

        var root = new Section(merged!);
        Show show = Read(root, path);
        root.RefuseOtherKeys();
        if (findings.FaultCount > 0)
            show.Dispose();
        findings.ThrowIfFaulty();
        return show;
    }

    private Show Read(Section root, string path)
    {
        root.Optional("$schema", Kinds.Text, "Where editors find the JSON Schema.");
        root.Get("version", Kinds.Integer(1, int.MaxValue), "1", "The version of the file format.");
        string? name = root.Optional("name", Kinds.Text, "What the show is called. Default: its file's name.")?.Value;
        root.Optional(Includes.Key, Includes.Kind, "Files that are merged in first, so that one rig serves many shows.");
        double fps = root.Get("fps", Kinds.Number(LowestFps, Limits.Fps, "fps"), "60", "Frames rendered a second.");
        double brightness = root.Get("brightness", Kinds.Fraction, "100%", "Dims everything, before gamma.");

        Rig rig = RigReader.Read(root, catalogue.Outputs, fps);
        Kind<string> programmeName = ProgrammeReader.NameKind(root.Mapping);
        var parts = new Parts([.. catalogue.Parts.Select(read => read(root, programmeName)).OfType<object>()]);
        var layers = new LayerReader(catalogue.Effects, rig, parts);
        Names<Programme> programmes = ProgrammeReader.Read(root, layers.Kind);
        string? play = root.Optional("play", programmeName,
            "What plays when no rule holds. Without a schedule, the default is the first playlist, else the first scene.")?.Value;

        return new Show(layers)
        {
            File = path,
            Name = name ?? Path.GetFileNameWithoutExtension(path),
            Rate = new FrameRate(fps),
            Brightness = (float)brightness,
            Rig = rig,
            Programmes = [.. programmes.Sound.Select(programme => programme.Value)],
            Play = play,
            Schedule = Schedule.Read(root, programmeName),
            Parts = parts,
            Findings = root.Findings,
        };
    }
}
