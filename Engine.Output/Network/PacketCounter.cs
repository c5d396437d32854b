namespace Cascade.Outputs.Network;

/// <summary>A stream's count of packets. Receivers drop packets whose numbers have gone back, so it outlasts any one sender.</summary>
internal sealed class PacketCounter
{
    public byte Value { get; set; }
}
