using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Core.Inputs;

/// <summary>A set of networks. So that a packet costs no allocation, an address is a number: its IPv6 form.</summary>
internal sealed record AllowedSenders((UInt128 Address, int Bits)[] Networks)
{
    private const int AddressBits = 128;
    private static readonly UInt128 MappedIPv4 = 0xFFFF_0000_0000;

    public static AllowedSenders All { get; } = new([(0, 0)]);

    public static ValueParser<AllowedSenders> Parser { get; } = NestedParsers.List(ScalarParsers.Word(new("text"), Parse)).Then(networks =>
        networks.Count > 0
            ? new AllowedSenders([.. networks])
            : throw new BadInputException("nobody would be heard; list an address, or remove the key"));

    public static AllowedSenders In(IPAddress network, int prefixLength) => new([Network(network, prefixLength)]);

    public static UInt128 NumberOf(SocketAddress sender) => sender.Family == AddressFamily.InterNetwork
        ? MappedIPv4 | BinaryPrimitives.ReadUInt32BigEndian(sender.Buffer.Span[4..])
        : BinaryPrimitives.ReadUInt128BigEndian(sender.Buffer.Span[8..]);

    public bool Include(UInt128 sender)
    {
        foreach (var (address, bits) in Networks)
        {
            if (UInt128.LeadingZeroCount(address ^ sender) >= (uint)bits)
                return true;
        }
        return false;
    }

    public bool Equals(AllowedSenders? other) => other is not null && Networks.SequenceEqual(other.Networks);

    public override int GetHashCode() => Networks[0].GetHashCode();

    private static (UInt128, int) Parse(string text)
    {
        string[] parts = text.Split('/', 2, StringSplitOptions.TrimEntries);
        IPAddress address = HostAndPort.AddressIn(parts[0])
            ?? throw new BadInputException(
                $"{Spelling.Quote(text)} is not an address; write one such as 192.168.1.20, or a network such as 10.0.0.0/8");
        return Network(
            address, parts is [_, var prefix] ? (int)ScalarParsers.InRange(Quantities.Integer(prefix), 0, BitsOf(address)) : BitsOf(address));
    }

    private static (UInt128, int) Network(IPAddress address, int prefixLength) =>
        (NumberOf(new IPEndPoint(address, 0).Serialize()), AddressBits - BitsOf(address) + prefixLength);

    private static int BitsOf(IPAddress address) => 8 * address.GetAddressBytes().Length;
}
