using System.Net;
using System.Net.Sockets;
using Cascade.Core.Playback;
using Cascade.Core.Protocols;

namespace Cascade.Outputs.Network;

/// <summary>
/// Datagrams to one host. Nothing acknowledges them, so the host counts as down for as long as refusals keep coming back. Sending
/// goes on meanwhile, and the first frame after its return reaches it.
/// </summary>
internal sealed class UdpConnection : IConnection
{
    private const int SolIp = 0, IpRecvErr = 11;

    // A host refuses about once a second, and the search for one that is absent fails about every three.
    private static readonly TimeSpan RefusalLasts = TimeSpan.FromSeconds(1.7), AbsenceLasts = TimeSpan.FromSeconds(5);

    private readonly Dialler dialler;
    private readonly bool isNamed;
    private Socket? socket;
    private (IPAddress? From, EndPoint? To) route;
    private SocketError trouble;
    private string? explanation;
    private TimeSpan troubledUntil;
    private bool congested;

    public UdpConnection(HostAndPort host)
    {
        (dialler, isNamed) = (new(host, NewSocket), host.Address is null);
        dialler.Dial();
    }

    public string? Problem => socket is null || Monotonic.Now < troubledUntil ? explanation : null;

    public bool IsConnected => socket is not null;

    public void Send(ReadOnlySpan<byte> packet)
    {
        Collect();
        if (socket is null || congested)
            return;
        socket.Send(packet, SocketFlags.None, out SocketError error);
        if (error == SocketError.Success)
            return;
        // Other errors tell of an earlier packet, and have kept this one from leaving.
        if (error == SocketError.WouldBlock)
            Datagrams.WaitForRoom(socket);
        else
            Note(error);
        socket.Send(packet, SocketFlags.None, out error);
        congested = error == SocketError.WouldBlock;
        Note(error);
    }

    public void Refresh()
    {
        Collect();
        congested = false;
        if (socket is not null)
            AskForErrors(socket);
        // A name may stand for another address by now, and a socket keeps the source address that this machine once had.
        if (socket is null || (Problem is not null && (isNamed || trouble != SocketError.ConnectionRefused)))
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

    private static Socket NewSocket(AddressFamily family)
    {
        Socket made = Datagrams.NewSocket(family);
        made.EnableBroadcast = true;
        AskForErrors(made);
        return made;
    }

    // Unasked, Linux tells only of a closed port, and not of a host that is off. Switching it off first empties the queue of errors.
    private static void AskForErrors(Socket of)
    {
        if (!OperatingSystem.IsLinux() || of.AddressFamily != AddressFamily.InterNetwork)
            return;
        of.SetRawSocketOption(SolIp, IpRecvErr, [0]);
        of.SetRawSocketOption(SolIp, IpRecvErr, [1]);
    }

    private void Collect()
    {
        if (dialler.Collect() is not var (fresh, error))
            return;
        if (fresh is null)
        {
            // While there is an old address, it goes on being tried.
            if (socket is null)
                Note(error);
            return;
        }
        if (socket is null)
            troubledUntil = TimeSpan.Zero;
        // Refusals are on their way to the old socket, so it stays unless something has changed.
        (IPAddress?, EndPoint?) found = ((fresh.LocalEndPoint as IPEndPoint)?.Address, fresh.RemoteEndPoint);
        if (!found.Equals(route))
            (socket, fresh, route) = (fresh, socket, found);
        fresh?.Dispose();
    }

    private void Note(SocketError error)
    {
        // A packet that a full queue has dropped is lost like any other on a network.
        if (error is SocketError.Success or SocketError.NoBufferSpaceAvailable)
            return;
        if (error != trouble)
            (trouble, explanation) = (error, dialler.Explain(error));
        troubledUntil = Monotonic.Now + (error == SocketError.HostUnreachable ? AbsenceLasts : RefusalLasts);
    }
}
