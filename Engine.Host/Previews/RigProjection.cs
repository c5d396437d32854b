using System.Numerics;
using Cascade.Core.Geometry;

namespace Cascade.Host.Previews;

/// <summary>One light of a picture: a fixture's pixel, and where it is seen, in units of the distance between neighbours.</summary>
internal readonly record struct ProjectedPixel(Fixture Fixture, int Pixel, Vector2 At);

/// <summary>A rig seen from the front, or from a little above and to the side if it has depth.</summary>
internal sealed class RigProjection
{
    private static readonly Matrix4x4 Oblique = Matrix4x4.CreateRotationY(0.45f) * Matrix4x4.CreateRotationX(0.35f);

    public RigProjection(Canvas canvas)
    {
        Matrix4x4 view = canvas.Aspect.Z > 0 ? Oblique : Matrix4x4.Identity;
        float pitch = canvas.Pitch * BoundingBox.Around(canvas.Fixtures).Longest is > 0 and var length ? length : 1;
        ProjectedPixel[] spots =
        [
            .. from fixture in canvas.Fixtures
               from pixel in Enumerable.Range(0, fixture.Count)
               where Fixture.IsUsed(fixture.Positions[pixel])
               select new ProjectedPixel(fixture, pixel, Vector3.Transform(fixture.Positions[pixel], view).AsVector2() / pitch),
        ];
        Vector2 corner = spots.Aggregate(spots[0].At, (least, spot) => Vector2.Min(least, spot.At));
        foreach (ref ProjectedPixel spot in spots.AsSpan())
        {
            spot = spot with { At = spot.At - corner };
            Size = Vector2.Max(Size, spot.At);
        }
        Spots = spots;
    }

    public ProjectedPixel[] Spots { get; }

    /// <summary>From the first spot's centre to the last one's.</summary>
    public Vector2 Size { get; private set; }

    /// <summary>Breaks a rig that is one long line into several, like text, with an empty line between them.</summary>
    public void Fold(int columns, int lines)
    {
        if (Size.Y > 0 || Size.X + 1 <= columns)
            return;
        float length = Math.Max(columns, MathF.Ceiling((Size.X + 1) / lines));
        Size = default;
        foreach (ref ProjectedPixel spot in Spots.AsSpan())
        {
            float along = MathF.Round(spot.At.X);
            spot = spot with { At = new(along % length, 2 * MathF.Floor(along / length) * length / columns) };
            Size = Vector2.Max(Size, spot.At);
        }
    }
}
