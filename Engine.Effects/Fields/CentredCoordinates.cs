using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>Positions from a target's centre, in the same unit on every axis, so that circles are round.</summary>
internal readonly struct CentredCoordinates(Vector3 along, Vector3 across, Vector3 away)
{
    private readonly AxisProjection u = new(along), v = new(across), w = new(away);

    /// <summary>The target's extent along <c>U</c>, <c>V</c> and <c>W</c>.</summary>
    public Vector3 Size { get; } = new(Extent(along), Extent(across), Extent(away));

    /// <summary>The same, with every pixel moved on to the <c>U</c> axis.</summary>
    public CentredCoordinates Flattened => new(along, default, default);

    /// <summary>1 if there is room across <c>U</c>, else 0: on a line, nothing may pass to one side of the pixels.</summary>
    public float Sideways => Size.Y > 0 ? 1 : 0;

    /// <summary>From the centre to the middle of the farthest side; for a single light, as if it had some size.</summary>
    public float Reach => Math.Max(Math.Max(Size.X, Size.Y), Math.Max(Size.Z, 0.5f)) / 2;

    /// <summary>0 at the first pixel along <c>U</c> and 1 at the last.</summary>
    public AxisProjection Progress => Measuring(new(Size.X > 0 ? 1 / Size.X : 0, 0, 0), 0.5f);

    [MethodImpl(AggressiveInlining)]
    public RotatedPositions At(PixelBlock.PixelVector pixels) => new(u.At(pixels), v.At(pixels), w.At(pixels));

    /// <summary>A weighted sum of <c>U</c>, <c>V</c> and <c>W</c>, for the cost of one of them.</summary>
    public AxisProjection Measuring(Vector3 weights, float atCentre) =>
        new((along * weights.X) + (across * weights.Y) + (away * weights.Z), atCentre);

    /// <summary>The place at some shares of the target's extents, each from 0 to 1.</summary>
    public Vector3 Place(float shareOfU, float shareOfV, float shareOfW = 0.5f) =>
        (new Vector3(shareOfU, shareOfV, shareOfW) - new Vector3(0.5f)) * Size;

    private static float Extent(Vector3 axis) => Vector3.Sum(Vector3.Abs(axis));
}
