using System.Numerics;
using Cascade.Core.Geometry;
using Cascade.Core.Geometry.XLights;
using Cascade.Core.Writing;

namespace Cascade.Host.Importing.XLights;

/// <summary>Finds the <c>at</c>, <c>size</c> and <c>rotate</c> that move a shape as a matrix does.</summary>
internal static class PlacementFinder
{
    // As a share of the fixture's longest side, and for what is lost by rounding the numbers.
    private const float Tolerance = 0.01f, Rounding = 0.05f;

    /// <summary>Null if those keys do not bring the shape to <paramref name="wanted"/>, as for one that is sheared.</summary>
    public static YamlFlowMapping? Find(Vector3[] shape, Matrix4x4 transform, Vector3[] wanted)
    {
        var box = BoundingBox.Around(shape);
        Vector3[] axes = [transform.X.AsVector3(), transform.Y.AsVector3(), transform.Z.AsVector3()];
        Vector3 size = ModelPlacement.Rounded(box.Size * new Vector3(axes[0].Length(), axes[1].Length(), axes[2].Length()));
        Vector3 at = ModelPlacement.Rounded(Vector3.Transform(box.Centre, transform) - (size / 2));
        Vector3 degrees = ModelPlacement.Rounded(EulerDegrees(axes, isFlat: box.Size.Z == 0));

        var placement = new FixturePlacement(at, [size.X, size.Y, size.Z], degrees);
        Vector3[] placed = [.. shape];
        placement.Apply(placed, freeX: 0);
        float tolerance = (Tolerance * BoundingBox.Around(wanted).Longest) + Rounding;
        bool fits = placed.Zip(wanted).All(pair => !Fixture.IsUsed(pair.Second) || Vector3.Distance(pair.First, pair.Second) <= tolerance);
        if (!fits || placement.Collapses(box))
            return null;
        return new()
        {
            { "at", at },
            { "size", size.Z == 0 && box.Size.Z > 0 ? new[] { size.X, size.Y, 0 } : size, ModelPlacement.Rounded(box.Size) },
            { "rotate", degrees is { X: 0, Y: 0 } ? degrees.Z : new[] { degrees.X, degrees.Y, degrees.Z }, 0 },
        };
    }

    // About x, then y, then z. A flat shape that is mirrored is the same as one that is turned over.
    private static Vector3 EulerDegrees(Vector3[] axes, bool isFlat)
    {
        Vector3 x = Vector3.Normalize(axes[0]), y = Vector3.Normalize(axes[1]);
        Vector3 z = isFlat ? Vector3.Cross(x, y) : Vector3.Normalize(axes[2]);
        // Turned a quarter about y, the other two turns have one axis.
        Vector3 degrees = Vector3.RadiansToDegrees(Math.Abs(x.Z) > 0.999999f
            ? new(MathF.Atan2(-z.Y, y.Y), -MathF.CopySign(MathF.PI / 2, x.Z), 0)
            : new(MathF.Atan2(y.Z, z.Z), MathF.Asin(-x.Z), MathF.Atan2(x.Y, x.X)));
        var same = new Vector3(Wrapped(degrees.X + 180), Wrapped(180 - degrees.Y), Wrapped(degrees.Z + 180));
        return Vector3.Sum(Vector3.Abs(same)) < Vector3.Sum(Vector3.Abs(degrees)) ? same : degrees;
    }

    private static float Wrapped(float degrees) => MathF.IEEERemainder(degrees, 360);
}
