using System.Net.Sockets;
using Cascade.Core.Playback;
using Cascade.Core.Protocols;

namespace Cascade.Outputs.Network;

/// <summary>Messages of one size to a server. One that it is too slow for is left out whole, so the stream stays in step.</summary>
internal sealed class TcpConnection : IConnection
{
    private const int SolTcp = 6, TcpUserTimeout = 18;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly Dialler dialler;
    private readonly byte[] message;
    private Socket? socket;
    private int unsent;
    private TimeSpan movedAt;

    public TcpConnection(HostAndPort host, int messageBytes)
    {
        (message, dialler) = (new byte[messageBytes], new(host, NewSocket));
        dialler.Dial();
    }

    public string? Problem { get; private set; }

    public bool IsConnected => socket is not null;

    public void Send(ReadOnlySpan<byte> packet)
    {
        Collect();
        if (!Flush())
            return;
        packet.CopyTo(message);
        unsent = message.Length;
        Flush();
    }

    public void Refresh()
    {
        Collect();
        if (socket is null)
            dialler.Dial();
    }

    public string? Examine()
    {
        dialler.Wait();
        Collect();
        return Problem;
    }

    public void Dispose()
    {
        dialler.Dispose();
        socket?.Dispose();
    }

    private Socket NewSocket(AddressFamily family)
    {
        // A larger buffer would only fill with stale frames.
        var made = new Socket(family, SocketType.Stream, ProtocolType.Tcp)
        {
            NoDelay = true,
            SendBufferSize = Math.Max(2 * message.Length, 16 << 10),
        };
        // Or Linux would take a quarter of an hour to give up a server that has lost power.
        if (OperatingSystem.IsLinux())
            made.SetRawSocketOption(SolTcp, TcpUserTimeout, BitConverter.GetBytes((int)Patience.TotalMilliseconds));
        return made;
    }

    private void Collect()
    {
        if (dialler.Collect() is var (fresh, error))
            (socket, unsent, movedAt, Problem) = (fresh, 0, Monotonic.Now, fresh is null ? dialler.Explain(error) : null);
    }

    // Whether there is a connection with nothing left to send.
    private bool Flush()
    {
        if (socket is null || unsent == 0)
            return socket is not null;
        int sent = socket.Send(message.AsSpan(^unsent), SocketFlags.None, out SocketError error);
        if (error == SocketError.Success)
        {
            (unsent, movedAt) = (unsent - sent, Monotonic.Now);
        }
        else if (error != SocketError.WouldBlock || Monotonic.Now - movedAt > Patience)
        {
            socket.Dispose();
            (socket, Problem) = (null, dialler.Explain(error));
        }
        return socket is not null && unsent == 0;
    }
}
