using System.Net.Sockets;

namespace Cascade.Outputs.Network;

/// <summary>A connection to one host, whose socket a <see cref="Network.BackgroundConnector"/> makes in the background.</summary>
internal abstract class HostConnection : INetworkConnection
{
    protected HostConnection(BackgroundConnector connector)
    {
        Connector = connector;
        connector.Dial();
    }

    public abstract string? Problem { get; }

    public bool IsConnected => Socket is not null;

    protected BackgroundConnector Connector { get; }

    protected Socket? Socket { get; set; }

    public abstract void Send(ReadOnlySpan<byte> packet);

    public abstract void Refresh();

    public string? Examine()
    {
        Connector.Wait();
        Collect();
        return Problem;
    }

    public void Dispose()
    {
        Connector.Dispose();
        Socket?.Dispose();
    }

    /// <summary>Takes up the outcome of the dialler's attempt, if that has ended.</summary>
    protected abstract void Collect();
}
