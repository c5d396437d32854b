using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>Positions from a target's centre, in the same unit on every axis, so that circles are round.</summary>
internal readonly struct View(Vector3 along, Vector3 across, Vector3 away)
{
    /// <summary>The target's extent along <c>U</c>, <c>V</c> and <c>W</c>.</summary>
    public Vector3 Size { get; } = new(Vector3.Sum(Vector3.Abs(along)), Vector3.Sum(Vector3.Abs(across)), Vector3.Sum(Vector3.Abs(away)));

    /// <summary>The same, with every pixel moved on to the <c>U</c> axis.</summary>
    public View Flattened => new(along, default, default);

    /// <summary>1 if there is room across <c>U</c>, else 0: on a line, nothing may pass to one side of the pixels.</summary>
    public float Sideways => Size.Y > 0 ? 1 : 0;

    /// <summary>From the centre to the middle of the farthest side; for a single light, as if it had some size.</summary>
    public float Reach => Math.Max(Math.Max(Size.X, Size.Y), Math.Max(Size.Z, 0.5f)) / 2;

    [MethodImpl(AggressiveInlining)]
    public Point At(Block.Pixels pixels)
    {
        var centred = new Point(pixels.X - 0.5f, pixels.Y - 0.5f, pixels.Z - 0.5f);
        return new(centred.Dot(along), centred.Dot(across), centred.Dot(away));
    }

    /// <summary>0 at the first pixel along <c>U</c> and 1 at the last.</summary>
    [MethodImpl(AggressiveInlining)]
    public Floats Progress(Point point) => MulAdd(point.U, All(Size.X > 0 ? 1 / Size.X : 0), All(0.5f));

    /// <summary>The place at some shares of the target's extents, each from 0 to 1.</summary>
    public Vector3 Place(float u, float v, float w = 0.5f) => (new Vector3(u, v, w) - new Vector3(0.5f)) * Size;
}
