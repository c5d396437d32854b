using System.Net;
using System.Net.Sockets;

namespace Cascade.Core.Inputs;

/// <summary>The multicast groups that a socket has joined, on each interface.</summary>
internal sealed class MulticastMemberships(Socket socket) : IDisposable
{
    // Linux allows a socket 20 groups, but hands it the packets of every group that any socket has joined.
    private readonly List<Socket> extraSockets = [];
    private readonly Dictionary<(IPAddress Group, int Interface), Socket> holders = [];

    /// <summary>Does nothing if it is a member. Throws <see cref="SocketException"/>.</summary>
    public void Join(IPAddress group, int interfaceIndex)
    {
        if (holders.ContainsKey((group, interfaceIndex)))
            return;
        var membership = new MulticastOption(group, interfaceIndex);
        Socket holder = extraSockets.LastOrDefault() ?? socket;
        try
        {
            holder.SetSocketOption(SocketOptionLevel.IP, SocketOptionName.AddMembership, membership);
        }
        catch (SocketException error) when (error.SocketErrorCode == SocketError.NoBufferSpaceAvailable && OperatingSystem.IsLinux())
        {
            holder = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp);
            extraSockets.Add(holder);
            holder.SetSocketOption(SocketOptionLevel.IP, SocketOptionName.AddMembership, membership);
        }
        holders[(group, interfaceIndex)] = holder;
    }

    /// <summary>Leaves every group and at once joins the wanted ones again, which makes the system report them to the switches.</summary>
    public void Renew(IPAddress[] wanted)
    {
        HashSet<IPAddress> kept = [.. wanted];
        foreach (var (key, holder) in holders)
        {
            var membership = new MulticastOption(key.Group, key.Interface);
            _ = TrySet(holder, SocketOptionName.DropMembership, membership);
            if (!kept.Contains(key.Group) || !TrySet(holder, SocketOptionName.AddMembership, membership))
                holders.Remove(key);
        }
    }

    public void Dispose() => extraSockets.ForEach(holder => holder.Dispose());

    // It fails where the interface has gone.
    private static bool TrySet(Socket holder, SocketOptionName option, MulticastOption membership)
    {
        try
        {
            holder.SetSocketOption(SocketOptionLevel.IP, option, membership);
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
