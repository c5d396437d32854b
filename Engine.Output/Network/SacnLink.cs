using System.Security.Cryptography;
using System.Text;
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
    private const string Multicast = "multicast", MachineIdFile = "/etc/machine-id";

    protected override (int Count, int HeaderBytes) Packets => (Universes.CountFor(Channels), SacnPacket.HeaderBytes);

    public static NetworkWiring? Read(SectionReader output)
    {
        HostAndPort? host = ReadHost(output, SacnPacket.Port, $", or {Multicast}");
        Universes universes = SacnPacket.ReadUniverses(output);
        bool sync = ReadSync(output);
        int priority = output.Get(
            "priority", ScalarParsers.Integer(0, SacnPacket.HighestPriority), "100", "A receiver shows the highest source that it hears.");
        string? through =
            output.Optional("interface", ScalarParsers.Text, "Where multicast leaves, such as eth0. Default: by the routing table.")?.Value;
        if (through is not null && host is { Host: not Multicast })
            output.Fault("interface", $"only multicast needs an interface; remove it, or write host: {Multicast}");
        return host is null
            ? null
            : new(plan => new SacnLink(host, plan.Map.Channels, universes, sync, plan.Name, priority, through), universes);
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

    // Receivers drop a source's packets whose numbers have gone back, so the count outlasts the sender when an edit replaces it.
    protected override PacketSender Drive(INetworkConnection connection, DriverFactory devices) =>
        new SacnSender(this, connection, devices.Shared(Name, () => new SequenceNumber()));

    protected override INetworkConnection Connect() =>
        Host.Host == Multicast ? new MulticastConnection(Universes.First, LastUniverse, Host.Port, Interface) : base.Connect();

    // The same at every start, with nothing to store: a version 8 UUID made from the machine and the output.
    private Guid MakeCid()
    {
        string machine = File.Exists(MachineIdFile) ? File.ReadAllText(MachineIdFile) : "";
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes($"Cascade {machine} {Environment.MachineName} {Name}"));
        (hash[6], hash[8]) = ((byte)(0x80 | (hash[6] & 0x0F)), (byte)(0x80 | (hash[8] & 0x3F)));
        return new(hash.AsSpan(0, 16), bigEndian: true);
    }

    private sealed class SequenceNumber
    {
        public byte Number { get; set; }
    }

    private sealed class SacnSender : PacketSender
    {
        private const int Terminations = 3;

        private readonly SacnLink link;
        private readonly Guid cid;
        private readonly byte[] packet = new byte[SacnPacket.HeaderBytes + Universes.MostChannels], sync = new byte[SacnPacket.SyncBytes];
        private readonly SequenceNumber sequence;

        public SacnSender(SacnLink link, INetworkConnection connection, SequenceNumber sequence)
            : base(link, connection)
        {
            (this.link, this.sequence, cid) = (link, sequence, link.MakeCid());
            SacnPacket.WriteSource(
                packet, cid, $"Cascade {link.Name} on {Environment.MachineName}", link.Priority, link.Sync ? link.Universes.First : 0);
        }

        public override void Send(ReadOnlySpan<byte> channels) => Send(channels, terminated: false);

        public override void Latch()
        {
            if (link.Sync)
                Connection.Send(SacnPacket.WriteSync(sync, cid, link.Universes.First, sequence.Number));
        }

        // So that receivers turn to another source at once, and not after their timeout.
        protected override void SignOff()
        {
            for (int i = 0; i < Terminations; i++)
                Send(Zeros, terminated: true);
        }

        private void Send(ReadOnlySpan<byte> channels, bool terminated)
        {
            sequence.Number++;
            for (int universe = link.Universes.First; universe <= link.LastUniverse; universe++)
                Connection.Send(SacnPacket.WriteLevels(packet, universe, sequence.Number, link.PartFor(universe, channels), terminated));
        }
    }
}
