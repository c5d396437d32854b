using Cascade.Core.Playback;
using Cascade.Core.Playback.Zones;

namespace Cascade.Host.Triggers;

/// <summary>Turns the presses of one trigger, on its pin or on the keyboard, into actions. One thread calls it.</summary>
internal sealed class ButtonHandler(Trigger trigger, IShowControl control)
{
    // Holding never leaves the lights so dim that they look switched off.
    public const float Dimmest = 0.05f;

    public static readonly TimeSpan LongPress = TimeSpan.FromMilliseconds(400), FullSweep = TimeSpan.FromSeconds(4);

    private bool isActive;

    // Null while it is released, and if it was already active when it was first seen.
    private TimeSpan? pressedAt;
    private TimeSpan? dimmedUntil;
    private bool brightens = true;

    /// <summary>An edit replaces it, without disturbing a press.</summary>
    public Trigger Trigger { get; set; } = trigger;

    /// <summary>What is already active when a pin is opened is stuck, or a sensor that is warming up, and does not fire.</summary>
    public void Reset(bool active)
    {
        isActive = active;
        pressedAt = null;
    }

    /// <summary>Call it often, with the debounced level.</summary>
    public void Update(bool active, TimeSpan now)
    {
        if (active && !isActive)
            Press(now);
        else if (!active && isActive)
            Release();
        isActive = active;
        if (active && !Trigger.Dims)
            Trigger.Prolong(control);
        else if (now - pressedAt >= LongPress)
            Dim(now);
    }

    private void Press(TimeSpan now)
    {
        pressedAt = now;
        dimmedUntil = null;
        if (!Trigger.Dims)
            Trigger.Fire(control);
    }

    private void Release()
    {
        if (Trigger.Dims && pressedAt is not null && dimmedUntil is null)
            Trigger.Fire(control);
        pressedAt = null;
    }

    private void Dim(TimeSpan now)
    {
        if (Trigger.ZoneToSteer(control) is not { } zone)
            return;
        if (dimmedUntil is null)
            BeginToDim(zone);
        float step = (float)((now - (dimmedUntil ?? now)) / FullSweep);
        zone.Dimmer.Brightness = Math.Clamp(zone.Dimmer.Brightness + (brightens ? step : -step), Dimmest, 1);
        dimmedUntil = now;
    }

    // As a wall dimmer does: each hold goes the other way, but away from either end, and from off it comes up from the bottom.
    private void BeginToDim(IZoneControl zone)
    {
        if (Trigger.Action == TriggerAction.Toggle && (zone.Dimmer.Blackout || zone.Snapshot().IsDark))
        {
            zone.Dimmer.Brightness = Dimmest;
            Trigger.TurnOn(zone);
        }
        brightens = zone.Dimmer.Brightness <= Dimmest || (zone.Dimmer.Brightness < 1 && !brightens);
    }
}
