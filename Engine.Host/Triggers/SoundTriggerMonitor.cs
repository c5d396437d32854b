using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Scheduling;
using Cascade.Core.Shows;
using Cascade.Host.Polling;

namespace Cascade.Host.Triggers;

/// <summary>Works the triggers that have <c>when</c> in place of a pin, as if a button were held for as long as that is heard.</summary>
internal sealed class SoundTriggerMonitor(IShowControl control) : IPolled
{
    private static readonly TimeSpan SampleInterval = TimeSpan.FromMilliseconds(20), IdleInterval = TimeSpan.FromMilliseconds(250);

    private Show? show;
    private Dictionary<string, ButtonHandler> buttons = [];

    public string Subject => "sound triggers";

    public TimeSpan Poll(TimeSpan now)
    {
        if (show != control.Show)
            Follow(control.Show);
        foreach (ButtonHandler button in buttons.Values)
            button.Update(button.Trigger.When == control.Sound.InputHears, now);
        return buttons.Count > 0 ? SampleInterval : IdleInterval;
    }

    private void Follow(Show edited)
    {
        show = edited;
        buttons = (edited.Extensions.Find<NameTable<Trigger>>()?.Valid ?? []).Where(named => named.Value.When is not null)
            .ToDictionary(named => named.Name.Text, named => ButtonFor(named.Name.Text, named.Value));
    }

    // An edit does not fire a trigger again. Nor does the silence with which every run begins fire one.
    private ButtonHandler ButtonFor(string name, Trigger trigger)
    {
        if (!buttons.TryGetValue(name, out ButtonHandler? button))
        {
            button = new ButtonHandler(trigger, control);
            button.Reset(active: trigger.When == SoundCondition.Silence);
        }
        button.Trigger = trigger;
        return button;
    }
}
