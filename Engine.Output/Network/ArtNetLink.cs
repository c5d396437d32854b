using System.Net;
using Cascade.Core.Outputs;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.Network;

/// <summary>Without a <c>SourcePort</c>, the system picks one.</summary>
internal sealed record ArtNetLink(HostAndPort Host, int Channels, Universes Universes, bool Sync, int? SourcePort)
    : UniverseLink(Host, Channels, Universes, Sync)
{
    protected override (int Count, int HeaderBytes) Packets => (UniverseCount, ArtNetPacket.HeaderBytes);

    public static NetworkWiring Read(SectionReader output)
    {
        HostAndPort host = ReadHost(output, ArtNetPacket.Port, ", or a broadcast address");
        Universes universes = ArtNetPacket.ReadUniverses(output);
        bool sync = ReadSync(output);
        int? sourcePort = output.Optional("source-port", ScalarParsers.Integer(1, IPEndPoint.MaxPort),
            $"The port that its packets come from. Some nodes take only {ArtNetPacket.Port}. Default: any.")?.Value;
        return new(output, plan => new ArtNetLink(host, plan.Map.Channels, universes, sync, sourcePort), universes);
    }

    public override bool Adjusts(OutputLink before) => before is ArtNetLink old && (old.Host, old.Universes) == (Host, Universes);

    public override ReadOnlySpan<byte> LevelsIn(ReadOnlySpan<byte> packet, out int first)
    {
        var artNet = new ArtNetPacket(packet);
        first = artNet.Kind == PacketKind.Levels ? FirstChannelOf(artNet.Universe) : 0;
        return artNet.Kind == PacketKind.Levels ? artNet.Levels : [];
    }

    protected override PacketSender NewSender(INetworkConnection connection, DriverFactory devices) =>
        new ArtNetSender(this, connection, devices);

    protected override INetworkConnection Connect() => new UdpConnection(Host, SourcePort);
}
