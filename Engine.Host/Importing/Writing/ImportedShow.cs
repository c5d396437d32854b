using System.Numerics;
using System.Text.RegularExpressions;
using Cascade.Core;
using Cascade.Core.Geometry;
using Cascade.Core.Reading;
using Cascade.Core.Writing;

namespace Cascade.Host.Importing.Writing;

/// <summary>A show file that an import puts together, with the layout files that it names. Nothing is written until it is saved.</summary>
internal sealed partial class ImportedShow(string path)
{
    private readonly UniqueNames layoutNames = new();
    private readonly HashSet<string> namedFiles = [];

    // Each layout's text, and its path from the show's folder. Props of one kind share a file.
    private readonly Dictionary<string, string> layouts = [];

    /// <summary>The first line of the file.</summary>
    public string Title { get; set; } = "";

    /// <summary>Top-level keys with one value, such as <c>fps</c>.</summary>
    public YamlFlowMapping Settings { get; } = [];

    public ShowFileSection Outputs { get; } = new("outputs");

    public ShowFileSection Fixtures { get; } = new("fixtures");

    public ShowFileSection Groups { get; } = new("groups");

    public ShowFileSection Scenes { get; } = new("scenes");

    public ShowFileSection Playlists { get; } = new("playlists");

    /// <summary>Of outputs, fixtures and groups.</summary>
    public UniqueNames TargetNames { get; } = new();

    /// <summary>Of scenes and playlists.</summary>
    public UniqueNames ProgrammeNames { get; } = new();

    public ImportReport Report { get; } = new();

    /// <summary>The full paths of the sequences, music and ledmaps that it uses.</summary>
    public IReadOnlyCollection<string> NamedFiles => namedFiles;

    public string Text => string.Concat(
        ShowFileSection.Comment(Title),
        Remarks("Left out:", [.. Report.Skipped.GroupBy(item => item.Reason)
            .Select(items => $"{string.Join(", ", items.Select(item => Spelling.Quote(item.Name)))}: {items.Key}")]),
        Remarks("Notes:", Report.Notes),
        "\nversion: 1\n",
        string.Concat(Settings.Select(setting => $"{setting.Key}: {YamlFlowMapping.Format(setting.Value)}\n")),
        Outputs, Fixtures, Groups, Scenes, Playlists);

    private string Folder => Path.GetDirectoryName(Path.GetFullPath(path))!;

    private string LayoutFolder => Path.GetFileNameWithoutExtension(path) + "-layouts";

    /// <summary>A file's path as the show names it.</summary>
    public string PathTo(string file)
    {
        namedFiles.Add(Path.GetFullPath(file));
        return Path.GetRelativePath(Folder, file).Replace(Path.DirectorySeparatorChar, '/');
    }

    /// <summary>Adds a file of points, one on each line, and gives its path as the show names it.</summary>
    public string AddLayout(string name, IEnumerable<Vector3> points)
    {
        bool isFlat = points.All(point => !Fixture.IsUsed(point) || point.Z == 0);
        string text = "[\n" + string.Join(",\n", points.Select(point => !Fixture.IsUsed(point) ? "null"
            : YamlFlowMapping.Format(isFlat ? point : new[] { point.X, point.Y, point.Z }))) + "\n]\n";
        string stem = NotInFileName().Replace(name, "-").Trim('-').ToLowerInvariant();
        if (!layouts.TryGetValue(text, out string? file))
            file = layouts[text] = $"{LayoutFolder}/{layoutNames.Take(stem)}.json";
        return file;
    }

    /// <summary>A scene that needs no file, so that the rig can be seen at once.</summary>
    public void AddRainbowScene() => AddScene(ProgrammeNames.Take("rainbow"), music: null, new() { { "effect", "rainbow" } });

    public void AddScene(string name, string? music, YamlFlowMapping layer) =>
        Scenes.AddBlock(name, new() { { "music", music is null ? null : PathTo(music) }, { "layers", new[] { layer } } });

    /// <summary>Writes all its files or none, overwrites nothing, and gives the warnings of the show as it was written.</summary>
    /// <exception cref="BadInputException">A file exists already, cannot be written, or is beyond a show's limits.</exception>
    public IReadOnlyList<Diagnostic> Save()
    {
        string layoutFolder = Path.Join(Path.GetDirectoryName(path), LayoutFolder);
        RefuseToOverwrite(path);
        if (layouts.Count > 0)
            RefuseToOverwrite(layoutFolder);
        if (!Directory.Exists(Folder))
            throw new BadInputException($"{path} cannot be written: its folder does not exist; make it first");
        try
        {
            foreach (var (text, file) in layouts)
                WriteLayout(Path.Join(Folder, file), text);
            string whole = Text;
            IReadOnlyList<Diagnostic> warnings = Check(whole);
            AtomicFile.WriteText(path, whole, overwrite: false);
            return warnings;
        }
        catch when (layouts.Count > 0 && Directory.Exists(layoutFolder))
        {
            Directory.Delete(layoutFolder, recursive: true);
            throw;
        }
    }

    public static void RefuseToOverwrite(string path)
    {
        if (Path.Exists(path))
            throw new BadInputException($"{path} already exists, and is left as it is; give the new show another name");
    }

    private static void WriteLayout(string file, string text)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"{file} cannot be written: {error.Message.TrimEnd('.')}");
        }
        AtomicFile.WriteText(file, text, overwrite: false);
    }

    // Loading a show opens no socket and looks up no name.
    private IReadOnlyList<Diagnostic> Check(string text)
    {
        try
        {
            using var show = BuiltInCatalogue.Reader.Load(path, text);
            return show.Diagnostics.Warnings;
        }
        catch (ShowException error)
        {
            throw new BadInputException($"nothing was written, because the show would have errors:\n{error.Message}");
        }
    }

    private static string Remarks(string heading, IReadOnlyList<string> remarks) => remarks.Count == 0
        ? ""
        : $"#\n# {heading}\n" + string.Concat(remarks.Select(remark => ShowFileSection.Comment(remark, "# - ", "#   ")));

    [GeneratedRegex("[^A-Za-z0-9]+")]
    private static partial Regex NotInFileName();
}
