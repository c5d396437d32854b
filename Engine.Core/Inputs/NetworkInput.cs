using System.Net;
using Cascade.Core.Playback.Services;
using Cascade.Core.Threading;

namespace Cascade.Core.Inputs;

/// <summary>
/// One of a show's inputs. It listens once the show plays and something has asked for its channels. The loading thread sets it up, the
/// render thread reads it, and any thread may ask for its status.
/// </summary>
internal sealed class NetworkInput(string name, InputSettings settings) : IDisposable
{
    // Longer than the pause between two frames can be.
    private static readonly TimeSpan ReadLately = TimeSpan.FromSeconds(1.5);
    private static readonly SharedResources<InputSettings, InputReceiver> Receivers = new();
    private static readonly SharedResources<IPEndPoint, InputPort> Ports = new();

    private SharedResources<InputSettings, InputReceiver>.Lease? receiver;
    private SharedResources<IPEndPoint, InputPort>.Lease? port;
    private PlaybackContext? context;
    private TimeSpan readAt;
    private int channels;

    public string Name => name;

    public InputSettings Settings => settings;

    public InputStatus Status
    {
        get
        {
            if (receiver?.Value is not { } open || port?.Value.Listener is not { } listener || context is not { } playback)
                return new(false, 0, 0, settings.Protocol, false, "nothing uses it; add a layer with effect: live", NoneDropped, []);
            TimeSpan now = playback.Clock.Now;
            InputStatus status = open.StatusAt(now);
            string? reason = status.Signal
                ? now - readAt < ReadLately ? null : "no scene that shows it is playing"
                : listener.Problem ?? status.Reason ?? WhyNothingArrives(listener, playback);
            return status with { Reason = reason };
        }
    }

    private static Dictionary<string, long> NoneDropped => [];

    /// <summary>Tells it how many channels are read. Throws <see cref="Reading.BadInputException"/> if it cannot have so many.</summary>
    public void Need(int count)
    {
        _ = (settings as LevelInputSettings)?.Universes?.LastFor(settings.FirstChannel + count);
        channels = Math.Max(channels, count);
        Listen();
    }

    public void Start(PlaybackContext playback)
    {
        context = playback;
        readAt = playback.Clock.Now;
        Listen();
    }

    /// <summary>For reading a frame: the receiver and the monotonic time. Null while the show does not play by the clock.</summary>
    public (InputReceiver Receiver, TimeSpan Now)? BeginRead()
    {
        if (receiver is null || context is null)
            return null;
        readAt = context.Clock.Now;
        return (receiver.Value, readAt);
    }

    /// <inheritdoc cref="LevelReceiver.TryRead"/>
    public bool TryRead(Span<byte> levels) => BeginRead() is (LevelReceiver open, var now) && open.TryRead(levels, now);

    public void Dispose()
    {
        context = null;
        if (receiver is not null)
            port?.Value.Remove(receiver.Value);
        port?.Dispose();
        port = null;
        receiver?.Dispose();
        receiver = null;
    }

    private string WhyNothingArrives(UdpListener listener, PlaybackContext playback)
    {
        string nothing = $"nothing to show has arrived on {settings.Listen}";
        if (listener.IsShared)
            return $"{nothing}; another program has this port too and may get its unicast, so send multicast or broadcast";
        if (playback.IsSimulated && receiver?.Value.Groups.Length > 0)
            return $"{nothing}; a simulated show joins no multicast group, so send unicast";
        return settings is MultiSyncSettings
            ? $"{nothing}; FPP 10 sends here only once you turn on multicast or list this address in its MultiSync settings"
            : $"{nothing}; check the sender's address and port, and the firewall";
    }

    private void Listen()
    {
        if (context is not { } playback || channels == 0)
            return;
        receiver ??= Receivers.Take(settings, settings.NewReceiver);
        receiver.Value.Widen(channels);
        if (port is not null)
            return;
        port = Ports.Take(settings.Listen, () => new InputPort(settings.Listen, playback));
        port.Value.Add(receiver.Value);
    }
}
