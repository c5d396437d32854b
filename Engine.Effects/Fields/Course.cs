using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>A way across a target, or round a ring, from 0 to 1. It reaches half a pixel beyond each end, so that its ends join.</summary>
internal readonly struct Course
{
    private readonly View view;

    public Course(View view, float pitch) => (this.view, Pixels) = (view, (view.Size.X / pitch) + 1);

    public Course(View view, int ringPixels) => (this.view, Pixels, IsRing) = (view, ringPixels, true);

    /// <summary>Its length in pixels.</summary>
    public float Pixels { get; }

    public bool IsRing { get; }

    /// <summary>How often something of a length in pixels fits; round a ring a whole number of times, so that there is no seam.</summary>
    public float Repeats(float length) => IsRing ? Math.Max(MathF.Round(Pixels / length), 1) : Pixels / length;

    [MethodImpl(AggressiveInlining)]
    public Floats At(Block.Pixels pixels)
    {
        Point point = view.At(pixels);
        return IsRing ? Fract(point.Bearing + (0.5f / Pixels)) : ((view.Progress(point) * (Pixels - 1)) + 0.5f) * (1 / Pixels);
    }
}
