using System.Numerics;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry;

/// <summary>A count of pixels, and a way to make their positions once the count is known to be within the limits.</summary>
internal sealed record FixtureShape(long Pixels, Func<Vector3[]> Positions)
{
    /// <summary>Where a layout file may mean something other than what was read.</summary>
    public Diagnostic? Warning { get; init; }

    /// <summary>Its positions are the show's own coordinates, so without <c>at</c> it stays where it is.</summary>
    public bool IsAbsolute { get; init; }

    /// <summary>A count too large for an <see cref="int"/> is cut to the largest, which is over the limit all the same.</summary>
    public static FixtureShape Of(double pixels, Func<int, Vector3> position) =>
        Of(pixels, () => Enumerable.Range(0, (int)pixels).Select(position));

    /// <inheritdoc cref="Of(double, Func{int, Vector3})"/>
    public static FixtureShape Of(double pixels, Func<IEnumerable<Vector3>> positions) =>
        new((long)Math.Min(pixels, int.MaxValue), () => [.. positions()]);
}
