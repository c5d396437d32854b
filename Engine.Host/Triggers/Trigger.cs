using Cascade.Core.Playback;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Scheduling;

namespace Cascade.Host.Triggers;

internal enum TriggerAction { Play, Next, Toggle, Set }

/// <summary>A button or a motion sensor on a GPIO, or else the live input's sound or silence; and what it does.</summary>
internal sealed record Trigger(int? Pin, bool ActiveHigh, TimeSpan Debounce, TriggerAction Action)
{
    /// <summary>In place of a pin.</summary>
    public SoundCondition? When { get; init; }

    public string? Play { get; init; }

    public TimeSpan? Length { get; init; }

    /// <summary>Empty means at any time.</summary>
    public IReadOnlyList<string> During { get; init; } = [];

    /// <summary>Null for the top level.</summary>
    public string? Zone { get; init; }

    public bool Takeover { get; init; }

    /// <summary>Holding it dims its zone, so it fires only when a short press ends.</summary>
    public bool Dims { get; init; }

    /// <summary>Variables that it sets, beside its action.</summary>
    public KeyValuePair<string, string>[] Sets { get; init; } = [];

    /// <summary>Its zone; null while <c>during</c> does not allow it to act.</summary>
    public IZoneControl? ZoneToSteer(IShowControl control) =>
        control.FindZone(Zone) is { } zone && (During.Count == 0 || During.Contains(zone.Snapshot().Uninterrupted.Programme.Name))
            ? zone
            : null;

    public void Fire(IShowControl control)
    {
        if (ZoneToSteer(control) is not { } zone)
            return;
        control.Variables.Set(Sets);
        switch (Action)
        {
            case TriggerAction.Play:
                zone.Interrupt(Play!, Length, Takeover);
                break;
            case TriggerAction.Next:
                zone.NextCue(Length);
                break;
            case TriggerAction.Toggle:
                Toggle(control, zone);
                break;
        }
    }

    /// <summary>While a sensor still sees motion, its scene's time has not begun to run out.</summary>
    public void Prolong(IShowControl control)
    {
        if (Action == TriggerAction.Play)
            control.FindZone(Zone)?.Prolong(Play!, Length);
    }

    /// <summary>Turns its zone on, if it is a switch and that is off.</summary>
    public void TurnOn(IZoneControl zone)
    {
        if (Action == TriggerAction.Toggle)
            zone.TurnOn(new(ActivationCause.Trigger, Play, Length, Takeover));
    }

    private void Toggle(IShowControl control, IZoneControl zone)
    {
        ZoneSnapshot before = zone.Snapshot();
        // Whoever stands at the switch in the dark wants light, even if it was the console that took it away.
        if (before.IsDark || zone.Dimmer.Blackout || control.TopLevel.Dimmer.Blackout || (Takeover && !before.Current.Takeover))
            TurnOn(zone);
        else if (Takeover && before.Current.Cause != ActivationCause.Schedule)
            zone.Resume();
        else
            zone.TurnOff(new(ActivationCause.Trigger, Length: Length));
    }
}
