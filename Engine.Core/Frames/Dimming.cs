using System.Runtime.CompilerServices;

namespace Cascade.Core.Frames;

/// <summary>What is still to be applied to some pixels' display values. Both brightnesses run from 0 to 1.</summary>
/// <param name="Brightness">From the show file. The current limit is worked out after it.</param>
/// <param name="LiveBrightness">From the console, Home Assistant, a desk or a sensor. It dims the limited picture.</param>
/// <param name="IsDark">Nothing plays there, or there is a blackout: even what a chip does by itself must stop.</param>
internal readonly record struct Dimming(float Brightness, float LiveBrightness, bool IsDark)
{
    /// <summary>What display values are multiplied by in the end.</summary>
    public float Factor => IsDark ? 0 : Brightness * LiveBrightness;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dimming operator *(Dimming a, Dimming b) =>
        new(a.Brightness * b.Brightness, a.LiveBrightness * b.LiveBrightness, a.IsDark || b.IsDark);
}
