using Cascade.Core.Reading;

namespace Cascade.Host.Backups;

/// <summary>Where each file of a show lies in its backup. Files from other folders are brought in, so that it stands alone.</summary>
internal sealed class BackupPaths(string show)
{
    private readonly string showFolder = Path.GetDirectoryName(Path.GetFullPath(show))!;
    private readonly Dictionary<string, string> otherFolders = [];
    private int lastNumber;

    /// <summary>Relative, with / between folders. Neighbours stay neighbours, as a sequence and its music must.</summary>
    public string Of(string fullPath)
    {
        if (Inside(fullPath) is { } inside)
            return inside;
        var (folder, name) = Directory.Exists(fullPath) ? (fullPath, "") : (Path.GetDirectoryName(fullPath)!, Path.GetFileName(fullPath));
        folder = Path.TrimEndingDirectorySeparator(folder);
        if (!otherFolders.TryGetValue(folder, out string? standIn))
            otherFolders[folder] = standIn = NewFolder();
        return $"{standIn}/{name}".TrimEnd('/');
    }

    /// <summary>What a file of the backup has to write for a path; null where it can stay as it is written.</summary>
    public string? Rewritten(NamedFile named)
    {
        string namer = Path.GetFullPath(named.Name.Document.File), written = named.Name.Text.Replace('\\', '/');
        string wanted = Relative(Path.Join(showFolder, Path.GetDirectoryName(Of(namer))), Path.Join(showFolder, Of(named.FullPath)));
        return Spelling.Same(wanted, written.StartsWith("./", StringComparison.Ordinal) ? written[2..] : written) ? null : wanted;
    }

    private static string Relative(string folder, string path) =>
        Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');

    private string? Inside(string fullPath) =>
        Relative(showFolder, fullPath) is var path && !Path.IsPathRooted(path) && path.Split('/')[0] != ".." ? path : null;

    private string NewFolder()
    {
        string name;
        do
            name = $"external-{++lastNumber}";
        while (Path.Exists(Path.Join(showFolder, name)));
        return name;
    }
}
