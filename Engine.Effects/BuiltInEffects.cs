using Cascade.Core;
using Cascade.Core.Inputs;

namespace Cascade.Effects;

/// <summary>The effects that come with Cascade.</summary>
public static class BuiltInEffects
{
    internal static IReadOnlyList<EffectType> All { get; } = EffectType.In(typeof(BuiltInEffects).Assembly);

    /// <summary>Every effect of the reference, and the <c>inputs</c> that <c>live</c> layers need.</summary>
    public static Library Library { get; } = new() { Effects = All, Parts = [(show, _) => NetworkInputs.Read(show)] };
}
