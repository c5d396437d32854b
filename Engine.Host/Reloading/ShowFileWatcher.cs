using Cascade.Core.Reading;

namespace Cascade.Host.Reloading;

/// <summary>
/// Tells when changes to a show's files are ready to be loaded. It looks at the files by name, which sees through editors that replace
/// them, links and network shares, and costs nothing when other files in their folders are written.
/// </summary>
internal sealed class ShowFileWatcher(AssetCache assets) : IDisposable
{
    // How long a file must rest: briefly, so that a save of several is taken whole, and longer while it is still open.
    private static readonly TimeSpan Settling = TimeSpan.FromMilliseconds(190), SettlingWhileOpen = TimeSpan.FromSeconds(5);

    // How long a change waits for files that go on changing.
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(690);

    private readonly UnclosedWriteMonitor writes = new();
    private Dictionary<string, WatchedFile> files = [];

    /// <summary>Watches these files and no others. One that is new counts as changed once it differs from the given stamp.</summary>
    public void Watch(IEnumerable<KeyValuePair<string, FileStamp>> stamps)
    {
        files = stamps.DistinctBy(file => file.Key)
            .ToDictionary(file => file.Key, file => files.GetValueOrDefault(file.Key) ?? new WatchedFile { Stamp = file.Value });
        writes.Watch(files.Keys);
    }

    /// <summary>Looks at the files, and tells whether the show should be loaded now.</summary>
    public bool IsLoadDue(TimeSpan now)
    {
        writes.Update();
        bool anySettled = false, anyUnsettled = false, anyOverdue = false, isBlocked = false;
        foreach (var (path, file) in files)
        {
            file.Note(FileStamp.Of(path), now);
            if (file.FirstChange is null)
                continue;
            bool isBeingWritten = IsBeingWritten(path, now), hasSettled = !isBeingWritten && now - file.LastChange >= Settling;
            anySettled |= hasSettled;
            anyUnsettled |= !hasSettled;
            anyOverdue |= !isBeingWritten && now - file.FirstChange >= LongestWait;
            // An asset's last good version can stand in for it. Half of a show or a layout may be valid, and dark.
            isBlocked |= isBeingWritten && !assets.Holds(path);
        }
        return !isBlocked && (anyOverdue || (anySettled && !anyUnsettled));
    }

    /// <summary>Counts the changes so far as loaded, except in the files that are still being written, which it gives.</summary>
    public string[] TakeChanges(TimeSpan now)
    {
        string[] beingWritten = [.. files.Keys.Where(path => IsBeingWritten(path, now))];
        foreach (string path in files.Keys.Except(beingWritten))
            files[path].FirstChange = null;
        return beingWritten;
    }

    public void Dispose() => writes.Dispose();

    private bool IsBeingWritten(string path, TimeSpan now) => writes.IsOpen(path) && now - files[path].LastChange < SettlingWhileOpen;

    private sealed class WatchedFile
    {
        public FileStamp Stamp { get; set; }

        /// <summary>The earliest that has not been loaded.</summary>
        public TimeSpan? FirstChange { get; set; }

        public TimeSpan? LastChange { get; private set; }

        public void Note(FileStamp stamp, TimeSpan now)
        {
            if (stamp == Stamp)
                return;
            Stamp = stamp;
            FirstChange ??= now;
            LastChange = now;
        }
    }
}
