using System.Net;
using System.Net.Sockets;

namespace Cascade.Tests.Harness;

internal static class Ports
{
    // Below the ports that the system hands out, so that no other test is given one while its user has it closed.
    private static int last = 10_000 + (Environment.ProcessId % 100 * 100);

    /// <summary>A loopback port that is free for TCP and for UDP, and that no other test gets.</summary>
    public static int Free()
    {
        while (true)
        {
            int port = Interlocked.Increment(ref last);
            if (IsFree(port, SocketType.Stream, ProtocolType.Tcp) && IsFree(port, SocketType.Dgram, ProtocolType.Udp))
                return port;
        }
    }

    private static bool IsFree(int port, SocketType type, ProtocolType protocol)
    {
        using var probe = new Socket(AddressFamily.InterNetwork, type, protocol);
        return Record.Exception(() => probe.Bind(new IPEndPoint(IPAddress.Loopback, port))) is null;
    }
}
