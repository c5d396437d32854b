using System.Net.Sockets;
using Cascade.Core.Protocols;

namespace Cascade.Outputs.Network;

/// <summary>A connection to one host, whose socket a <see cref="BackgroundConnector"/> makes in the background.</summary>
internal abstract class HostConnection : INetworkConnection
{
    protected HostConnection(BackgroundConnector connector)
    {
        Connector = connector;
        connector.Begin();
    }

    public abstract string? Problem { get; }

    public bool IsConnected => Socket is not null;

    public UdpAddress Source { get; protected set; }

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

    /// <summary>Takes up the outcome of the connector's attempt, if that has ended.</summary>
    protected abstract void Collect();
}
