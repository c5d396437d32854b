using Cascade.Core.Outputs;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.Network;

/// <summary>An sACN source, named after its output. Its first universe also carries its sync packets.</summary>
internal sealed record SacnLink(
    HostAndPort Host, int Channels, Universes Universes, bool Sync, string Name, int Priority, string? Interface)
    : UniverseLink(Host, Channels, Universes, Sync)
{
    private const string Multicast = "multicast";

    public bool IsMulticast => Host.Host == Multicast;

    protected override (int Count, int HeaderBytes) Packets => (UniverseCount, SacnPacket.HeaderBytes);

    public static NetworkWiring Read(SectionReader output)
    {
        HostAndPort host = ReadHost(output, SacnPacket.Port, $", or {Multicast}");
        Universes universes = SacnPacket.ReadUniverses(output);
        bool sync = ReadSync(output);
        int priority = output.Get(
            "priority", ScalarParsers.Integer(0, SacnPacket.HighestPriority), "100", "A receiver shows the highest source that it hears.");
        string? through = output.Optional("interface", ScalarParsers.Text,
            "Where multicast leaves, such as eth0. Default: by the routing table.")?.Value;
        if (through is not null && host.Host != Multicast && output.IsValid)
            output.Error("interface", $"only multicast needs an interface; remove it, or write host: {Multicast}");
        return new(output, plan => new SacnLink(host, plan.Map.Channels, universes, sync, plan.Name, priority, through), universes);
    }

    public override bool Adjusts(OutputLink before) =>
        before is SacnLink old && (old.Host, old.Universes, old.Name, old.Interface) == (Host, Universes, Name, Interface);

    public override ReadOnlySpan<byte> LevelsIn(ReadOnlySpan<byte> packet, out int first)
    {
        var sacn = new SacnPacket(packet);
        bool shows = sacn is { Kind: PacketKind.Levels, IsTerminated: false };
        first = shows ? FirstChannelOf(sacn.Universe) : 0;
        return shows ? sacn.Levels : [];
    }

    public override void CheckBeside(NetworkLink other, string otherName, SectionReader section)
    {
        if (other is SacnLink rival && rival.Interface == Interface)
            base.CheckBeside(other, otherName, section);
    }

    protected override PacketSender NewSender(INetworkConnection connection, DriverFactory devices) =>
        new SacnSender(this, connection, devices);

    protected override INetworkConnection Connect() =>
        IsMulticast ? new MulticastConnection(Universes.First, LastUniverse, Host.Port, Interface) : base.Connect();
}
