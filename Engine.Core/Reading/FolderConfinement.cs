namespace Cascade.Core.Reading;

/// <summary>Keeps paths that come from the network inside one folder.</summary>
internal sealed class FolderConfinement(string folder)
{
    /// <summary>To the folder that holds a file.</summary>
    public static FolderConfinement Around(string file) => new(Path.GetDirectoryName(Path.GetFullPath(file)) ?? file);

    /// <summary>Links are followed, so one that points out of the folder is outside it.</summary>
    public bool Allows(string path) =>
        WithoutLinks(Path.GetFullPath(path)).StartsWith(
            Path.TrimEndingDirectorySeparator(WithoutLinks(Path.GetFullPath(folder))) + Path.DirectorySeparatorChar,
            StringComparison.Ordinal);

    private static string WithoutLinks(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        var entry = new FileInfo(Path.Join(WithoutLinks(parent), Path.GetFileName(path)));
        try
        {
            return entry.LinkTarget is null ? entry.FullName : WithoutLinks(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        }
        catch (IOException)
        {
            throw new BadInputException($"{path} is a link that leads nowhere; name the file itself");
        }
    }
}
