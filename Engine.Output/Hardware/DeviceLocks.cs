using Microsoft.Win32.SafeHandles;

namespace Cascade.Outputs.Hardware;

/// <summary>
/// Keeps other programs off a bus while this one uses it, however often it opens the bus itself. The lock is flock(2) on the device
/// node: every user and every sandbox that reaches the device sees it, and the kernel lets it go when the process dies.
/// The threads of all buses share one.
/// </summary>
internal sealed class DeviceLocks
{
    private const int WouldBlock = 11;

    private readonly Dictionary<string, (SafeFileHandle Handle, int Users)> held = [];

    public static bool IsHeldElsewhere(Exception? error) => error is IOException { HResult: WouldBlock };

    /// <summary>The error of a lock that another program holds.</summary>
    public static IOException HeldElsewhere() => new("The device is in use.", WouldBlock);

    /// <summary>
    /// Locks a device, and those of its <paramref name="siblings"/> that can be opened. Throws what opening a file throws.
    /// </summary>
    public IDisposable Take(string device, params IEnumerable<string> siblings)
    {
        var lease = new Lease(this);
        try
        {
            // In one order, so that of two programs that start together one gets them all.
            foreach (string path in siblings.Append(device).Distinct().Order(StringComparer.Ordinal))
            {
                try
                {
                    Acquire(path);
                    lease.Paths.Push(path);
                }
                catch (Exception error) when (path != device && !IsHeldElsewhere(error))
                {
                    // A sibling that is absent or forbidden is not in the way.
                }
            }
            return lease;
        }
        catch
        {
            lease.Dispose();
            throw;
        }
    }

    private void Acquire(string path)
    {
        lock (held)
        {
            held[path] = held.TryGetValue(path, out var known)
                ? (known.Handle, known.Users + 1)
                : (File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None), 1);
        }
    }

    private void Release(string path)
    {
        lock (held)
        {
            held.Remove(path, out var known);
            if (known.Users > 1)
                held[path] = (known.Handle, known.Users - 1);
            else
                known.Handle.Dispose();
        }
    }

    private sealed class Lease(DeviceLocks locks) : IDisposable
    {
        public Stack<string> Paths { get; } = [];

        public void Dispose()
        {
            while (Paths.TryPop(out string? path))
                locks.Release(path);
        }
    }
}
