using System.Net;
using System.Net.Sockets;

namespace Cascade.Tests.Interop;

/// <summary>The other end of a UDP conversation, on loopback.</summary>
internal sealed class Peer : IDisposable
{
    private readonly Socket socket = new(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp) { ReceiveTimeout = 60_000 };

    public Peer(int port = 0, string address = "127.0.0.1") => socket.Bind(new IPEndPoint(IPAddress.Parse(address), port));

    public int Port => ((IPEndPoint)socket.LocalEndPoint!).Port;

    /// <summary>As a show spells it.</summary>
    public string Host => $"\"{socket.LocalEndPoint}\"";

    public bool HasPacket => socket.Available > 0;

    public void Send(int port, byte[] packet) => socket.SendTo(packet, new IPEndPoint(IPAddress.Loopback, port));

    public (byte[] Packet, IPEndPoint Sender) ReceiveFrom()
    {
        byte[] buffer = new byte[2048];
        EndPoint sender = new IPEndPoint(IPAddress.Any, 0);
        return (buffer[..socket.ReceiveFrom(buffer, ref sender)], (IPEndPoint)sender);
    }

    public byte[] Receive() => ReceiveFrom().Packet;

    public byte[][] Receive(int count) => [.. Enumerable.Range(0, count).Select(_ => Receive())];

    public void Dispose() => socket.Dispose();
}
