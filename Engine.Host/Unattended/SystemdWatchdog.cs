using Cascade.Core.Playback;
using Cascade.Core.Playback.Buses;
using Cascade.Core.Reading;
using Cascade.Host.Polling;
using Microsoft.Extensions.Hosting.Systemd;

namespace Cascade.Host.Unattended;

/// <summary>
/// Tells systemd that the show has begun, and then that it lives, for as long as frames are drawn and not every bus hangs for good. A
/// restart would not repair a wire, and would interrupt the outputs that work.
/// </summary>
internal sealed class SystemdWatchdog(Player player, ISystemdNotifier systemd, string? microseconds) : IPolled
{
    private static readonly ServiceState Alive = new("WATCHDOG=1");

    // A frame is drawn at least once a second.
    private static readonly TimeSpan ShortestStall = TimeSpan.FromSeconds(2);

    private readonly TimeSpan timeout =
        TimeSpan.FromMicroseconds(
            Quantities.TryNumber(microseconds, out double stated) && stated > 0 ? Math.Clamp(stated, 1e4, 1e11) : 3e6);

    private bool isReady;

    public string Subject => "systemd";

    public TimeSpan Poll(TimeSpan now)
    {
        if (player.FramesDrawn == 0)
            return TimeSpan.FromMilliseconds(10);
        if (!isReady)
            systemd.Notify(ServiceState.Ready);
        isReady = true;
        if (FramesFlow(since: now - (timeout / 2 > ShortestStall ? timeout / 2 : ShortestStall)))
            systemd.Notify(Alive);
        // No more often than needed, since the notifier makes a socket for each message.
        return timeout * 0.4;
    }

    private bool FramesFlow(TimeSpan since)
    {
        IReadOnlyList<BusRunner> buses = player.Buses;
        for (int i = 0; i < buses.Count; i++)
        {
            if (!buses[i].Activity.IsHung)
                return player.LastFrame >= since;
        }
        return false;
    }
}
