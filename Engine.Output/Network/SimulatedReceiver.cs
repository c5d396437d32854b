using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.Network;

/// <summary>Takes the real packets in place of a socket, and shows their levels as they come.</summary>
internal sealed class SimulatedReceiver(NetworkLink link) : INetworkConnection, ISimulatedLights
{
    private readonly byte[] shown = new byte[link.Channels];

    public string? Problem => null;

    public void Send(ReadOnlySpan<byte> packet)
    {
        // The last universe may be padded.
        ReadOnlySpan<byte> levels = link.LevelsIn(packet, out int first);
        lock (shown)
            levels[..Math.Min(levels.Length, shown.Length - first)].CopyTo(shown.AsSpan(first));
    }

    public void Read(Span<byte> channels)
    {
        lock (shown)
            shown.AsSpan(0, Math.Min(channels.Length, shown.Length)).CopyTo(channels);
    }

    public void Dispose()
    {
    }
}
