using Cascade.Core.Outputs;

namespace Cascade.Outputs.Network;

/// <summary>Cuts frames into one protocol's packets.</summary>
internal abstract class PacketSender(INetworkConnection connection, int channelCount) : IOutputDriver
{
    private readonly byte[] dark = new byte[channelCount];
    private bool isHandedOver;

    public string? Problem => connection.Problem;

    public bool IsConnected => connection.IsConnected;

    protected INetworkConnection Connection => connection;

    protected ReadOnlySpan<byte> Dark => dark;

    public abstract void Send(ReadOnlySpan<byte> channels);

    public abstract void Latch();

    public void SendDark() => Send(dark);

    public void Refresh() => connection.Refresh();

    public void HandOver() => isHandedOver = true;

    public void Dispose()
    {
        using (connection)
        {
            if (!isHandedOver)
                SignOff();
        }
    }

    protected virtual void SignOff()
    {
    }
}
