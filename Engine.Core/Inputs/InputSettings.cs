using System.Net;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Core.Inputs;

/// <summary>An input as it was written. Across an edit of the show, equal settings keep their receiver and its picture.</summary>
internal sealed record InputSettings(
    string Protocol, IPEndPoint Listen, Universes? Universes, int FirstChannel, TimeSpan Timeout, AllowedSenders From)
{
    private const string Sacn = "sacn", ArtNet = "artnet", Ddp = "ddp";

    public static ValueParser<InputSettings> Parser { get; } = NestedParsers.Variants<InputSettings>("input",
    [
        new("protocol", Sacn, "Streaming ACN (E1.31), unicast or multicast.", input =>
            Read(input, Sacn, SacnPacket.Port, SacnPacket.ReadUniverses)),
        new("protocol", ArtNet, "Art-Net, unicast or broadcast.", input =>
            Read(input, ArtNet, ArtNetPacket.Port, ArtNetPacket.ReadUniverses)),
        new("protocol", Ddp, "The Distributed Display Protocol.", input => Read(input, Ddp, DdpPacket.Port, null)),
    ]);

    public InputReceiver NewReceiver() => Protocol switch
    {
        Sacn => new SacnReceiver(this),
        ArtNet => new ArtNetReceiver(this),
        _ => new DdpReceiver(this),
    };

    private static InputSettings? Read(SectionReader input, string protocol, int port, Func<SectionReader, Universes>? readUniverses)
    {
        IPEndPoint listen = input.Get("listen", HostAndPort.KindOf(port).Then(Local), "0.0.0.0",
            $"An address of this machine, or 0.0.0.0 for all of them; then :PORT unless that is {port}.");
        Universes? universes = readUniverses?.Invoke(input);
        int first = input.Get("first-channel", ScalarParsers.Integer(1, Limits.SequenceChannels), "1", "The channel for the first pixel, from 1.");
        TimeSpan timeout = input.Get("timeout", ScalarParsers.Time, "2.5s", "How long the last levels stay when nothing more comes.");
        AllowedSenders? from = input.Optional("from", AllowedSenders.Parser, "The only addresses or networks that are heard. Default: all.")?.Value;
        if (timeout == TimeSpan.Zero)
            input.Fault("timeout", "with no time to stay, levels would never show; write a time such as 2.5s");
        return input.IsValid ? new(protocol, listen, universes, first - 1, timeout, from ?? AllowedSenders.All) : null;
    }

    private static IPEndPoint Local(HostAndPort written) => written.Address switch
    {
        null => throw new BadInputException($"{Spelling.Quote(written.Host)} is a name; write an address of this machine, or 0.0.0.0"),
        var group when group.IsIPv6Multicast || group.GetAddressBytes() is [>= 224, _, _, _] =>
            throw new BadInputException($"{group} is no address of this machine; write 0.0.0.0, which hears multicast and broadcast too"),
        var address => new(address, written.Port),
    };
}
