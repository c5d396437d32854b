using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Shapes;

internal enum Side { Left, Right }

internal enum Corner { TopLeft, TopRight, BottomLeft, BottomRight }

/// <summary>The keys that several shapes have.</summary>
internal static class ShapeKeys
{
    public static readonly ValueParser<int> Count = ScalarParsers.Integer(1, Limits.Pixels);

    public static Corner Origin(SectionReader shape, string usual) =>
        shape.Get("origin", ScalarParsers.Choice<Corner>(), usual, "Where the wire enters, seen from the front.");

    public static bool FromRight(SectionReader shape) =>
        shape.Get("from", ScalarParsers.Choice<Side>(), "left", "The side where the wire enters, seen from the front.") == Side.Right;

    /// <summary>1 for clockwise, -1 for anticlockwise.</summary>
    public static int Sense(SectionReader shape) =>
        shape.Get("clockwise", ScalarParsers.Switch, "true", "Whether the wire runs clockwise, seen from the front.") ? 1 : -1;

    public static bool Serpentine(SectionReader shape, string part) =>
        shape.Get("serpentine", ScalarParsers.Switch, "false", $"Every second {part} runs backwards.");

    public static bool Alternate(SectionReader shape, string part) => shape.Get("alternate", ScalarParsers.Switch, "false",
        $"The wire goes out along each {part} on every second pixel, and comes back on the others.");

    /// <summary>How far along a strand the pixel of an index is.</summary>
    public static int PlaceOnStrand(int index, int pixels, bool alternate) =>
        !alternate ? index : 2 * index < pixels ? 2 * index : (2 * (pixels - 1 - index)) + 1;

    /// <summary>From 0 at the first pixel to 1 at the last. A lone pixel is in the middle.</summary>
    public static double Share(int index, int pixels) => pixels == 1 ? 0.5 : index / (pixels - 1.0);
}
