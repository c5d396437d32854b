using Cascade.Core;
using Cascade.Core.Desks;
using Cascade.Core.Inputs;
using Cascade.Core.Inputs.Sound;

namespace Cascade.Effects;

/// <summary>The effects that come with Cascade.</summary>
public static class BuiltInEffects
{
    internal static IReadOnlyList<EffectType> All { get; } = EffectType.In(typeof(BuiltInEffects).Assembly);

    /// <summary>Every effect of the reference, the <c>inputs</c> that <c>live</c> layers need, <c>desk</c> and <c>sound</c>.</summary>
    public static Library Library { get; } = new()
    {
        Effects = All,
        Readers =
        [
            (show, _) => NetworkInputs.Read(show),
            (show, programme) => new DeskReader(show, programme).Read(),
            (show, _) => SoundReader.Read(show),
        ],
    };
}
