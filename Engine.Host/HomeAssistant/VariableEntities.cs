using System.Globalization;
using Cascade.Core.Playback;
using Cascade.Core.Variables;

namespace Cascade.Host.HomeAssistant;

/// <summary>A show's variables as Home Assistant's number, text and light entities.</summary>
internal static class VariableEntities
{
    // Home Assistant's limits: the characters of a state, and the step of a number.
    private const int LongestState = 255;
    private const double FinestStep = 0.001;

    /// <summary>Its topics begin with <paramref name="deviceTopic"/>.</summary>
    public static HomeAssistantEntity Of(Variable variable, LiveVariables values, string deviceTopic)
    {
        string id = HomeAssistantEntity.IdOf(variable.Name), topic = $"{deviceTopic}/variable/{id}";
        return variable switch
        {
            NumberVariable number => Create("number", SettingsOf(number), () => NumberOf(number, values.StateOf(number)), Set),
            ColourVariable colour when new ColourLightEntity(colour, values) is var light =>
                Create("light", ColourLightEntity.Settings, light.State, light.Obey),
            _ => Create("text", new() { ["max"] = LongestState }, () => Shorten(values.StateOf(variable).Value.Text), Set),
        };

        void Set(string payload) => values.Set([new(variable.Name, payload)]);

        HomeAssistantEntity Create(string component, Dictionary<string, object?> settings, Func<string> read, Action<string> obey) =>
            new(component, $"variable_{id}", variable.Name, settings)
            {
                State = ($"{topic}/state", read),
                Command = ($"{topic}/set", obey),
            };
    }

    // A round step that gives a slider at least a hundred.
    private static Dictionary<string, object?> SettingsOf(NumberVariable number) => new()
    {
        ["min"] = number.Min,
        ["max"] = number.Max,
        ["step"] = Math.Clamp(Math.Pow(10, Math.Floor(Math.Log10(number.Max - number.Min)) - 2), FinestStep, 1),
    };

    // A sensor's reading never rests, and Home Assistant records every change.
    private static string NumberOf(NumberVariable number, VariableState state) => number.Format(state.Source == VariableSource.Sensor
        ? number.Clamp(new(double.Parse(state.Value.Number.ToString("G2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)))
        : state.Value);

    private static string Shorten(string text) => string.Concat(text.EnumerateRunes().Take(LongestState));
}
