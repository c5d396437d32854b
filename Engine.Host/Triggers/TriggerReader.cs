using Cascade.Core.Reading;
using Cascade.Core.Scheduling;
using Cascade.Core.Shows;
using Cascade.Core.Variables;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.Pins;

namespace Cascade.Host.Triggers;

/// <summary>Reads <c>triggers</c>, and claims their pins.</summary>
internal static class TriggerReader
{
    private static readonly ValueParser<bool> Levels = ScalarParsers.Choice("level", ("low", false), ("high", true));
    private static readonly ValueParser<bool> HoldActions = ScalarParsers.Choice("action", ("none", false), ("dim", true));

    public static NameTable<Trigger>? ReadAll(SectionReader show, ValueParser<string> programme)
    {
        ValueParser<string> zone = ZoneReader.NameParser(show.Mapping);
        var variables = new VariableKeys(show.Mapping);
        var parser = NestedParsers.Named(NestedParsers.Section(section => Read(section, programme, zone, variables)));
        NameTable<Trigger>? triggers = show.Optional("triggers", parser, "Buttons and motion sensors, by name.")?.Value;
        foreach (var (name, trigger) in triggers?.Valid ?? [])
        {
            if (trigger.Pin is not { } pin)
                continue;
            var claim = new GpioClaim(PinOwner.Trigger(name.Text), "input", name.Place, pin, $"the trigger {Spelling.Quote(name.Text)}");
            ShowPins.Of(show.Context).Claim(claim, "wire it to a free pin");
        }
        return triggers;
    }

    private static Trigger? Read(
        SectionReader section, ValueParser<string> programme, ValueParser<string> zoneName, VariableKeys variables)
    {
        var pin = section.RequiredUnless("pin", "when", HeaderGpio.Pin, "The GPIO's number, which is not its place on the header.");
        SoundCondition? when = SoundConditions.Read(section, "In place of a pin: it fires when the sound input hears this.");
        bool activeHigh = section.Get("active", Levels, "low",
            "The level at which it fires: low for a button to ground, high for a motion sensor.");
        TimeSpan debounce = section.Get("debounce", ScalarParsers.Time, "30ms", "How long a level must last to count.");
        var action = section.Get("action", ScalarParsers.Choice<TriggerAction>(), "play",
            "Play something, step to the next cue, toggle the lights, or only set variables.");
        var play = section.Optional("play", programme,
            "The scene or playlist to play; for toggle, what to play while the schedule is dark.");
        var length = section.Optional("for", ScalarParsers.Time,
            "How long it lasts. Default: 30s for play, else until the schedule changes.");
        var during = section.Optional("during", NestedParsers.List(programme),
            "It only fires while its zone plays one of these. Default: at any time.");
        var zone = section.Optional("zone", zoneName, "The zone that it acts on. Default: the top level.");
        bool takeover = section.Get("takeover", ScalarParsers.Switch, "false", "What it plays covers the zones too, as one picture.");
        bool dims = section.Get("hold", HoldActions, "none", "With dim, holding the button dims its zone, down and up in turn.");
        var sets = section.Optional("set", variables.Values, "Variables to set when it fires, as in {accent: red}.");
        if ((pin is null && when is null) || !section.IsValid)
            return null;

        if (when is not null && Array.Find(["pin", "active", "debounce", "hold"], section.Has) is { } ofButton)
            section.Error(ofButton, $"a trigger with 'when' has no button; remove '{ofButton}' or 'when'");
        if (sets is not null && play is null && !section.Has("action"))
            action = TriggerAction.Set;
        if (action == TriggerAction.Set)
            CheckOnlySets(section);
        if (action == TriggerAction.Play && play is null)
            section.Error("play", "this trigger has nothing to do; add 'play' with a scene's name, 'set', or action: next or toggle");
        if (action == TriggerAction.Next && play is not null)
            section.Error("play", "action: next steps through whichever playlist is playing; remove 'play'");
        if (length?.Value == TimeSpan.Zero)
            section.Error("for", "a trigger of no length does nothing; write a time such as 30s");
        if (takeover && zone is not null)
            section.Error("takeover", "a takeover covers every zone; remove 'zone' or 'takeover'");
        if (takeover && action == TriggerAction.Next)
            section.Error("takeover", "action: next plays nothing that could take over; remove 'takeover'");
        return new(pin?.Value, activeHigh, debounce, action)
        {
            When = when,
            Play = play?.Value,
            Length = length?.Value,
            During = during?.Value ?? [],
            Zone = zone?.Value,
            Takeover = takeover,
            Dims = dims,
            Sets = sets?.Value ?? [],
        };
    }

    private static void CheckOnlySets(SectionReader section)
    {
        if (!section.Has("set"))
            section.Error("action", "this trigger has nothing to set; add variables, as in set: {accent: red}");
        foreach (string key in ((string[])["play", "for", "takeover"]).Where(section.Has))
            section.Error(key, $"this trigger only sets variables, which then keep their values; remove '{key}'");
    }
}
