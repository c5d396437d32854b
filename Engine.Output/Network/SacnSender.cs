using System.Security.Cryptography;
using System.Text;
using Cascade.Core.Protocols;
using Cascade.Core.Threading;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.Network;

internal sealed class SacnSender : UniverseSender
{
    // E1.31, 6.2.6.
    private const int Terminations = 3;
    private const string MachineIdFile = "/etc/machine-id";

    // E131_UNIVERSE_DISCOVERY_INTERVAL.
    private static readonly TimeSpan DiscoveryInterval = TimeSpan.FromSeconds(10);

    private readonly SacnLink link;
    private readonly Guid cid;
    private readonly byte[] packet = new byte[SacnPacket.HeaderBytes + Universes.MostChannels], sync = new byte[SacnPacket.SyncBytes];
    private readonly byte[][] discoveryPages;
    private readonly PacketCounter sequence;
    private TimeSpan nextDiscovery;

    public SacnSender(SacnLink link, INetworkConnection connection, DriverFactory devices)
        : base(link, connection, devices)
    {
        this.link = link;
        sequence = devices.Shared($"sacn {link.Name}", () => new PacketCounter());
        cid = CidOf(link.Name);
        string name = $"{ProductIdentity.Name} {link.Name} on {ProductIdentity.HostName}";
        SacnPacket.WriteSource(packet, cid, name, link.Priority, link.Sync ? link.Universes.First : 0);
        // Discovery tells receivers which groups are worth joining. One that is sent unicast has no use for it.
        discoveryPages = link.IsMulticast ? SacnPacket.DiscoveryPages(cid, name, link.Universes.First, link.UniverseCount) : [];
    }

    public override bool HasSent(ReadOnlySpan<byte> packet, UdpAddress source) =>
        new SacnPacket(packet) is { Kind: not PacketKind.Malformed } sacn && sacn.Cid == new SacnPacket(this.packet).Cid;

    protected override void SendLevels(ReadOnlySpan<byte> channels) => SendUniverses(channels, terminated: false);

    protected override void SendLatch()
    {
        if (link.Sync)
            Connection.Send(SacnPacket.WriteSync(sync, cid, link.Universes.First, sequence.Value));
        if (discoveryPages.Length == 0 || MonotonicClock.Now < nextDiscovery)
            return;
        nextDiscovery = MonotonicClock.Now + DiscoveryInterval;
        foreach (byte[] page in discoveryPages)
            Connection.Send(page);
    }

    // So that receivers switch to another source at once, and not after their timeout.
    protected override void SendTermination(ReadOnlySpan<byte> zeros)
    {
        for (int i = 0; i < Terminations; i++)
            SendUniverses(zeros, terminated: true);
    }

    // The same at every start, with nothing to store: a version 8 UUID (RFC 9562) made from the machine and the output.
    private static Guid CidOf(string output)
    {
        string machine = File.Exists(MachineIdFile) ? File.ReadAllText(MachineIdFile) : "";
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes($"Cascade {machine} {Environment.MachineName} {output}"));
        hash[6] = (byte)(0x80 | (hash[6] & 0x0F));
        hash[8] = (byte)(0x80 | (hash[8] & 0x3F));
        return new(hash.AsSpan(0, 16), bigEndian: true);
    }

    private void SendUniverses(ReadOnlySpan<byte> channels, bool terminated)
    {
        sequence.Value++;
        for (int universe = link.Universes.First; universe <= link.LastUniverse; universe++)
            Connection.Send(SacnPacket.WriteLevels(packet, universe, sequence.Value, link.PartFor(universe, channels), terminated));
    }
}
