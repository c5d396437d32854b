using Cascade.Core.Protocols;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.Network;

/// <summary>Sends DMX universes. Broadcast and multicast bring them back, so it lets the run's inputs recognise them.</summary>
internal abstract class UniverseSender : PacketSender, IOwnSender
{
    private readonly IDisposable registration;

    protected UniverseSender(UniverseLink link, INetworkConnection connection, DriverFactory devices)
        : base(link, connection) => registration = devices.OwnSenders.Add(this);

    public int SourcePort => Connection.Source.Port;

    public abstract bool HasSent(ReadOnlySpan<byte> packet, UdpAddress source);

    public override void Dispose()
    {
        base.Dispose();
        registration.Dispose();
    }
}
