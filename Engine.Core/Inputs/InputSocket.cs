using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text;
using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>One of this machine's IPv4 addresses, and who shares its network.</summary>
internal sealed record LocalAddress(IPAddress Address, AllowedSenders Neighbours, byte[] Mac);

/// <summary>An open UDP port, with its multicast groups on each network that it hears.</summary>
internal sealed class InputSocket : IDisposable
{
    // Several frames of a large show. Linux grants up to net.core.rmem_max.
    private const int BufferBytes = 4 << 20;
    private const int SolSocket = 1, SoBindToDevice = 25;

    private readonly IPAddress address;
    private readonly Socket socket;
    private readonly List<Socket> groupHolders = [];
    private readonly HashSet<(int Universe, int Interface)> joined = [];
    private readonly List<int[]> served = [];
    private int[] interfaces = [];

    public InputSocket(IPEndPoint listen)
    {
        address = listen.Address;
        socket = new Socket(listen.AddressFamily, SocketType.Dgram, ProtocolType.Udp) { ReceiveBufferSize = BufferBytes };
        try
        {
            Survey();
            // Bound to one address, a socket on Linux would hear no multicast or broadcast. Bound to its interface, it does.
            if (OperatingSystem.IsLinux() && !address.Equals(IPAddress.Any) && Heard() is [var only, ..])
            {
                socket.SetRawSocketOption(SolSocket, SoBindToDevice, Encoding.UTF8.GetBytes(only.Name));
                listen = new(IPAddress.Any, listen.Port);
            }
            socket.Bind(listen);
            socket.Blocking = false;
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    public LocalAddress[] Addresses { get; private set; } = [];

    /// <summary>Looks again at this machine's networks.</summary>
    public void Survey()
    {
        NetworkInterface[] heard = Heard();
        interfaces = [.. heard.Select(each => each.GetIPProperties().GetIPv4Properties().Index)];
        LocalAddress[] found =
        [
            .. from each in heard
               from own in each.GetIPProperties().UnicastAddresses
               where own.Address.AddressFamily == AddressFamily.InterNetwork
                   && (address.Equals(IPAddress.Any) || address.Equals(own.Address))
               orderby IPAddress.IsLoopback(own.Address)
               select new LocalAddress(own.Address, AllowedSenders.In(own.Address, own.PrefixLength), each.GetPhysicalAddress().GetAddressBytes()),
        ];
        Addresses = found.Length > 0 ? found : [new(address, AllowedSenders.All, [])];
        served.Clear();
    }

    /// <summary>Joins the groups that the receivers have newly asked for, and tells what went wrong, if anything.</summary>
    public string? Join(InputReceiver[] receivers)
    {
        string? problem = null;
        foreach (InputReceiver receiver in receivers)
        {
            if (receiver.Groups is var groups && served.Contains(groups))
                continue;
            served.Add(groups);
            foreach (int index in interfaces)
                problem = Join(groups, index) ?? problem;
        }
        return problem;
    }

    /// <summary>The length of the next datagram; null if none comes in time.</summary>
    public int? Receive(Span<byte> buffer, SocketAddress sender, TimeSpan patience)
    {
        try
        {
            return socket.Poll(patience, SelectMode.SelectRead) ? socket.ReceiveFrom(buffer, SocketFlags.None, sender) : null;
        }
        catch (SocketException error) when (error.SocketErrorCode is SocketError.WouldBlock or SocketError.ConnectionReset)
        {
            // A bad checksum; or, on Windows, an answer of ours was refused.
            return null;
        }
    }

    public bool TrySend(ReadOnlySpan<byte> packet, SocketAddress to)
    {
        try
        {
            return socket.SendTo(packet, SocketFlags.None, to) > 0;
        }
        catch (SocketException)
        {
            return false;
        }
    }

    public void Dispose()
    {
        socket.Dispose();
        groupHolders.ForEach(holder => holder.Dispose());
    }

    // A loopback or IPv6 address hears unicast alone.
    private NetworkInterface[] Heard() => IPAddress.IsLoopback(address) || address.AddressFamily != AddressFamily.InterNetwork ? [] :
    [
        .. NetworkInterface.GetAllNetworkInterfaces().Where(each => each.GetIPProperties().UnicastAddresses.Any(own =>
            address.Equals(IPAddress.Any) ? own.Address.AddressFamily == AddressFamily.InterNetwork : address.Equals(own.Address))),
    ];

    private string? Join(int[] universes, int index)
    {
        try
        {
            foreach (int universe in universes.Where(universe => !joined.Contains((universe, index))))
            {
                AddMembership(new(SacnPacket.GroupOf(universe), index));
                joined.Add((universe, index));
            }
            return null;
        }
        catch (SocketException error)
        {
            return $"it cannot join every multicast group ({error.Message}); have the sender use unicast";
        }
    }

    // Linux allows a socket 20 groups, but hands it the packets of every group that any socket has joined.
    private void AddMembership(MulticastOption group)
    {
        try
        {
            (groupHolders.LastOrDefault() ?? socket).SetSocketOption(SocketOptionLevel.IP, SocketOptionName.AddMembership, group);
        }
        catch (SocketException error) when (error.SocketErrorCode == SocketError.NoBufferSpaceAvailable && OperatingSystem.IsLinux())
        {
            groupHolders.Add(new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp));
            groupHolders[^1].SetSocketOption(SocketOptionLevel.IP, SocketOptionName.AddMembership, group);
        }
    }
}
