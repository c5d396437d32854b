using Cascade.Core.Outputs;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.Network;

internal sealed record ArtNetLink(HostAndPort Host, int Channels, Universes Universes, bool Sync)
    : UniverseLink(Host, Channels, Universes, Sync)
{
    protected override (int Count, int HeaderBytes) Packets => (Universes.CountFor(Channels), ArtNetPacket.HeaderBytes);

    public static NetworkWiring? Read(SectionReader output)
    {
        HostAndPort? host = ReadHost(output, ArtNetPacket.Port, ", or a broadcast address");
        Universes universes = ArtNetPacket.ReadUniverses(output);
        bool sync = ReadSync(output);
        return host is null ? null : new(plan => new ArtNetLink(host, plan.Map.Channels, universes, sync), universes);
    }

    public override bool Adjusts(OutputLink before) => before is ArtNetLink old && (old.Host, old.Universes) == (Host, Universes);

    public override ReadOnlySpan<byte> LevelsIn(ReadOnlySpan<byte> packet, out int first)
    {
        var artNet = new ArtNetPacket(packet);
        first = artNet.Kind == PacketKind.Levels ? FirstChannelOf(artNet.Universe) : 0;
        return artNet.Kind == PacketKind.Levels ? artNet.Levels : [];
    }

    protected override PacketSender Drive(INetworkConnection connection, DriverFactory devices) => new ArtNetSender(this, connection);

    private sealed class ArtNetSender(ArtNetLink link, INetworkConnection connection) : PacketSender(link, connection)
    {
        private readonly byte[] packet = new byte[ArtNetPacket.HeaderBytes + Universes.MostChannels];
        private byte sequence;

        public override void Send(ReadOnlySpan<byte> channels)
        {
            // 0 would mean that we do not count.
            sequence = (byte)((sequence % byte.MaxValue) + 1);
            for (int universe = link.Universes.First; universe <= link.LastUniverse; universe++)
                Connection.Send(ArtNetPacket.WriteLevels(packet, universe, sequence, link.PartFor(universe, channels)));
        }

        public override void Latch()
        {
            if (link.Sync)
                Connection.Send(ArtNetPacket.WriteSync(packet));
        }
    }
}
