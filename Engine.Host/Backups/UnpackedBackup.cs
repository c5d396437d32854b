using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Host.Archives;

namespace Cascade.Host.Backups;

/// <summary>
/// A backup unpacked in a hidden folder inside the one that it is meant for, so that a damaged archive or a full disk changes nothing
/// there. Disposing it removes what has not been moved into place.
/// </summary>
internal sealed class UnpackedBackup : IDisposable
{
    private readonly string folder;

    /// <summary>Takes the stream over. <paramref name="name"/> is what errors call it.</summary>
    public UnpackedBackup(Stream stream, string name, string folder)
    {
        using var archive = new ZipInput(stream, name);
        this.folder = folder;
        Manifest = BackupManifest.Read(archive, name);
        State = archive.Paths.Contains(BackupManifest.StatePath) ? archive.ReadBytes(BackupManifest.StatePath, Limits.TextFileBytes) : null;
        Paths = [.. archive.Paths.Where(path => !path.StartsWith(BackupManifest.Folder, StringComparison.Ordinal))];
        TemporaryFolder = AtomicFile.TemporaryPathIn(folder);
        try
        {
            foreach (string path in Paths)
                archive.Unpack(path, TemporaryFolder);
        }
        catch (Exception error) when (error is BadInputException or IOException or UnauthorizedAccessException)
        {
            Dispose();
            throw error as BadInputException ?? new($"{name} cannot be unpacked in {folder}, which is left as it was: {error.Message}");
        }
    }

    public BackupManifest Manifest { get; }

    public byte[]? State { get; }

    /// <summary>Its files, relative to <see cref="TemporaryFolder"/> and to the folder.</summary>
    public IReadOnlyList<string> Paths { get; }

    /// <summary>The hidden folder.</summary>
    public string TemporaryFolder { get; }

    /// <summary>What a user has to see to before the show is complete.</summary>
    public IEnumerable<string> Notes => Manifest.Secrets.Select(secret =>
        $"A backup holds no password. The show's password-file, {Spelling.Quote(secret)}, has to be copied or written by hand.");

    /// <summary>Those of some paths at which the folder has something already.</summary>
    /// <exception cref="BadInputException">One of them cannot be a file inside the folder.</exception>
    public IReadOnlyList<string> Taken(IEnumerable<string> paths) => [.. paths.Where(IsTaken)];

    public void MoveIntoPlace(string path)
    {
        string target = Path.Join(folder, path);
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        File.Move(Path.Join(TemporaryFolder, path), target, overwrite: true);
    }

    public void Dispose()
    {
        if (Directory.Exists(TemporaryFolder))
            Directory.Delete(TemporaryFolder, recursive: true);
    }

    private bool IsTaken(string path)
    {
        string target = Path.Join(folder, path);
        if (!new FolderConfinement(folder).Allows(target))
            throw new BadInputException($"{path} would lie outside {folder}, behind a link; restore into a new folder");
        for (string? parent = Path.GetDirectoryName(path); parent is [_, ..]; parent = Path.GetDirectoryName(parent))
        {
            if (File.Exists(Path.Join(folder, parent)))
                throw new BadInputException($"{parent} is a file in {folder}, and a folder in the backup; restore into a new folder");
        }
        return Directory.Exists(target)
            ? throw new BadInputException($"{path} is a folder in {folder}, and a file in the backup; restore into a new folder")
            : File.Exists(target);
    }
}
