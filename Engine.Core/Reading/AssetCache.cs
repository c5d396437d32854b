using Cascade.Core.Threading;

namespace Cascade.Core.Reading;

/// <summary>One thing made from a file. <c>Variant</c>, compared by value, tells apart those of one type.</summary>
internal readonly record struct AssetKey(string FullPath, Type Type, object? Variant);

/// <summary>
/// What has been made from a show's files, by file and stamp, for all its layers, zones and edits. Any thread may use it. Each file is
/// read on a thread of its own, so that whoever waits for one that is slow or stuck can give up.
/// </summary>
internal sealed class AssetCache
{
    // A slow file that keeps changing must not use up the threads.
    private const int MostReadsAtOnce = 4;

    private readonly Dictionary<AssetKey, Entry> entries = [];
    private long requests;

    /// <summary>A moment, for <see cref="DropUnusedSince"/>.</summary>
    public long Mark => Interlocked.Read(ref requests);

    /// <summary>The asset as of a stamp, read now unless it has been before; and the newest version that was read without error.</summary>
    public (Task<object> Wanted, object? LastGood) Request(AssetKey key, FileStamp stamp, Func<object> read)
    {
        lock (entries)
        {
            Entry entry = entries.TryGetValue(key, out Entry? known) ? known : entries[key] = new();
            entry.LastRequest = ++requests;
            entry.DropFinishedReads();
            if (entry.Reads.Count == 0 || (entry.Stamp != stamp && entry.Reads.Count < MostReadsAtOnce))
            {
                entry.Stamp = stamp;
                entry.Reads.Add(BlockingWork.Start(read));
            }
            return (entry.Reads[^1], entry.LastGood);
        }
    }

    /// <summary>As <see cref="Request"/>, without reading the file.</summary>
    public object? LastGood(AssetKey key)
    {
        lock (entries)
        {
            if (!entries.TryGetValue(key, out Entry? entry))
                return null;
            entry.LastRequest = ++requests;
            entry.DropFinishedReads();
            return entry.LastGood;
        }
    }

    /// <summary>Whether a file has been asked for as an asset, with success or not.</summary>
    public bool Holds(string fullPath)
    {
        lock (entries)
            return entries.Keys.Any(key => key.FullPath == fullPath);
    }

    /// <summary>Lets go of what only earlier versions of the show used.</summary>
    public void DropUnusedSince(long mark)
    {
        lock (entries)
        {
            foreach (var (key, entry) in entries)
            {
                entry.DropFinishedReads();
                if (entry.LastRequest <= mark)
                    entries.Remove(key);
            }
        }
    }

    private sealed class Entry
    {
        /// <summary>Those that are still running, oldest first, and then the newest, which is of <see cref="Stamp"/>.</summary>
        public List<Task<object>> Reads { get; } = [];

        public FileStamp Stamp { get; set; }

        public object? LastGood { get; private set; }

        public long LastRequest { get; set; }

        public void DropFinishedReads()
        {
            if (Reads is not [.., var newest])
                return;
            LastGood = Reads.FindLast(read => read.IsCompletedSuccessfully)?.Result ?? LastGood;
            Reads.RemoveAll(read => read.IsCompleted && read != newest);
        }
    }
}
