using Cascade.Core.Threading;

namespace Cascade.Core.Inputs;

/// <summary>Answers one protocol's queries for all the inputs of a port, so that others find us. A listener's thread calls it.</summary>
internal abstract class QueryResponder
{
    // A small query brings large replies, and its sender can be forged, so only a few a second are answered.
    private readonly TokenBucket answers = new(capacity: 9, refill: TimeSpan.FromMilliseconds(250));

    public void Answer(in Datagram query, InputReceiver[] receivers, InputSocket socket)
    {
        if (answers.TryTake(query.Time))
            Reply(query, receivers, socket);
    }

    /// <inheritdoc cref="IDatagramHandler.Announce"/>
    public virtual void Announce(InputReceiver[] receivers, InputSocket socket, TimeSpan now)
    {
    }

    /// <summary>From the lowest channel that any of the receivers reads to the highest.</summary>
    protected static (int First, int Count) ChannelsOf(InputReceiver[] receivers)
    {
        int first = int.MaxValue, end = 0;
        foreach (InputReceiver receiver in receivers)
        {
            first = Math.Min(first, receiver.Settings.FirstChannel);
            end = Math.Max(end, receiver.Settings.FirstChannel + receiver.Channels);
        }
        return first < end ? (first, end - first) : default;
    }

    protected abstract void Reply(in Datagram query, InputReceiver[] receivers, InputSocket socket);
}
