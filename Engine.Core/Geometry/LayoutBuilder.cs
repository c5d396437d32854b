using System.Numerics;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry;

/// <summary>Gathers a layout's pixels in any order. It grows with what is added, not with the highest number that a file names.</summary>
internal sealed class LayoutBuilder
{
    private readonly List<(int Pixel, Vector3 Position)> places = [];

    /// <summary>Up to the highest pixel, used or not.</summary>
    public int Pixels { get; private set; }

    /// <summary>Where the file may mean something other than what was read.</summary>
    public Diagnostic? Warning { get; set; }

    /// <summary>A pixel, from 0, that is added at several positions stands at their mean.</summary>
    public void Add(long pixel, Vector3 position)
    {
        if (pixel >= Limits.Pixels || places.Count == Limits.Pixels)
            throw new BadInputException($"this layout has more than {Limits.Pixels:N0} pixels; check their numbers, or divide it");
        Pixels = Math.Max(Pixels, (int)pixel + 1);
        if (Fixture.IsUsed(position))
            places.Add(((int)pixel, position));
    }

    /// <summary>Null if no pixel has a position.</summary>
    public FixtureShape? ToShape() => places.Count == 0 ? null : new(Pixels, () =>
    {
        var positions = new Vector3[Pixels];
        Array.Fill(positions, Fixture.Unused);
        int[] counts = new int[Pixels];
        foreach (var (pixel, position) in places)
            positions[pixel] = ++counts[pixel] == 1 ? position : positions[pixel] + ((position - positions[pixel]) / counts[pixel]);
        return positions;
    })
    { Warning = Warning };
}
