using System.Diagnostics;

namespace Cascade.Core.Protocols;

/// <summary>Something in this run that sends datagrams. Listening threads call it.</summary>
internal interface IOwnSender
{
    /// <summary>0 until it has a socket.</summary>
    int SourcePort { get; }

    /// <summary>Whether a datagram from its <see cref="SourcePort"/> is its own, and not another machine's or program's.</summary>
    bool HasSent(ReadOnlySpan<byte> packet, UdpAddress source);
}

/// <summary>Lets a run's inputs recognise what its outputs send, which broadcast and multicast bring back. Any thread may use it.</summary>
internal sealed class OwnSenders
{
    // A closed sender's last packets may still be waiting to be read.
    private static readonly TimeSpan Lingering = TimeSpan.FromSeconds(1);

    private readonly Lock gate = new();
    private volatile Entry[] entries = [];

    /// <summary>The sender counts until the result is disposed.</summary>
    public IDisposable Add(IOwnSender sender)
    {
        var entry = new Entry(sender);
        lock (gate)
            entries = [.. entries.Where(each => each.IsCurrent), entry];
        return entry;
    }

    public bool HaveSent(ReadOnlySpan<byte> packet, UdpAddress source)
    {
        foreach (Entry entry in entries)
        {
            if (entry.Sender.SourcePort == source.Port && entry.IsCurrent && entry.Sender.HasSent(packet, source))
                return true;
        }
        return false;
    }

    public int CountOnPort(int port) => entries.Count(entry => entry.IsCurrent && entry.Sender.SourcePort == port);

    private sealed class Entry(IOwnSender sender) : IDisposable
    {
        private long closedAt;

        public IOwnSender Sender => sender;

        public bool IsCurrent => closedAt == 0 || Stopwatch.GetElapsedTime(closedAt) < Lingering;

        public void Dispose() => closedAt = Stopwatch.GetTimestamp();
    }
}
