using System.Net;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Core.Inputs;

/// <summary>An input that is sent channel levels: sACN, Art-Net or DDP.</summary>
internal sealed record LevelInputSettings(
    string Protocol, IPEndPoint Listen, int FirstChannel, AllowedSenders From, TimeSpan Timeout, bool Hold)
    : InputSettings(Protocol, Listen, FirstChannel, From)
{
    private const string Sacn = "sacn", ArtNet = "artnet", Ddp = "ddp";

    public static IReadOnlyList<SectionVariant<InputSettings>> Variants { get; } =
    [
        new("protocol", Sacn, "Streaming ACN (E1.31), unicast or multicast.", input =>
            Read(input, Sacn, SacnPacket.Port, "2.5s") with { Universes = SacnPacket.ReadUniverses(input) }),
        // An Art-Net sender may repeat unchanged levels only every 4 s.
        new("protocol", ArtNet, "Art-Net, unicast or broadcast.", input =>
            Read(input, ArtNet, ArtNetPacket.Port, "10s") with { Universes = ArtNetPacket.ReadUniverses(input) }),
        new("protocol", Ddp, "The Distributed Display Protocol.", input => Read(input, Ddp, DdpPacket.Port, "2.5s") with
        {
            Destination = input.Get("destination", ScalarParsers.Integer(DdpPacket.Display, DdpPacket.Control - 1), "1",
                "The destination id whose packets are shown."),
        }),
    ];

    /// <summary>Null for DDP.</summary>
    public Universes? Universes { get; init; }

    /// <summary>DDP's destination id.</summary>
    public int Destination { get; init; }

    public override LevelReceiver NewReceiver() => Protocol switch
    {
        Sacn => new SacnReceiver(this),
        ArtNet => new ArtNetReceiver(this),
        _ => new DdpReceiver(this),
    };

    public override QueryResponder? NewResponder() => Protocol switch
    {
        ArtNet => new ArtNetResponder(),
        Ddp => new DdpResponder(),
        _ => null,
    };

    private static LevelInputSettings Read(SectionReader input, string protocol, int port, string usualTimeout) => new(
        protocol,
        ReadListen(input, port),
        ReadFirstChannel(input),
        ReadFrom(input),
        input.Get("timeout", ScalarParsers.Time.Then(MoreThanZero), usualTimeout, "How long a sender may pause before its signal ends."),
        input.Get("hold", ScalarParsers.Switch, "false", "Keep the last picture when the signal ends, until any sender takes over."));

    private static TimeSpan MoreThanZero(TimeSpan timeout) => timeout > TimeSpan.Zero
        ? timeout
        : throw new BadInputException("with no time to stay, levels would never show; write a time such as 2.5s");
}
