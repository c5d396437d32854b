using Cascade.Core.Outputs;

namespace Cascade.Outputs.Network;

/// <summary>Cuts frames into one protocol's packets.</summary>
internal abstract class PacketSender(NetworkLink link, INetworkConnection connection) : IOutputDriver
{
    private readonly byte[] dark = link.DarkFrame.ToChannels(link.Channels), zeros = new byte[link.Channels];
    private bool isHandedOver;

    public string? Problem => connection.Problem;

    public bool IsConnected => connection.IsConnected;

    protected INetworkConnection Connection => connection;

    protected ReadOnlySpan<byte> Zeros => zeros;

    public abstract void Send(ReadOnlySpan<byte> channels);

    public abstract void Latch();

    public void SendDark() => Send(dark);

    public void Refresh() => connection.Refresh();

    public void HandOver() => isHandedOver = true;

    public void Dispose()
    {
        using (connection)
        {
            if (isHandedOver)
                return;
            // A fixed channel may be a lamp.
            if (link.DarkFrame.Fixed.Length > 0)
            {
                Send(zeros);
                Latch();
            }
            SignOff();
        }
    }

    protected virtual void SignOff()
    {
    }
}
