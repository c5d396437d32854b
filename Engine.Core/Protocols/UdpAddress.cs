using System.Net;
using System.Net.Sockets;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Cascade.Core.Protocols;

/// <summary>One end of a datagram. So that a packet costs no allocation, <c>Host</c> is a number: the IPv6 form of its address.</summary>
internal readonly record struct UdpAddress(UInt128 Host, int Port)
{
    private const int PortOffset = 2, IPv4Offset = 4, IPv6Offset = 8, IPv6Bytes = 16;
    private static readonly UInt128 MappedIPv4 = 0xFFFF_0000_0000;

    public bool IsIPv4 => Host >> 32 == MappedIPv4 >> 32;

    public static UdpAddress Of(IPEndPoint end) => Of(end.Serialize());

    public static UdpAddress Of(SocketAddress address)
    {
        ReadOnlySpan<byte> bytes = address.Buffer.Span;
        UInt128 host = address.Family == AddressFamily.InterNetwork
            ? MappedIPv4 | ReadUInt32BigEndian(bytes[IPv4Offset..])
            : ReadUInt128BigEndian(bytes[IPv6Offset..]);
        return new(host, ReadUInt16BigEndian(bytes[PortOffset..]));
    }

    public void CopyTo(SocketAddress address)
    {
        Span<byte> bytes = address.Buffer.Span;
        WriteUInt16BigEndian(bytes[PortOffset..], (ushort)Port);
        if (address.Family == AddressFamily.InterNetwork)
            WriteUInt32BigEndian(bytes[IPv4Offset..], (uint)Host);
        else
            WriteUInt128BigEndian(bytes[IPv6Offset..], Host);
    }

    public IPAddress ToIPAddress()
    {
        Span<byte> bytes = stackalloc byte[IPv6Bytes];
        WriteUInt128BigEndian(bytes, Host);
        return new(IsIPv4 ? bytes[^sizeof(uint)..] : bytes);
    }
}
