using System.Net;
using System.Net.Sockets;
using System.Text;
using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>An open UDP port, which other programs may share. Only its listener's thread uses it.</summary>
internal sealed class InputSocket : IDisposable
{
    // Several frames of a large show. Linux grants up to net.core.rmem_max.
    private const int BufferBytes = 4 << 20;
    private const int SolSocket = 1, SoBindToDevice = 25;

    private readonly IPAddress address;
    private readonly bool isMute;
    private readonly Socket socket;
    private readonly SocketAddress source, destination;
    private readonly MulticastMemberships memberships;
    private InterfaceAddress[] networks;

    /// <summary>One that <paramref name="isMute"/> causes no packet: it sends nothing and joins no group.</summary>
    public InputSocket(IPEndPoint listen, bool isMute)
    {
        address = listen.Address;
        this.isMute = isMute;
        networks = InterfaceAddress.HeardOn(address);
        source = new(listen.AddressFamily);
        destination = new(listen.AddressFamily);
        socket = new Socket(listen.AddressFamily, SocketType.Dgram, ProtocolType.Udp) { ReceiveBufferSize = BufferBytes, Blocking = false };
        memberships = new(socket);
        try
        {
            socket.SharePort();
            // Bound to one address, a socket on Linux would hear no multicast or broadcast. Bound to its interface, it does.
            if (OperatingSystem.IsLinux() && !address.Equals(IPAddress.Any) && networks is [var only, ..])
            {
                socket.SetRawSocketOption(SolSocket, SoBindToDevice, Encoding.UTF8.GetBytes(only.Interface));
                listen = new(IPAddress.Any, listen.Port);
            }
            socket.Bind(listen);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    public ReadOnlySpan<InterfaceAddress> Networks => networks;

    /// <summary>Looks again at this machine's networks.</summary>
    public void FindNetworks() => networks = InterfaceAddress.HeardOn(address);

    /// <summary>How a peer knows this machine: by its address on their common network, else by its first.</summary>
    public (IPAddress Address, byte[] Mac) IdentityFor(UdpAddress peer)
    {
        foreach (InterfaceAddress network in networks)
        {
            if (network.Neighbours.Include(peer.Host))
                return (network.Address, network.Mac);
        }
        return networks is [var first, ..] ? (first.Address, first.Mac) : (address, []);
    }

    /// <summary>Joins groups on every network, and tells what went wrong, if anything.</summary>
    public string? Join(IPAddress[] groups, bool renew)
    {
        if (renew)
            memberships.Renew(groups);
        string? problem = null;
        foreach (InterfaceAddress network in isMute ? [] : networks)
        {
            try
            {
                foreach (IPAddress group in groups)
                    memberships.Join(group, network.InterfaceIndex);
            }
            catch (SocketException error)
            {
                problem = $"it cannot join every multicast group ({error.Message}); have the sender use unicast";
            }
        }
        return problem;
    }

    /// <summary>The length of the next datagram; null if none comes in time.</summary>
    public int? Receive(Span<byte> buffer, TimeSpan timeout, out UdpAddress sender)
    {
        sender = default;
        try
        {
            if (!socket.Poll(timeout, SelectMode.SelectRead))
                return null;
            int length = socket.ReceiveFrom(buffer, SocketFlags.None, source);
            sender = UdpAddress.Of(source);
            return length;
        }
        catch (SocketException error) when (error.SocketErrorCode is SocketError.WouldBlock or SocketError.ConnectionReset)
        {
            // A bad checksum; or, on Windows, an answer of ours was refused.
            return null;
        }
    }

    /// <summary>A multicast packet leaves <paramref name="through"/> the network that is given.</summary>
    public bool TrySend(ReadOnlySpan<byte> packet, UdpAddress to, InterfaceAddress? through = null)
    {
        if (isMute)
            return false;
        try
        {
            if (through is not null)
            {
                socket.SetSocketOption(
                    SocketOptionLevel.IP, SocketOptionName.MulticastInterface, IPAddress.HostToNetworkOrder(through.InterfaceIndex));
            }
            to.CopyTo(destination);
            return socket.SendTo(packet, SocketFlags.None, destination) > 0;
        }
        catch (SocketException)
        {
            return false;
        }
    }

    public void Dispose()
    {
        socket.Dispose();
        memberships.Dispose();
    }
}
