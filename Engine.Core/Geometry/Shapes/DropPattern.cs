using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Shapes;

/// <summary>The lengths of the drops that hang from a line, which repeat. A negative one stands on the line.</summary>
internal sealed record DropPattern(IReadOnlyList<int> Lengths, bool Alternate = false)
{
    private static readonly ValueParser<IReadOnlyList<int>> Parser =
        NestedParsers.List(ScalarParsers.Integer(-Limits.Pixels, Limits.Pixels)).Then(lengths => lengths.Count > 0 && !lengths.Contains(0)
            ? lengths
            : throw new BadInputException("each drop has at least one pixel; write their lengths as in [3, 4, 5, 4]"));

    public static DropPattern Read(SectionReader shape, string usual) => new(
        shape.Get("drops", Parser, usual, "The pixels in each drop, repeated as needed. A negative drop stands instead of hanging."),
        ShapeKeys.Alternate(shape, "drop"));

    public int LengthOf(int drop) => Lengths[drop % Lengths.Count];

    /// <summary>For each of some pixels: its drop, counted from <paramref name="firstDrop"/>, and its steps below the line.</summary>
    public IEnumerable<(int Drop, int Below)> Places(int pixels, int firstDrop = 0)
    {
        for (int drop = 0; pixels > 0; drop++)
        {
            int length = LengthOf(firstDrop + drop), count = Math.Min(Math.Abs(length), pixels);
            for (int i = 0; i < count; i++)
                yield return (drop, Math.Sign(length) * ShapeKeys.PlaceOnStrand(i, count, Alternate));
            pixels -= count;
        }
    }

    /// <summary>How many drops some pixels make. The last may be short.</summary>
    public int CountFor(int pixels, int firstDrop = 0) => Places(pixels, firstDrop).Last().Drop + 1;
}
