using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using Cascade.Core.Protocols;

namespace Cascade.Outputs.Network;

/// <summary>Sends each sACN packet to its universe's group. Who hears it cannot be known.</summary>
internal sealed class MulticastConnection : INetworkConnection
{
    // Enough for the routers of a site.
    private const short Hops = 16;

    private readonly Socket socket = UdpSending.NewSocket(AddressFamily.InterNetwork);
    private readonly SocketAddress[] groups;
    private readonly SocketAddress discoveryGroup;
    private readonly int firstUniverse;
    private readonly string? through;
    private bool paused;

    public MulticastConnection(int firstUniverse, int lastUniverse, int port, string? through)
    {
        this.firstUniverse = firstUniverse;
        this.through = through;
        var universes = Enumerable.Range(firstUniverse, lastUniverse - firstUniverse + 1);
        groups = [.. universes.Select(each => new IPEndPoint(SacnPacket.GroupOf(each), port).Serialize())];
        discoveryGroup = new IPEndPoint(SacnPacket.GroupOf(SacnPacket.DiscoveryUniverse), port).Serialize();
        socket.Bind(new IPEndPoint(IPAddress.Any, 0));
        Source = UdpAddress.Of((IPEndPoint)socket.LocalEndPoint!);
        socket.SetSocketOption(SocketOptionLevel.IP, SocketOptionName.MulticastTimeToLive, Hops);
        ChooseInterface();
    }

    public string? Problem { get; private set; }

    public UdpAddress Source { get; }

    public void Send(ReadOnlySpan<byte> packet)
    {
        if (paused)
            return;
        try
        {
            // Sending to an address tells of a full buffer only by throwing.
            UdpSending.WaitForRoom(socket);
            socket.SendTo(packet, SocketFlags.None, GroupOf(new(packet)));
            Problem = null;
        }
        catch (SocketException error)
        {
            Pause(Explain(error));
        }
    }

    public void Refresh()
    {
        if (paused)
            ChooseInterface();
    }

    // Connecting sends nothing, but has the route looked up.
    public string? Examine()
    {
        try
        {
            socket.Connect(new IPEndPoint(IPAddress.Any, 0).Create(groups[0]));
            return Problem;
        }
        catch (SocketException error)
        {
            return Problem ?? Explain(error);
        }
    }

    public void Dispose() => socket.Dispose();

    private static string Explain(SocketException error) =>
        $"multicast cannot be sent ({error.Message}); check the cable, or name an 'interface'";

    private SocketAddress GroupOf(SacnPacket packet) => packet.Kind switch
    {
        PacketKind.Levels => groups[packet.Universe - firstUniverse],
        PacketKind.Sync => groups[packet.SyncUniverse - firstUniverse],
        _ => discoveryGroup,
    };

    private void ChooseInterface()
    {
        paused = false;
        if (through is null)
            return;
        NetworkInterface[] all =
            [.. NetworkInterface.GetAllNetworkInterfaces().Where(each => each.Supports(NetworkInterfaceComponent.IPv4))];
        string names = string.Join(", ", all.Select(each => each.Name));
        if (Array.Find(all, each => each.Name == through)?.GetIPProperties().GetIPv4Properties().Index is { } index)
            socket.SetSocketOption(SocketOptionLevel.IP, SocketOptionName.MulticastInterface, IPAddress.HostToNetworkOrder(index));
        else
            Pause($"no interface {through} has an address; check its cable, or write one of: {names}");
    }

    private void Pause(string why)
    {
        paused = true;
        Problem = why;
    }
}
