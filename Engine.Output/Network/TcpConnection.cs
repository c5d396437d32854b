using System.Net.Sockets;
using Cascade.Core.Protocols;
using Cascade.Core.Threading;

namespace Cascade.Outputs.Network;

/// <summary>Messages of one size to a server. One that it is too slow for is left out whole, so the stream stays in step.</summary>
internal sealed class TcpConnection(HostAndPort host, int messageBytes)
    : HostConnection(new(host, family => NewSocket(family, messageBytes)))
{
    private const int SolTcp = 6, TcpUserTimeout = 18;
    private static readonly TimeSpan StallTimeout = TimeSpan.FromSeconds(2);

    private readonly byte[] message = new byte[messageBytes];
    private int unsent;
    private TimeSpan progressedAt;
    private string? problem;

    public override string? Problem => problem;

    public override void Send(ReadOnlySpan<byte> packet)
    {
        Collect();
        if (!Flush())
            return;
        packet.CopyTo(message);
        unsent = message.Length;
        Flush();
    }

    public override void Refresh()
    {
        Collect();
        // The last message before a release has no other to push it out.
        Flush();
        if (Socket is null)
            Connector.Begin();
    }

    protected override void Collect()
    {
        if (Connector.Collect() is not var (fresh, error))
            return;
        Socket = fresh;
        unsent = 0;
        progressedAt = MonotonicClock.Now;
        problem = fresh is null ? Connector.Explain(error) : null;
    }

    private static Socket NewSocket(AddressFamily family, int messageBytes)
    {
        // A larger buffer would only fill with stale frames.
        var made = new Socket(family, SocketType.Stream, ProtocolType.Tcp)
        {
            NoDelay = true,
            SendBufferSize = Math.Max(2 * messageBytes, 16 << 10),
        };
        // Or Linux would take a quarter of an hour to give up a server that has lost power.
        if (OperatingSystem.IsLinux())
            made.SetRawSocketOption(SolTcp, TcpUserTimeout, BitConverter.GetBytes((int)StallTimeout.TotalMilliseconds));
        return made;
    }

    // Whether there is a connection with nothing left to send.
    private bool Flush()
    {
        if (Socket is null || unsent == 0)
            return Socket is not null;
        int sent = Socket.Send(message.AsSpan(^unsent), SocketFlags.None, out SocketError error);
        if (error == SocketError.Success)
        {
            unsent -= sent;
            progressedAt = MonotonicClock.Now;
        }
        else if (error != SocketError.WouldBlock || MonotonicClock.Now - progressedAt > StallTimeout)
        {
            Socket.Dispose();
            Socket = null;
            problem = Connector.Explain(error);
        }
        return Socket is not null && unsent == 0;
    }
}
