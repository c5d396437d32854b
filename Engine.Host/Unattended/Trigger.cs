using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Outputs.Hardware;

namespace Cascade.Host.Unattended;

internal enum TriggerAction { Play, Next, Toggle }

/// <summary>A button or a motion sensor on a GPIO, and what it does. No <c>During</c> means at any time.</summary>
internal sealed record Trigger(
    int Pin, bool ActiveHigh, TimeSpan Debounce, TriggerAction Action, string? Play, TimeSpan? Length, IReadOnlyList<string> During)
{
    private static readonly ValueParser<bool> Levels = ScalarParsers.Choice("level", ("low", false), ("high", true));

    public static NameTable<Trigger>? ReadAll(SectionReader show, ValueParser<string> programme)
    {
        var parser = NestedParsers.Named(NestedParsers.Section(section => Read(section, programme)));
        NameTable<Trigger>? triggers = show.Optional("triggers", parser, "Buttons and motion sensors, by name.")?.Value;
        foreach (var (name, trigger) in triggers?.Valid ?? [])
            show.Context.Claims.Claim($"GPIO {trigger.Pin}", $"the trigger {Spelling.Quote(name.Text)}", name.Place, "wire it to a free pin");
        return triggers;
    }

    public void Fire(IShowControl control)
    {
        IZoneControl zone = control.TopLevel;
        ZoneSnapshot before = zone.Snapshot();
        if (During.Count > 0 && !During.Contains(before.Uninterrupted.Programme.Name))
            return;
        switch (Action)
        {
            case TriggerAction.Play:
                zone.Interrupt(Play!, Length);
                break;
            case TriggerAction.Next:
                zone.NextCue(Length);
                break;
            // Whoever stands at the switch in the dark wants light, even if it was the console that took it away.
            case TriggerAction.Toggle when zone.Dimmer.Blackout || before.IsDark:
                zone.TurnOn(new(ActivationCause.Trigger, Play, Length));
                break;
            case TriggerAction.Toggle:
                zone.TurnOff(new(ActivationCause.Trigger, Play, Length));
                break;
        }
    }

    /// <summary>While a sensor still sees motion, its scene's time has not begun to run out.</summary>
    public void Hold(IShowControl control)
    {
        if (Action == TriggerAction.Play)
            control.TopLevel.Prolong(Play!, Length);
    }

    private static Trigger? Read(SectionReader section, ValueParser<string> programme)
    {
        var pin = section.Required("pin", HeaderGpio.Pin, "The GPIO's number, which is not its place on the header.");
        bool activeHigh = section.Get("active", Levels, "low",
            "The level at which it fires: low for a button to ground, high for a motion sensor.");
        TimeSpan debounce = section.Get("debounce", ScalarParsers.Time, "30ms", "How long a level must last to count.");
        var action = section.Get("action", ScalarParsers.Choice<TriggerAction>(), "play",
            "Play something, step to the next cue, or toggle the lights.");
        var play = section.Optional("play", programme,
            "The scene or playlist to play; for toggle, what to play while the schedule is dark.");
        var length = section.Optional("for", ScalarParsers.Time, "How long it lasts. Default: 30s for play, else until the schedule changes.");
        var during = section.Optional("during", NestedParsers.List(programme), "It only fires while one of these plays. Default: at any time.");
        if (pin is null || !section.IsValid)
            return null;

        if (action == TriggerAction.Play && play is null)
            section.Fault("play", "this trigger has nothing to do; add 'play' with a scene's name, or action: next, or action: toggle");
        if (action == TriggerAction.Next && play is not null)
            section.Fault("play", "action: next steps through whichever playlist is playing; remove 'play'");
        if (length?.Value == TimeSpan.Zero)
            section.Fault("for", "a trigger of no length does nothing; write a time such as 30s");
        return new(pin.Value, activeHigh, debounce, action, play?.Value, length?.Value, during?.Value ?? []);
    }
}
