using System.Numerics;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry;

/// <summary>Reads points, angles and lengths. A length has no unit, and is no percentage of anything.</summary>
internal static class CoordinateParsers
{
    public static readonly ValueParser<Vector3> Point = Lengths(least: -Limits.Coordinate).Then(numbers => numbers switch
    {
        [var x, var y] => new Vector3((float)x, (float)y, 0),
        [var x, var y, var z] => new Vector3((float)x, (float)y, (float)z),
        _ => throw NotAPoint(),
    });

    public static readonly ValueParser<double> Angle = ScalarParsers.Number(-360, 360, "degrees");

    public static ValueParser<double> Length(double least) => ScalarParsers.Word(new("number") { Min = least, Max = Limits.Coordinate },
        text => ScalarParsers.InRange(Quantities.Number(text), least, Limits.Coordinate));

    public static ValueParser<IReadOnlyList<double>> Lengths(double least)
    {
        var numbers = NestedParsers.List(Length(least));
        return new(numbers.Schema, node =>
        {
            YamlMistakes.WarnOfSplitNumber(node);
            return numbers.Parse(node);
        });
    }

    public static float InRange(double value) => (float)ScalarParsers.InRange(value, -Limits.Coordinate, Limits.Coordinate);

    public static BadInputException NotAPoint() => new("a point has two or three numbers; write [x, y] or [x, y, z]");
}
