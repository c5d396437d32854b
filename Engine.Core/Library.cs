using System.Numerics;
using Cascade.Core.Effects;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;

namespace Cascade.Core;

/// <summary>Effects or outputs that a <see cref="LightShow"/> may use.</summary>
public sealed class Library
{
    internal Library()
    {
    }

    internal IReadOnlyList<EffectType> Effects { get; init; } = [];

    internal IReadOnlyList<OutputType> Outputs { get; init; } = [];

    internal OutputDefinitions? OutputDefinitions { get; init; }

    internal IReadOnlyList<ExtensionReader> Parts { get; init; } = [];

    /// <summary>Opens this library's outputs, simulated if given true.</summary>
    internal Func<bool, IDriverFactory>? OpenDevices { get; init; }

    /// <summary>An effect of your own, which a layer picks with <c>effect: name</c>.</summary>
    /// <param name="name">Its name in a show.</param>
    /// <param name="colourAt">
    /// Red, green and blue from 0 to 1, for a position (0 to 1 across the layer's target on each axis) and the layer's time in seconds.
    /// Several threads may call it at once.
    /// </param>
    public static Library OfEffect(string name, Func<Vector3, double, Vector3> colourAt)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(colourAt);
        return new() { Effects = [new(name, EffectCategory.Content, "Drawn by the playing program.", _ => new DelegateEffect(colourAt))] };
    }
}
