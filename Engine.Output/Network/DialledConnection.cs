using System.Net.Sockets;

namespace Cascade.Outputs.Network;

/// <summary>A connection to one host, whose socket a <see cref="Network.Dialler"/> makes in the background.</summary>
internal abstract class DialledConnection : IConnection
{
    protected DialledConnection(Dialler dialler)
    {
        Dialler = dialler;
        dialler.Dial();
    }

    public abstract string? Problem { get; }

    public bool IsConnected => Socket is not null;

    protected Dialler Dialler { get; }

    protected Socket? Socket { get; set; }

    public abstract void Send(ReadOnlySpan<byte> packet);

    public abstract void Refresh();

    public string? Examine()
    {
        Dialler.Wait();
        Collect();
        return Problem;
    }

    public void Dispose()
    {
        Dialler.Dispose();
        Socket?.Dispose();
    }

    /// <summary>Takes up the outcome of the dialler's attempt, if that has ended.</summary>
    protected abstract void Collect();
}
