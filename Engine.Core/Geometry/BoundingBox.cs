using System.Numerics;

namespace Cascade.Core.Geometry;

/// <summary>The box around some pixels. x runs right, y down and z away.</summary>
internal readonly record struct BoundingBox(Vector3 Min, Vector3 Max)
{
    private static readonly BoundingBox Empty = new(new(float.PositiveInfinity), new(float.NegativeInfinity));

    public Vector3 Size => Max - Min;

    public Vector3 Centre => (Min + Max) / 2;

    public float Longest => Math.Max(Size.X, Math.Max(Size.Y, Size.Z));

    public static BoundingBox Around(ReadOnlySpan<Vector3> positions)
    {
        var (min, max) = Empty;
        foreach (Vector3 position in positions)
        {
            if (!Fixture.IsUsed(position))
                continue;
            min = Vector3.MinNative(min, position);
            max = Vector3.MaxNative(max, position);
        }
        return new(min, max);
    }

    public static BoundingBox Around(IEnumerable<Fixture> fixtures) =>
        fixtures.Aggregate(Empty, (box, fixture) => new(Vector3.Min(box.Min, fixture.Box.Min), Vector3.Max(box.Max, fixture.Box.Max)));
}
