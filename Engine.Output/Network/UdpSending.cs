using System.Net.Sockets;

namespace Cascade.Outputs.Network;

/// <summary>What unicast and multicast senders do alike.</summary>
internal static class UdpSending
{
    // Room for a large frame. Linux grants up to net.core.wmem_max.
    private const int BufferBytes = 1 << 20;

    // Half of a usual buffer leaves a 100 Mbit link in a quarter of this time.
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(50);

    public static Socket NewSocket(AddressFamily family) =>
        new(family, SocketType.Dgram, ProtocolType.Udp) { SendBufferSize = BufferBytes, Blocking = false };

    /// <summary>A frame that is larger than the buffer has to wait for the wire, as on any bus.</summary>
    public static void WaitForRoom(Socket socket) => _ = socket.Poll(LongestWait, SelectMode.SelectWrite);
}
