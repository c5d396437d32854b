using System.Net.Sockets;

namespace Cascade.Core.Protocols;

internal static class PortReuseExtensions
{
    private const int SolSocket = 1, SoReuseAddr = 2;

    /// <summary>Before binding: lets other programs that ask for the same have the port too.</summary>
    public static void SharePort(this Socket socket)
    {
        // On Linux .NET would add SO_REUSEPORT, which deals unicast out among the programs by a hash of its sender.
        if (OperatingSystem.IsLinux())
            socket.SetRawSocketOption(SolSocket, SoReuseAddr, BitConverter.GetBytes(1));
        else
            socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.ReuseAddress, true);
    }
}
