using System.Net;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Core.Inputs;

/// <summary>A set of networks: addresses as in <see cref="UdpAddress.Host"/>, and how many of their bits count.</summary>
internal sealed record AllowedSenders((UInt128 Address, int Bits)[] Networks)
{
    private const int AddressBits = 128;

    public static AllowedSenders All { get; } = new([(0, 0)]);

    public static ValueParser<AllowedSenders> Parser { get; } = NestedParsers.List(ScalarParsers.Word(new("text"), Parse)).Then(networks =>
        networks.Count > 0
            ? new AllowedSenders([.. networks])
            : throw new BadInputException("nobody would be heard; list an address, or remove the key"));

    public static AllowedSenders In(IPAddress network, int prefixLength) => new([Network(network, prefixLength)]);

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
        int bits = BitsOf(address);
        return Network(address, parts is [_, var prefix] ? (int)ScalarParsers.InRange(Quantities.Integer(prefix), 0, bits) : bits);
    }

    private static (UInt128, int) Network(IPAddress address, int prefixLength) =>
        (UdpAddress.Of(new IPEndPoint(address, 0)).Host, AddressBits - BitsOf(address) + prefixLength);

    private static int BitsOf(IPAddress address) => 8 * address.GetAddressBytes().Length;
}
