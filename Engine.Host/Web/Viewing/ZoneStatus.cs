using System.ComponentModel;
using Cascade.Core.Compositing;
using Cascade.Core.Playback.Zones;

namespace Cascade.Host.Web.Viewing;

/// <summary>One zone at one moment. It runs on beneath a takeover.</summary>
internal sealed record ZoneStatus(
    [property: Description("The scene or playlist; null while nothing plays.")] string? Playing,
    [property: Description("The scene that shows; within a playlist, its cue's.")] string? Scene,
    ActivationCause Cause,
    [property: Description("Null unless a playlist plays.")] CueStatus? Cue,
    [property: Description("The schedule's next change; null without one.")] NextChange? Next,
    [property: Description("The console's own, from 0 to 1.")] float Brightness,
    bool Blackout)
{
    public static ZoneStatus Of(IZoneControl zone)
    {
        ZoneSnapshot snapshot = zone.Snapshot();
        return new(
            NameOf(snapshot.Current.Programme),
            NameOf(snapshot.Scene),
            snapshot.Current.Cause,
            snapshot.Current.Programme is Playlist playlist ? CueOf(playlist, snapshot.Time) : null,
            snapshot.NextChange is var (at, play) ? new(at, play) : null,
            zone.Dimmer.Brightness,
            zone.Dimmer.Blackout);
    }

    private static string? NameOf(Programme programme) => programme == Core.Compositing.Scene.Dark ? null : programme.Name;

    private static CueStatus? CueOf(Playlist playlist, TimeSpan time) => playlist.At(time) is var (cue, within, _)
        ? new(Math.Round(within.TotalSeconds, 3), cue.Length.TotalSeconds, NameOf(playlist.SceneAt(time - within + cue.Length)))
        : null;
}

internal sealed record CueStatus(
    [property: Description("Seconds.")] double Elapsed,
    [property: Description("Seconds.")] double Length,
    [property: Description("The scene of the cue after it; null at the end.")] string? Next);

internal sealed record NextChange(DateTimeOffset At, [property: Description("Null for dark.")] string? Play);
