namespace Cascade.Effects;

internal static class BuiltInEffects
{
    public static IReadOnlyList<EffectType> All { get; } = EffectType.In(typeof(BuiltInEffects).Assembly);
}
