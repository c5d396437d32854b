using System.Net;
using Cascade.Core.Playback;

namespace Cascade.Core.Inputs;

/// <summary>One of a show's inputs. It listens once the show plays and a layer has asked for it.</summary>
internal sealed class NetworkInput(string name, InputSettings settings) : IDisposable
{
    private static readonly SharedResources<InputSettings, InputReceiver> Receivers = new();
    private static readonly SharedResources<IPEndPoint, UdpListener> Listeners = new();

    private SharedResources<InputSettings, InputReceiver>.Lease? receiver;
    private SharedResources<IPEndPoint, UdpListener>.Lease? listener;
    private Func<UdpListener>? newListener;
    private int channels;

    public string Name => name;

    public InputSettings Settings => settings;

    public InputStatistics Statistics => receiver?.Value is { } open
        ? new(name, settings.Protocol, open.Packets, open.Malformed, open.HasSignal(MonotonicClock.Now))
        : new(name, settings.Protocol, 0, 0, false);

    /// <summary>
    /// Tells it how many channels a layer reads. Throws <see cref="Reading.BadInputException"/> if it cannot have so many.
    /// </summary>
    public void Need(int count)
    {
        _ = settings.Universes?.LastFor(settings.FirstChannel + count);
        channels = Math.Max(channels, count);
        Listen();
    }

    public void Start(PlaybackContext context)
    {
        newListener = () => new UdpListener(settings.Listen, mute: context.IsSimulated, context.Notices);
        Listen();
    }

    /// <summary>False without a signal.</summary>
    public bool TryRead(Span<byte> levels) => receiver?.Value.TryRead(levels, MonotonicClock.Now) ?? false;

    public void Dispose()
    {
        newListener = null;
        if (receiver is not null)
            listener?.Value.Remove(receiver.Value);
        listener?.Dispose();
        receiver?.Dispose();
        (listener, receiver) = (null, null);
    }

    private void Listen()
    {
        if (newListener is null || channels == 0)
            return;
        receiver ??= Receivers.Take(settings, settings.NewReceiver);
        receiver.Value.Widen(channels);
        if (listener is null)
            (listener = Listeners.Take(settings.Listen, newListener)).Value.Add(receiver.Value);
    }
}
