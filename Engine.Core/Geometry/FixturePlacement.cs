using System.Numerics;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry;

/// <summary>Where a fixture's shape stands, how large it is and how it is turned.</summary>
internal sealed record FixturePlacement(Vector3? At = null, IReadOnlyList<double>? Size = null, Vector3 Degrees = default)
{
    private static readonly ValueParser<Vector3> Rotation = NestedParsers.List(CoordinateParsers.Angle).Then(angles => angles switch
    {
        [var z] => new Vector3(0, 0, (float)z),
        [var x, var y, var z] => new Vector3((float)x, (float)y, (float)z),
        _ => throw new BadInputException("write one angle, or three: about x, y and z"),
    });

    private static readonly ValueParser<IReadOnlyList<double>> Extent = CoordinateParsers.Lengths(least: 0).Then(sides =>
        sides.Count is >= 1 and <= 3 ? sides : throw new BadInputException("a size has one to three numbers; write it as [x, y]"));

    /// <inheritdoc cref="FixtureShape.IsAbsolute"/>
    public bool IsAbsolute { get; init; }

    public static FixturePlacement Read(SectionReader fixture, FixtureShape? shape) => new(
        fixture.Optional("at", CoordinateParsers.Point,
            "The top left front corner of its extent. Without it, fixtures stand side by side.")?.Value,
        fixture.Optional("size", Extent, "Its extent as [x, y, z], or one number for its longest side.")?.Value,
        fixture.Get("rotate", Rotation, "0", "Degrees clockwise about its centre, or about x, y and z in turn."))
    {
        IsAbsolute = shape?.IsAbsolute ?? false,
    };

    /// <summary>Whether <see cref="Size"/> lies only along axes on which a shape has no extent, and so shrinks it to a point.</summary>
    public bool Collapses(BoundingBox shape) => shape.Longest > 0 && Size?.Max() > 0 && shape.Size * ScaleFor(shape) == Vector3.Zero;

    /// <summary>Moves positions in place. A shape that has no place goes with its left edge to <paramref name="freeX"/>.</summary>
    /// <returns>The <c>at</c> that puts it where it then is.</returns>
    public Vector3 Apply(Span<Vector3> positions, float freeX)
    {
        BoundingBox box = BoundingBox.Around(positions);
        Vector3 scale = ScaleFor(box), half = box.Size * scale / 2;
        Matrix4x4 rotation = About(Vector3.UnitX, Degrees.X) * About(Vector3.UnitY, Degrees.Y) * About(Vector3.UnitZ, Degrees.Z);
        foreach (ref Vector3 position in positions)
            position = Vector3.Transform((position - box.Centre) * scale, rotation);

        Vector3 shift = At + half ?? (IsAbsolute ? box.Centre : new Vector3(freeX, 0, 0) - BoundingBox.Around(positions).Min);
        foreach (ref Vector3 position in positions)
            position += shift;
        return shift - half;
    }

    // Rounded at right angles, so that a turned grid is still exactly a grid.
    private static Matrix4x4 About(Vector3 axis, float degrees)
    {
        var rotation = Matrix4x4.CreateFromAxisAngle(axis, float.DegreesToRadians(degrees));
        for (int row = 0; row < 3 && degrees % 90 == 0; row++)
            rotation[row] = Vector4.Round(rotation[row]);
        return rotation;
    }

    private Vector3 ScaleFor(BoundingBox box)
    {
        if (Size is [var longest])
            return new(box.Longest > 0 ? (float)longest / box.Longest : 1);
        Vector3 scale = Vector3.One;
        for (int axis = 0; axis < Size?.Count; axis++)
            scale[axis] = box.Size[axis] > 0 ? (float)Size[axis] / box.Size[axis] : 1;
        return scale;
    }
}
