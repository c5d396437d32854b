namespace Cascade.Core.Reading;

/// <summary>A path as a show writes it, and the file that it leads to.</summary>
internal sealed record NamedFile(YamlScalar Name, string FullPath);

/// <summary>
/// The files that a load has asked for, found or not, by full path. A change to one of them makes the load out of date. Another
/// thread may look at them while it is still running.
/// </summary>
internal sealed class FileStamps
{
    private readonly Dictionary<string, FileStamp> stamps = [];

    /// <summary>Each place where the show or an include writes a path. Only for the loading thread, until the load is over.</summary>
    public List<NamedFile> Named { get; } = [];

    public IReadOnlyCollection<string> Paths => [.. Stamps.Keys];

    public int Count
    {
        get
        {
            lock (stamps)
                return stamps.Count;
        }
    }

    /// <summary>Each file as it was just before it was first read.</summary>
    public IReadOnlyDictionary<string, FileStamp> Stamps
    {
        get
        {
            lock (stamps)
                return stamps.ToDictionary();
        }
    }

    /// <summary>Gives the stamp that the file had when it was first added.</summary>
    public FileStamp Add(string path)
    {
        string fullPath = Path.GetFullPath(path);
        var stamp = FileStamp.Of(path);
        lock (stamps)
            return stamps.TryAdd(fullPath, stamp) ? stamp : stamps[fullPath];
    }
}
