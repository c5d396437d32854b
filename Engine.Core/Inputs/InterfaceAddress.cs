using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace Cascade.Core.Inputs;

/// <summary>One of this machine's IPv4 addresses, the interface that has it, and who else is on its network.</summary>
internal sealed record InterfaceAddress(IPAddress Address, AllowedSenders Neighbours, string Interface, int InterfaceIndex, byte[] Mac)
{
    /// <summary>Those that a socket on an address hears, loopback last. A loopback or IPv6 address hears unicast alone, so none.</summary>
    public static InterfaceAddress[] HeardOn(IPAddress listen) =>
        IPAddress.IsLoopback(listen) || listen.AddressFamily != AddressFamily.InterNetwork ? [] :
        [
            .. from each in NetworkInterface.GetAllNetworkInterfaces()
               let properties = each.GetIPProperties()
               from own in properties.UnicastAddresses
               where own.Address.AddressFamily == AddressFamily.InterNetwork && (listen.Equals(IPAddress.Any) || listen.Equals(own.Address))
               orderby IPAddress.IsLoopback(own.Address)
               select new InterfaceAddress(own.Address, AllowedSenders.In(own.Address, own.PrefixLength), each.Name,
                   properties.GetIPv4Properties().Index, each.GetPhysicalAddress().GetAddressBytes()),
        ];
}
