using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Outputs.Hardware;

namespace Cascade.Host.Unattended;

internal enum TriggerAction { Play, Next, Toggle }

/// <summary>A button or a motion sensor on a GPIO, and what it does. No <c>During</c> means at any time.</summary>
internal sealed record Trigger(
    int Pin, bool ActiveHigh, TimeSpan Debounce, TriggerAction Action, string? Play, TimeSpan? Length, IReadOnlyList<string> During)
{
    private static readonly Kind<bool> Levels = Kinds.Choice("level", ("low", false), ("high", true));

    public static Names<Trigger>? ReadAll(Section show, Kind<string> programme)
    {
        var kind = Nested.Named(Nested.Section(section => Read(section, programme)));
        Names<Trigger>? triggers = show.Optional("triggers", kind, "Buttons and motion sensors, by name.")?.Value;
        foreach (var (name, trigger) in triggers?.Sound ?? [])
            show.Findings.Claim($"GPIO {trigger.Pin}", $"the trigger {Spelling.Quote(name.Text)}", name.Place, "wire it to a free pin");
        return triggers;
    }

    public void Fire(Player player, TimeSpan now)
    {
        Director director = player.Director;
        if (During.Count > 0 && !During.Contains(director.Underlying.Name))
            return;
        switch (Action)
        {
            case TriggerAction.Play:
                director.Interrupt(Play!, Length, now);
                break;
            case TriggerAction.Next:
                director.StepToNextCue(Length, now);
                break;
            case TriggerAction.Toggle:
                // Whoever stands at the switch in the dark wants light, even if it was the console that took it away.
                director.Switch(on: player.Dimmer.Blackout || director.At(now).Current.IsDark(now), Play, Length, now);
                player.Dimmer.Blackout = false;
                break;
        }
    }

    /// <summary>While a sensor still sees motion, its scene's time has not begun to run out.</summary>
    public void Hold(Player player, TimeSpan now)
    {
        if (Action == TriggerAction.Play)
            player.Director.Prolong(Play!, Length, now);
    }

    private static Trigger? Read(Section section, Kind<string> programme)
    {
        var pin = section.Required("pin", HeaderGpio.Pin, "The GPIO's number, which is not its place on the header.");
        bool activeHigh = section.Get("active", Levels, "low",
            "The level at which it fires: low for a button to ground, high for a motion sensor.");
        TimeSpan debounce = section.Get("debounce", Kinds.Time, "30ms", "How long a level must last to count.");
        var action = section.Get("action", Kinds.Choice<TriggerAction>(), "play",
            "Play something, step to the next cue, or toggle the lights.");
        var play = section.Optional("play", programme,
            "The scene or playlist to play; for toggle, what to play while the schedule is dark.");
        var length = section.Optional("for", Kinds.Time, "How long it lasts. Default: 30s for play, else until the schedule changes.");
        var during = section.Optional("during", Nested.List(programme), "It only fires while one of these plays. Default: at any time.");
        if (pin is null || !section.IsSound)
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
