using System.Numerics;

namespace Cascade.Core.Geometry.Layouts;

/// <summary>Brings a flat layout into the plane of x and y, where images and text are drawn.</summary>
internal static class FlatLayoutRotation
{
    // A layout this thin beside its width is flat but for the rounding of its figures.
    private const float Thin = 1e-3f;

    public static Vector3[] TurnToViewer(Vector3[] positions)
    {
        if (AxesOf(positions) is not var (right, down))
            return positions;
        foreach (ref Vector3 position in positions.AsSpan())
            position = new(Vector3.Dot(position, right), Vector3.Dot(position, down), 0);
        return positions;
    }

    private static (Vector3 Right, Vector3 Down)? AxesOf(Vector3[] positions) => BoundingBox.Around(positions).Size switch
    {
        var size when size.Z <= Thin * Math.Min(size.X, size.Y) => null,
        var size when size.X <= Thin * Math.Min(size.Y, size.Z) => (Vector3.UnitZ, Vector3.UnitY),
        var size when size.Y <= Thin * Math.Min(size.X, size.Z) => (Vector3.UnitX, Vector3.UnitZ),
        _ => NormalOf(positions.Where(Fixture.IsUsed)) is { } normal ? Upright(normal) : null,
    };

    // What is level in the plane stays level.
    private static (Vector3 Right, Vector3 Down) Upright(Vector3 normal)
    {
        Vector3 level = Vector3.Cross(Vector3.UnitY, normal), right = level == default ? Vector3.UnitX : Vector3.Normalize(level);
        Vector3 down = Vector3.Cross(normal, right);
        return ((Math.Abs(right.X) > Thin ? right.X : right.Z) < 0 ? -right : right, down.Y < 0 ? -down : down);
    }

    // Any three points lie in a plane, and a line lies in many, so neither tells of one.
    private static Vector3? NormalOf(IEnumerable<Vector3> points)
    {
        Vector3 origin = points.First();
        IEnumerable<Vector3> offsets = points.Select(point => point - origin);
        Vector3 farthest = offsets.MaxBy(offset => offset.LengthSquared()), along = Vector3.Normalize(farthest);
        Vector3 across = offsets.Select(offset => Vector3.Cross(along, offset)).MaxBy(cross => cross.LengthSquared());
        float width = across.Length();
        bool isFlat = points.Skip(3).Any() && width > Thin * farthest.Length()
            && offsets.All(offset => Math.Abs(Vector3.Dot(offset, across / width)) <= Thin * width);
        return isFlat ? across / width : null;
    }
}
