namespace Cascade.Core.Reading;

/// <summary>The files that a load has asked for, found or not, by full path. A change to one of them makes the load out of date.</summary>
internal sealed class FileStamps
{
    private readonly Dictionary<string, FileStamp> stamps = [];

    public IReadOnlyCollection<string> Paths => stamps.Keys;

    /// <summary>Each file as it was just before it was first read.</summary>
    public IReadOnlyDictionary<string, FileStamp> Stamps => stamps;

    public void Add(string path) => stamps.TryAdd(Path.GetFullPath(path), FileStamp.Of(path));
}
