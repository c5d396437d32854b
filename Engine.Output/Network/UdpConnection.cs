using System.Net;
using System.Net.Sockets;
using Cascade.Core.Protocols;
using Cascade.Core.Threading;

namespace Cascade.Outputs.Network;

/// <summary>
/// Datagrams to one host. Nothing acknowledges them, so the host counts as down for as long as refusals keep coming back. Sending
/// goes on meanwhile, and the first frame after its return reaches it.
/// </summary>
internal sealed class UdpConnection(HostAndPort host, int? sourcePort = null)
    : HostConnection(new(host, family => NewSocket(family, sourcePort)))
{
    private const int SolIp = 0, IpRecvErr = 11;

    // A host refuses about once a second, and the search for one that is absent fails about every three.
    private static readonly TimeSpan RefusalLasts = TimeSpan.FromSeconds(1.7), AbsenceLasts = TimeSpan.FromSeconds(5);

    private readonly bool isNamed = host.Address is null;
    private (IPAddress? From, EndPoint? To) route;
    private SocketError lastError;
    private string? explanation;
    private TimeSpan problemUntil;
    private bool congested;

    public override string? Problem => Socket is null || MonotonicClock.Now < problemUntil ? explanation : null;

    public override void Send(ReadOnlySpan<byte> packet)
    {
        Collect();
        if (Socket is null || congested)
            return;
        Socket.Send(packet, SocketFlags.None, out SocketError error);
        if (error == SocketError.Success)
            return;
        // Other errors tell of an earlier packet, and have kept this one from leaving.
        if (error == SocketError.WouldBlock)
            UdpSending.WaitForRoom(Socket);
        else
            Note(error);
        Socket.Send(packet, SocketFlags.None, out error);
        congested = error == SocketError.WouldBlock;
        Note(error);
    }

    public override void Refresh()
    {
        Collect();
        congested = false;
        if (Socket is not null)
            AskForErrors(Socket);
        // A name may stand for another address by now, and a socket keeps the source address that this machine once had.
        if (Socket is null || (Problem is not null && (isNamed || lastError != SocketError.ConnectionRefused)))
            Connector.Begin();
    }

    protected override void Collect()
    {
        if (Connector.Collect() is not var (fresh, error))
            return;
        if (fresh is null)
        {
            // While there is an old address, it goes on being tried.
            if (Socket is null)
                Note(error);
            return;
        }
        if (Socket is null)
            problemUntil = TimeSpan.Zero;
        // Refusals are on their way to the old socket, so it stays unless something has changed.
        (IPAddress?, EndPoint?) found = ((fresh.LocalEndPoint as IPEndPoint)?.Address, fresh.RemoteEndPoint);
        if (found.Equals(route))
        {
            fresh.Dispose();
            return;
        }
        Socket?.Dispose();
        Socket = fresh;
        Source = UdpAddress.Of((IPEndPoint)fresh.LocalEndPoint!);
        route = found;
    }

    private static Socket NewSocket(AddressFamily family, int? sourcePort)
    {
        Socket made = UdpSending.NewSocket(family);
        made.EnableBroadcast = true;
        AskForErrors(made);
        if (sourcePort is not { } port)
            return made;
        try
        {
            made.SharePort();
            made.Bind(new IPEndPoint(family == AddressFamily.InterNetwork ? IPAddress.Any : IPAddress.IPv6Any, port));
            return made;
        }
        catch (SocketException)
        {
            made.Dispose();
            throw;
        }
    }

    // Unasked, Linux tells only of a closed port, and not of a host that is off. Switching it off first empties the queue of errors.
    private static void AskForErrors(Socket of)
    {
        if (!OperatingSystem.IsLinux() || of.AddressFamily != AddressFamily.InterNetwork)
            return;
        of.SetRawSocketOption(SolIp, IpRecvErr, [0]);
        of.SetRawSocketOption(SolIp, IpRecvErr, [1]);
    }

    private void Note(SocketError error)
    {
        // A packet that a full queue has dropped is lost like any other on a network.
        if (error is SocketError.Success or SocketError.NoBufferSpaceAvailable)
            return;
        if (error != lastError)
            explanation = Connector.Explain(error);
        lastError = error;
        problemUntil = MonotonicClock.Now + (error == SocketError.HostUnreachable ? AbsenceLasts : RefusalLasts);
    }
}
