using System.Net;
using Cascade.Core.Playback.Services;

namespace Cascade.Core.Inputs;

/// <summary>A UDP port, and the inputs that share it. Any thread may add or remove one.</summary>
internal sealed class InputPort : IDatagramHandler, IDisposable
{
    private readonly List<InputReceiver> subscriptions = [];
    private volatile InputReceiver[] receivers = [];

    // The listener's thread alone uses these.
    private InputReceiver[] served = [];
    private QueryResponder? responder;
    private IPAddress[] groups = [];
    private int groupsWanted;

    public InputPort(IPEndPoint address, PlaybackContext context) => Listener = new(address, this, context);

    public UdpListener Listener { get; }

    public IPAddress[] Groups
    {
        get
        {
            InputReceiver[] current = receivers;
            // A receiver's groups only ever grow, so counting them shows a change.
            int wanted = 0;
            foreach (InputReceiver receiver in current)
                wanted += receiver.Groups.Length;
            if (current != served || wanted != groupsWanted)
                Serve(current, wanted);
            return groups;
        }
    }

    /// <summary>A receiver gets packets until it has been removed as often as it was added.</summary>
    public void Add(InputReceiver receiver)
    {
        lock (subscriptions)
        {
            subscriptions.Add(receiver);
            receivers = [.. subscriptions.Distinct()];
        }
    }

    public void Remove(InputReceiver receiver)
    {
        lock (subscriptions)
        {
            subscriptions.Remove(receiver);
            receivers = [.. subscriptions.Distinct()];
        }
    }

    public void Receive(in Datagram datagram, InputSocket socket)
    {
        InputReceiver[] current = receivers;
        bool isQuery = false;
        foreach (InputReceiver receiver in current)
            isQuery |= receiver.Take(datagram) == PacketOutcome.Query;
        if (isQuery)
            responder?.Answer(datagram, current, socket);
    }

    public void Announce(InputSocket socket, TimeSpan now) => responder?.Announce(receivers, socket, now);

    public void Dispose() => Listener.Dispose();

    private void Serve(InputReceiver[] current, int wanted)
    {
        // An edit may have changed the port's protocol.
        if (current.LastOrDefault()?.Settings.Protocol != served.LastOrDefault()?.Settings.Protocol)
            responder = current.LastOrDefault()?.Settings.NewResponder();
        served = current;
        groupsWanted = wanted;
        groups = [.. current.SelectMany(receiver => receiver.Groups).Distinct()];
    }
}
