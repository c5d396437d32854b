using Cascade.Core.Logging;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Polling;
using Cascade.Host.Sensors;
using Cascade.Host.Triggers;

namespace Cascade.Host.Unattended;

/// <summary>Stands in for the triggers and sensors of a simulation. A show that has none leaves the terminal alone.</summary>
internal sealed class SimulationKeyboard(Player player, LightSensorMonitor sensors, Func<char?> readKey) : IPolled
{
    // One for each GPIO of the header.
    private const string TriggerKeys = "123456789abcdefghijklmnopqrs";

    // A terminal does not tell when a key is let go. One that is held repeats, at first after up to 660 ms and then many times a second.
    private static readonly TimeSpan FirstRepeat = TimeSpan.FromMilliseconds(700), LaterRepeat = TimeSpan.FromMilliseconds(150);

    private Show? show;
    private SimulatedButton[] buttons = [];
    private bool hasSensors;
    private string legend = "";

    public string Subject => "keyboard";

    /// <summary>The runtime puts the terminal's settings back when the program ends.</summary>
    public static char? ReadTerminal() => Console.KeyAvailable ? Console.ReadKey(intercept: true).KeyChar : null;

    public TimeSpan Poll(TimeSpan now)
    {
        if (show != player.Show)
            Follow(player.Show);
        while (legend.Length > 0 && readKey() is { } key)
            Press(char.ToLowerInvariant(key), now);
        foreach (SimulatedButton button in buttons)
            button.Update(now);
        return TimeSpan.FromMilliseconds(30);
    }

    private void Follow(Show edited)
    {
        show = edited;
        (YamlScalar Name, Trigger Value)[] triggers = [.. edited.Extensions.Find<NameTable<Trigger>>()?.Valid ?? []];
        buttons = [.. triggers.Select(trigger => new SimulatedButton(new ButtonHandler(trigger.Value, player)))];
        hasSensors = edited.Extensions.Find<NameTable<LightSensor>>()?.Valid.Any() == true;
        IEnumerable<string> keys = triggers.Zip(TriggerKeys,
            (trigger, key) => $"{key} fires {Spelling.Quote(trigger.Name.Text)}{(trigger.Value.Dims ? " (hold it to dim)" : "")}");
        string before = legend;
        legend = string.Join(", ", hasSensors ? keys.Append("+ and - change the daylight") : keys);
        if (legend != before && legend.Length > 0)
            player.Context.Log.Info($"keys: {legend}");
    }

    private void Press(char key, TimeSpan now)
    {
        if (TriggerKeys.IndexOf(key) is >= 0 and var index && index < buttons.Length)
        {
            buttons[index].KeyArrived(now);
        }
        else if (hasSensors && key is '+' or '=' or '-')
        {
            sensors.SimulatedLux = Math.Clamp(key == '-' ? sensors.SimulatedLux / 2 : sensors.SimulatedLux * 2, 0.5, 65_536);
            player.Context.Log.Info($"daylight: {Quantities.Format(sensors.SimulatedLux)} lux");
        }
    }

    private sealed class SimulatedButton(ButtonHandler handler)
    {
        private TimeSpan? lastKey;
        private bool isHeld;

        public void KeyArrived(TimeSpan now)
        {
            if (!handler.Trigger.Dims)
            {
                Tap(now);
                return;
            }
            isHeld = lastKey is not null;
            lastKey = now;
        }

        public void Update(TimeSpan now)
        {
            if (now - lastKey > (isHeld ? LaterRepeat : FirstRepeat))
            {
                if (!isHeld)
                    Tap(now);
                isHeld = false;
                lastKey = null;
            }
            handler.Update(isHeld, now);
        }

        private void Tap(TimeSpan now)
        {
            handler.Update(true, now);
            handler.Update(false, now);
        }
    }
}
