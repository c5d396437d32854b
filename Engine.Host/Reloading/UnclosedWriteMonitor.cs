using System.Runtime.InteropServices;
using System.Text;

namespace Cascade.Host.Reloading;

/// <summary>
/// Tells which of some files have been written to and not yet closed: half of a show may be a valid show, and a dark one.
/// FileSystemWatcher does not report closing, so this asks inotify. Without that, no file counts as open.
/// </summary>
internal sealed partial class UnclosedWriteMonitor : IDisposable
{
    private const int NonBlocking = 0x800, CloseOnExec = 0x80000;
    private const int Modified = 0x2, Closed = 0x8, MovedHere = 0x80, Deleted = 0x200;

    private readonly int queue = OperatingSystem.IsLinux() ? Open(NonBlocking | CloseOnExec) : -1;
    private readonly byte[] events = new byte[4096];
    private Dictionary<string, WatchedName> files = [];

    public void Watch(IEnumerable<string> paths) => files = queue < 0 ? [] : paths.ToDictionary(path => path, path =>
    {
        string target = BehindLinks(path);
        int folder = AddWatch(queue, Path.GetDirectoryName(target) ?? target, Modified | Closed | MovedHere | Deleted);
        return new WatchedName(folder, Encoding.UTF8.GetBytes(Path.GetFileName(target))) { IsOpen = IsOpen(path) };
    });

    /// <summary>Takes in what has happened since the last call.</summary>
    public void Update()
    {
        for (nint length; queue >= 0 && (length = Read(queue, events, events.Length)) > 0;)
            Note(events.AsSpan(0, (int)length));
    }

    public bool IsOpen(string path) => files.GetValueOrDefault(path)?.IsOpen == true;

    public void Dispose()
    {
        if (queue >= 0)
            _ = Close(queue);
    }

    private static string BehindLinks(string path)
    {
        try
        {
            return File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return path;
        }
    }

    [LibraryImport("libc", EntryPoint = "inotify_init1")]
    private static partial int Open(int flags);

    [LibraryImport("libc", EntryPoint = "inotify_add_watch", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int AddWatch(int queue, string path, int mask);

    [LibraryImport("libc", EntryPoint = "read")]
    private static partial nint Read(int queue, Span<byte> buffer, nint length);

    [LibraryImport("libc", EntryPoint = "close")]
    private static partial int Close(int queue);

    // An event is four integers (folder, what happened, cookie, length of the name) and a name padded with zeros.
    private void Note(ReadOnlySpan<byte> batch)
    {
        while (!batch.IsEmpty)
        {
            ReadOnlySpan<int> head = MemoryMarshal.Cast<byte, int>(batch[..16]);
            ReadOnlySpan<byte> name = batch.Slice(16, head[3]).TrimEnd((byte)0);
            foreach (WatchedName file in files.Values)
            {
                if (file.Folder == head[0] && name.SequenceEqual(file.Name))
                    file.IsOpen = head[1] == Modified;
            }
            batch = batch[(16 + head[3])..];
        }
    }

    private sealed record WatchedName(int Folder, byte[] Name)
    {
        public bool IsOpen { get; set; }
    }
}
