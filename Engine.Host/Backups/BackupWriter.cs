using System.IO.Compression;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Core.Writing;
using Cascade.Host.HomeAssistant;
using Cascade.Host.SavedState;
using Cascade.Host.YamlEditing;

namespace Cascade.Host.Backups;

/// <summary>Packs a show, every file that it names but its password, and its saved state.</summary>
internal sealed class BackupWriter
{
    private readonly BackupPaths paths;
    private readonly BackupManifest manifest;
    private readonly ILookup<string, NamedFile> namesInFile;
    private readonly StateFile? state;

    /// <exception cref="BadInputException">The backup would be too large to restore.</exception>
    public BackupWriter(Show show, StateFile? state)
    {
        string? secret = show.Extensions.Find<MqttSettings>()?.PasswordFile;
        List<NamedFile> named = show.Context.Files.Named;
        paths = new(show.File);
        manifest = new(BackupManifest.CurrentVersion, Path.GetFileName(show.File),
            [.. named.Where(file => file.FullPath == secret).Select(file => file.Name.Text).Distinct()]);
        namesInFile = named.Where(file => file.FullPath != secret).ToLookup(file => Path.GetFullPath(file.Name.Document.File));
        Files = FilesOf(show);
        this.state = File.Exists(state?.Location) ? state : null;
        if (Files.Count + 2 > Limits.ArchiveFiles || Files.Sum(file => new FileInfo(file).Length) > Limits.ArchiveBytes)
        {
            throw new BadInputException(
                $"a backup holds up to {Limits.ArchiveFiles:N0} files and {Limits.ArchiveBytes >> 30} GiB; "
                + "copy this show's folder instead");
        }
    }

    /// <summary>Full paths.</summary>
    public IReadOnlyList<string> Files { get; }

    public bool HasState => state is not null;

    /// <summary>Full paths of the files that belong in a show's backup. A folder that it names is one of sequences.</summary>
    public static IReadOnlyList<string> FilesOf(Show show) =>
    [
        .. show.Context.Files.Paths.Union(show.Context.Files.Named.Select(named => named.FullPath))
            .SelectMany(path => Directory.Exists(path) ? Directory.GetFiles(path).Where(IsSequence).Order().ToArray() : [path])
            .Where(path => File.Exists(path) && path != show.Extensions.Find<MqttSettings>()?.PasswordFile).Distinct(),
    ];

    /// <summary>The stream need not be able to seek.</summary>
    public void WriteTo(Stream target, CancellationToken cancel)
    {
        using var archive = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true);
        Add(archive, BackupManifest.ManifestPath, new MemoryStream(manifest.ToJson()), cancel);
        if (state is not null)
            Add(archive, BackupManifest.StatePath, InputFile.Open(state.Location), cancel);
        foreach (string file in Files)
            Add(archive, paths.Of(file), WithPathsInside(file) is { } bytes ? new MemoryStream(bytes) : InputFile.Open(file), cancel);
    }

    private static bool IsSequence(string path) => Path.GetExtension(path).ToLowerInvariant() is ".fseq" or ".eseq";

    private static void Add(ZipArchive archive, string path, Stream content, CancellationToken cancel)
    {
        using Stream source = content, entry = archive.CreateEntry(path, CompressionLevel.Fastest).Open();
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = source.Read(buffer)) > 0; cancel.ThrowIfCancellationRequested())
            entry.Write(buffer, 0, count);
    }

    // Null where the file is kept byte for byte.
    private byte[]? WithPathsInside(string file)
    {
        var changes = namesInFile[file].DistinctBy(named => named.Name.Start)
            .Select(named => (named.Name.Start, Path: paths.Rewritten(named))).Where(change => change.Path is not null).ToArray();
        if (changes.Length == 0)
            return null;
        var source = SourceText.Decode(InputFile.ReadBytes(file, Limits.TextFileBytes), file);
        ScalarSyntax[] scalars = [.. SyntaxTree.Of(source)?.Root.Descendants.OfType<ScalarSyntax>() ?? []];
        return source.With(
            from change in changes
            let scalar = Array.Find(scalars, each => each.Start <= change.Start && change.Start < each.End)
                ?? throw new BadInputException($"{file} has changed meanwhile; try again")
            select new Splice(scalar.ContentStart, scalar.End, YamlQuoting.DoubleQuoted(change.Path!))).Encode();
    }
}
