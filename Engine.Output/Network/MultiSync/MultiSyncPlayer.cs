using System.Net;
using Cascade.Core.Compositing;
using Cascade.Core.Effects;
using Cascade.Core.Inputs;
using Cascade.Core.Playback;
using Cascade.Core.Playback.Services;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Protocols;

namespace Cascade.Outputs.Network.MultiSync;

/// <summary>Makes the show an FPP player: it tells remotes of the first sequence of the scene that plays.</summary>
internal sealed class MultiSyncPlayer(MultiSyncPlayerSettings settings) : IStartsWithPlayback, IActsEachFrame, IDisposable
{
    private MultiSyncRemotes? remotes;
    private MultiSyncPacer schedule = new();
    private UdpListener? listener;
    private (string Path, string Name) file;

    private MultiSyncPlayerSettings Settings => settings;

    public void Start(PlaybackContext context)
    {
        if (context.IsSimulated)
            return;
        remotes = new(settings.Remotes, context.Notices);
        if (settings.Listen is IPEndPoint address)
            listener = new(address, new MultiSyncResponder(MultiSyncRole.SendingPlayer), context);
    }

    public void BeforeFrame(IShowControl control, TimeSpan now)
    {
        if (remotes is null)
            return;
        remotes.Upkeep(now);
        ZoneSnapshot top = control.TopLevel.Snapshot();
        bool isBlackout = control.TopLevel.Dimmer.Blackout, isDark = top.IsDark;
        PlayingSequence? position = isBlackout ? null : PositionIn(top);
        for (int i = 0; i < control.Zones.Count && position is null && !isBlackout && !top.Current.Takeover; i++)
        {
            if (control.Zones[i].Dimmer.Blackout)
                continue;
            ZoneSnapshot zone = control.Zones[i].Snapshot();
            position = PositionIn(zone);
            isDark &= zone.IsDark;
        }
        schedule.Update(position, isBlackout || isDark, remotes.Send);
    }

    // The same remotes play on. The two swap, so that disposing this one closes the sockets that were never used.
    public void HandOver(IShowControl control)
    {
        if (control.Show.Extensions.Find<MultiSyncPlayer>() is { } next && next.Settings.Remotes.SequenceEqual(settings.Remotes))
        {
            (next.schedule, schedule) = (schedule, next.schedule);
            (next.remotes, remotes) = (remotes, next.remotes);
        }
        Stop();
    }

    public void Dispose()
    {
        Stop();
        remotes?.Dispose();
        remotes = null;
        listener?.Dispose();
        listener = null;
    }

    private void Stop()
    {
        if (remotes is not null)
            schedule.Update(null, isDark: true, remotes.Send);
    }

    private PlayingSequence? PositionIn(in ZoneSnapshot zone)
    {
        TimeSpan sceneTime = (zone.Current.Programme as Playlist)?.At(zone.Time)?.Time ?? zone.Time;
        foreach (Layer layer in zone.Scene.Layers)
        {
            if (layer.IsLeftOut || layer.Instance.Effect is not ({ Duration: { } duration } and ISequence sequence))
                continue;
            TimeSpan time = sceneTime - layer.Start;
            if (time < TimeSpan.Zero || (time >= duration && !sequence.Loops))
                return null;
            if (sequence.Path != file.Path)
                file = (sequence.Path, Path.GetFileName(sequence.Path));
            return new(file.Name, sequence.Step, new TimeSpan(time.Ticks % duration.Ticks));
        }
        return null;
    }
}
