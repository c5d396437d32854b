using Cascade.Core.Logging;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;

namespace Cascade.Host.Unattended;

/// <summary>Stands in for the triggers and sensors of a simulation. A show that has none leaves the terminal alone.</summary>
internal sealed class SimulationKeyboard(Player player, LightSensorMonitor sensors, Func<char?> readKey) : IPolled
{
    // One for each GPIO of the header.
    private const string TriggerKeys = "123456789abcdefghijklmnopqrs";

    private Show? show;
    private (YamlScalar Name, Trigger Value)[] triggers = [];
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
            Press(char.ToLowerInvariant(key));
        return TimeSpan.FromMilliseconds(30);
    }

    private void Follow(Show edited)
    {
        show = edited;
        triggers = [.. edited.Extensions.Find<NameTable<Trigger>>()?.Valid ?? []];
        hasSensors = edited.Extensions.Find<NameTable<LightSensor>>()?.Valid.Any() == true;
        IEnumerable<string> keys = triggers.Zip(TriggerKeys, (trigger, key) => $"{key} fires {Spelling.Quote(trigger.Name.Text)}");
        (string before, legend) = (legend, string.Join(", ", hasSensors ? keys.Append("+ and - change the daylight") : keys));
        if (legend != before && legend.Length > 0)
            player.Context.Log.Info($"keys: {legend}");
    }

    private void Press(char key)
    {
        if (TriggerKeys.IndexOf(key) is >= 0 and var index && index < triggers.Length)
        {
            triggers[index].Value.Fire(player);
        }
        else if (hasSensors && key is '+' or '=' or '-')
        {
            sensors.SimulatedLux = Math.Clamp(key == '-' ? sensors.SimulatedLux / 2 : sensors.SimulatedLux * 2, 0.5, 65_536);
            player.Context.Log.Info($"daylight: {Quantities.Format(sensors.SimulatedLux)} lux");
        }
    }
}
