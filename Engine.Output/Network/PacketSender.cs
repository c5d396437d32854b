using Cascade.Core.Outputs;

namespace Cascade.Outputs.Network;

/// <summary>Cuts frames into one protocol's packets, and ends the stream when it is closed or released. The bus's thread uses it.</summary>
internal abstract class PacketSender(NetworkLink link, INetworkConnection connection) : IOutputDriver
{
    private readonly byte[] dark = link.DarkFrame.ToChannels(link.Channels), zeros = new byte[link.Channels];
    private State state;

    private enum State { Sending, SendingLastFrame, Released, HandedOver }

    public string? Problem => connection.Problem;

    public bool IsConnected => connection.IsConnected;

    public bool IsReleased => state == State.Released;

    protected INetworkConnection Connection => connection;

    public void Send(ReadOnlySpan<byte> channels)
    {
        state = State.Sending;
        SendLevels(channels);
    }

    public void SendDark()
    {
        if (link.WhenDark == WhenDark.Black)
        {
            Send(dark);
        }
        else if (state != State.Released)
        {
            state = State.SendingLastFrame;
            SendLevels(zeros);
        }
    }

    public void Latch()
    {
        if (state == State.Released)
            return;
        SendLatch();
        // While its host is being looked up, the dark frame has not left.
        if (state == State.SendingLastFrame && connection.IsConnected)
        {
            SendTermination(zeros);
            state = State.Released;
        }
    }

    public void Refresh() => connection.Refresh();

    public void HandOver() => state = State.HandedOver;

    public virtual void Dispose()
    {
        using (connection)
        {
            if (state is State.Released or State.HandedOver)
                return;
            // A fixed channel may be a lamp.
            if (link.DarkFrame.Fixed.Length > 0)
            {
                SendLevels(zeros);
                SendLatch();
            }
            SendTermination(zeros);
        }
    }

    /// <summary>Sends all of a frame that a receiver would not show yet.</summary>
    protected abstract void SendLevels(ReadOnlySpan<byte> channels);

    /// <summary>Sends what makes the receiver show the frame.</summary>
    protected abstract void SendLatch();

    /// <summary>Tells the receiver that nothing more will come, where the protocol can.</summary>
    protected virtual void SendTermination(ReadOnlySpan<byte> zeros)
    {
    }
}
