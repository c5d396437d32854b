using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>A way across a target, or round a ring, from 0 to 1. It reaches half a pixel beyond each end, so that its ends join.</summary>
internal readonly struct TravelPath
{
    private readonly AxisProjection along, across;

    private TravelPath(AxisProjection along, AxisProjection across, float pixels, bool isRing)
    {
        this.along = along;
        this.across = across;
        Pixels = pixels;
        IsRing = isRing;
    }

    /// <summary>Its length in pixels.</summary>
    public float Pixels { get; }

    public bool IsRing { get; }

    public static TravelPath Across(CentredCoordinates view, float pitch) =>
        new(view.Measuring(new(1 / (view.Size.X + pitch), 0, 0), 0.5f), default, (view.Size.X / pitch) + 1, isRing: false);

    /// <summary>Setting off from one of the canvas's directions, towards another.</summary>
    public static TravelPath Round(Vector3 from, Vector3 towards, int pixels) => new(new(from), new(towards), pixels, isRing: true);

    /// <summary>How often something of a length in pixels fits; round a ring a whole number of times, so that there is no seam.</summary>
    public float Repeats(float length) => IsRing ? Math.Max(MathF.Round(Pixels / length), 1) : Pixels / length;

    [MethodImpl(AggressiveInlining)]
    public Floats At(PixelBlock.PixelVector pixels) =>
        IsRing ? Fract(Atan2Turns(across.At(pixels), along.At(pixels)) + (0.5f / Pixels)) : along.At(pixels);
}
