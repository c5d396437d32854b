using System.Numerics;
using Cascade.Core.Effects;
using Cascade.Core.Reading;

namespace Cascade.Core.Custom;

/// <summary>
/// Where an effect declares a key of its layer and gets the value, in one call. Ask for every key each time, and do nothing else: the
/// effect is also made without a show, to list its keys for the schema. Each <c>help</c> is one sentence for the schema.
/// </summary>
/// <remarks>A number or a colour can be keyframed and can follow a variable or the sound, so read its value in each frame.</remarks>
public sealed class ParameterReader
{
    internal ParameterReader(EffectParameters parameters) => Parameters = parameters;

    internal EffectParameters Parameters { get; }

    /// <summary>A number from <paramref name="min"/> to <paramref name="max"/>.</summary>
    public Parameter<float> Number(string key, double defaultValue, double min, double max, string help)
    {
        var number = Parameters.Number(key, defaultValue, min, max, help);
        return new(() => number.Value);
    }

    /// <summary>A share from 0 to 1, which a show may write as a percentage.</summary>
    public Parameter<float> Fraction(string key, double defaultValue, string help)
    {
        var fraction = Parameters.Fraction(key, defaultValue, help);
        return new(() => fraction.Value);
    }

    /// <summary>A whole number from <paramref name="min"/> to <paramref name="max"/>.</summary>
    public Parameter<int> Count(string key, int defaultValue, int min, int max, string help)
    {
        var count = Parameters.Count(key, defaultValue, min, max, help);
        return new(() => count.Value);
    }

    /// <summary>Red, green, blue and alpha from 0 to 1. The default is written as in a show: <c>"teal"</c>, <c>"#ff8800"</c>.</summary>
    public Parameter<Vector4> Colour(string key, string defaultValue, string help)
    {
        var colour = Parameters.Colour(key, defaultValue, help);
        return new(() => new(colour.Value.R, colour.Value.G, colour.Value.B, colour.Value.A));
    }

    /// <summary>
    /// The key <c>speed</c>, as the built-in effects have it. Its value is the effect's own time in seconds, which runs at that speed and
    /// does not jump when the speed changes. It is a <c>double</c>: take whole periods off before it becomes a <c>float</c>.
    /// </summary>
    public Parameter<double> Speed()
    {
        var speed = Parameters.Speed();
        return new(() => speed.Seconds);
    }

    /// <summary>On or off.</summary>
    public bool Switch(string key, bool defaultValue, string help) => Parameters.Switch(key, defaultValue, help);

    /// <summary>One of an enum's names, which a show writes in lower case with hyphens.</summary>
    public T Choice<T>(string key, T defaultValue, string help) where T : struct, Enum => Parameters.Choice(key, defaultValue, help);

    /// <summary>Any text; null where the layer has none.</summary>
    public string? Text(string key, string help) => Parameters.Section.Optional(key, ScalarParsers.Text, help)?.Value;
}
