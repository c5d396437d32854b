using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Shapes;

/// <summary>A key that gives a fixture its shape.</summary>
internal sealed record ShapeType(string Key, string Help, ValueParser<FixtureShape> Parser)
{
    /// <summary>The shapes that are made from a few numbers. Neighbouring pixels are about 1 apart.</summary>
    public static IReadOnlyList<ShapeType> Parametric { get; } =
    [
        new("strip", "A straight line, from left to right.", NestedParsers.Section(ReadStrip)),
        new("ring", "A circle, clockwise from the top, or several inside one another.", NestedParsers.Section(RingShape.Read)),
        new("matrix", "A grid, or a grid of such panels.", NestedParsers.Section(MatrixShape.Read)),
        new("line", "Pixels spread along a line through points, such as a roof's edge.", NestedParsers.Section(LineShape.Read)),
        new("tree", "Strands on a cone, a part of one or a flat triangle, straight or in a spiral.", NestedParsers.Section(TreeShape.Read)),
        new("star", "The outline of a star, or several inside one another.", NestedParsers.Section(StarShape.Read)),
        new("arch", "An arch, a row of them, or several inside one another.", NestedParsers.Section(ArchShape.Read)),
        new("frame", "The outline of a window or a door.", NestedParsers.Section(RectangleShape.Read)),
        new("cane", "A candy cane, or a row of them.", NestedParsers.Section(CaneShape.Read)),
        new("icicles", "Drops of different lengths that hang from a straight line.", NestedParsers.Section(IciclesShape.Read)),
        new("spinner", "Straight arms around a centre.", NestedParsers.Section(SpinnerShape.Read)),
    ];

    private static FixtureShape? ReadStrip(SectionReader strip) =>
        strip.Required("pixels", ShapeKeys.Count, "How many pixels it has.") is { } pixels
            ? FixtureShape.Of(pixels.Value, i => new(i, 0, 0))
            : null;
}
