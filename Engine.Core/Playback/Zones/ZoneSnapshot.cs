using Cascade.Core.Compositing;

namespace Cascade.Core.Playback.Zones;

/// <summary>What a zone plays at one moment, whatever its dimmer says.</summary>
/// <param name="Current">What plays.</param>
/// <param name="Time">The time within it.</param>
/// <param name="Uninterrupted">What plays, or would but for a trigger's interruption.</param>
/// <param name="IsScheduled">Whether a schedule is followed.</param>
/// <param name="NextChange">Null without a schedule.</param>
internal readonly record struct ZoneSnapshot(
    Activation Current, TimeSpan Time, Activation Uninterrupted, bool IsScheduled, ScheduledChange? NextChange)
{
    /// <summary>Within a playlist, its cue's.</summary>
    public Scene Scene => Current.Programme.SceneAt(Time);

    public bool IsDark => Current.IsDark(Current.Origin + Time);
}

/// <summary>When a schedule changes, in its local time, and to what. No <c>Play</c> means dark.</summary>
internal readonly record struct ScheduledChange(DateTimeOffset At, string? Play);
