using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Reading;
using Cascade.Core.Scheduling;
using Cascade.Core.Variables;

namespace Cascade.Core.Shows;

/// <summary>Reads a show file. Its errors come all at once, as a <see cref="ShowException"/>.</summary>
internal sealed class ShowReader(ShowCatalogue catalogue)
{
    public const double LowestFps = 0.01;

    /// <summary>Refuse includes and assets from outside the show's folder.</summary>
    public bool Confined { get; init; }

    /// <summary>Leave out a layer whose file is missing or damaged, and list it in <see cref="Diagnostics.BadAssets"/>.</summary>
    public bool KeepsGoing { get; init; }

    /// <summary>Every top-level key, and through their schemas every key below.</summary>
    public IReadOnlyList<KeyDeclaration> Describe() => SectionReader.Describe(blank => Read(blank, "").Dispose());

    /// <summary>Reads the file at <paramref name="path"/>, or <paramref name="text"/> as if it were saved there.</summary>
    public Show Load(string path, string? text = null) =>
        Load(path, text is null ? [] : new Dictionary<string, string> { [Path.GetFullPath(path)] = text });

    /// <summary>Reads a show as if <paramref name="texts"/> were saved: those of the show file or its includes, by full path.</summary>
    public Show Load(string path, IReadOnlyDictionary<string, string> texts) => Load(path, NewContext(path, texts: texts));

    public LoadContext NewContext(string path, AssetReuse? reuse = null, IReadOnlyDictionary<string, string>? texts = null) => new(reuse)
    {
        Confinement = Confined && path.Length > 0 ? FolderConfinement.Around(path) : null,
        KeepsGoing = KeepsGoing,
        GivenTexts = texts ?? new Dictionary<string, string>(),
    };

    /// <summary>For a caller that shares assets with an earlier load, or watches this one from another thread.</summary>
    public Show Load(string path, LoadContext context)
    {
        if (path.Length == 0)
            throw new ShowException([new(new FilePosition(path), "the show's name is empty; name a file, as in show.yaml")], []);
        context.Files.Add(path);
        try
        {
            return ReadFiles(path, context);
        }
        catch (OutOfMemoryException)
        {
            throw new ShowException(
                [new(new FilePosition(path), "the show needs more memory than there is; use fewer pixels, layers or values")],
                context.Files.Paths);
        }
    }

    private Show ReadFiles(string path, LoadContext context)
    {
        Diagnostics diagnostics = context.Diagnostics;
        var includes = new IncludeMerger(context);
        YamlMapping? merged =
            diagnostics.Attempt(new FilePosition(path), () => includes.Merge(path, context.ReadSource(path)))?.Value;
        if (merged is null)
            diagnostics.ThrowIfErrors();

        var root = new SectionReader(merged!);
        Show show = Read(root, path);
        root.RefuseOtherKeys();
        context.CheckWholeShow();
        if (diagnostics.ErrorCount > 0)
            show.Dispose();
        diagnostics.ThrowIfErrors();
        ZoneWarningFilter.Review(show);
        return show;
    }

    private Show Read(SectionReader root, string path)
    {
        root.Optional("$schema", ScalarParsers.Text, "Where editors find the JSON Schema.");
        root.Get("version", ScalarParsers.Integer(1, int.MaxValue), "1", "The version of the file format.");
        string? name = root.Optional("name", ScalarParsers.Text, "What the show is called. Default: its file's name.")?.Value;
        root.Optional(IncludeMerger.Key, IncludeMerger.Parser, "Files that are merged in first, so that one rig serves many shows.");
        double fps = root.Get("fps", ScalarParsers.Number(LowestFps, Limits.Fps, "fps"), "60", "Frames rendered a second.");
        double brightness = root.Get("brightness", ScalarParsers.Fraction, "100%", "Dims everything, before gamma.");

        Rig rig = RigReader.Read(root, catalogue, fps);
        ValueParser<string> programmeName = ProgrammeReader.NameParser(root.Mapping);
        VariableTable variables = VariableReader.Read(root);
        GeoLocation? location = GeoLocation.ReadFrom(root);
        IEnumerable<object> parts = catalogue.Readers.Select(read => read(root, programmeName)).OfType<object>();
        var extensions = new ShowExtensions([variables, location ?? GeoLocation.OfThisComputer, .. parts]);
        var layers = new LayerReader(catalogue.Effects, rig, extensions);
        NameTable<Programme> programmes = ProgrammeReader.Read(root, layers.Parser);
        string? play = root.Optional("play", programmeName,
            "What plays when no rule holds. Without a schedule, the default is the first playlist, else the first scene.")?.Value;
        Schedule? schedule = Schedule.Read(root, programmeName, location, isTopLevel: true);
        var (zones, remainder) = new ZoneReader(root, rig, programmes, layers).Read(programmeName, location);

        return new Show(layers)
        {
            File = path,
            Name = name ?? Path.GetFileNameWithoutExtension(path),
            Rate = new FrameRate(fps),
            Brightness = (float)brightness,
            Rig = rig,
            Programmes = [.. programmes.Valid.Select(programme => programme.Value)],
            Play = play,
            Schedule = schedule,
            Zones = zones,
            Remainder = remainder,
            Extensions = extensions,
            Context = root.Context,
        };
    }
}
