using System.Numerics;
using Cascade.Core.Shows;

namespace Cascade.Tests.Core.Geometry;

/// <summary>The expected positions are worked out by hand, from the top left of each shape's extent.</summary>
public class PropShapeTests
{
    [Theory]
    [InlineData("line: {pixels: 4, through: [[1, 1], [5, 1], [5, 3]]}", "1,1 3,1 5,1 5,3")]
    [InlineData("line: {pixels: 3, through: [[0, 0], [6, 0]], margin: [0, 1]}", "0,0 2,0 4,0")]
    [InlineData("line: {pixels: [2, 0, 1], through: [[0, 0], [4, 0], [4, 4], [4, 4, 2]]}", "1,0 3,0 4,4,1")]
    [InlineData("line: {pixels: 1, through: [[0, 0], [4, 2]]}", "2,1")]
    [InlineData("line: {pixels: 3, through: [[0, 0], [8, 0]], curves: {segment: 1, controls: [[0, 4], [8, 4]]}}", "0,0 4,3 8,0")]
    [InlineData("line: {pixels: 5, through: [[0, 0], [4, 0]], drops: [2, -2], drop-spacing: 3}", "0,0 0,3 2,0 2,-3 4,0")]
    [InlineData("line: {pixels: 2, through: [[5, 5], [7, 5]]}, at: [0, 0]", "0,0 2,0")]
    [InlineData("ring: {pixels: [4, 1], radius: [2, 0]}", "2,0 4,2 2,4 0,2 2,2")]
    [InlineData("ring: {pixels: 4, radius: 1, angle: 90, clockwise: false}", "2,1 1,0 0,1 1,2")]
    [InlineData("star: {pixels: 4, tips: 2, ratio: 2, radius: 2}", "1,0 2,2 1,4 0,2")]
    [InlineData("star: {pixels: 8, tips: 2, ratio: 2, radius: 2, start: bottom}", "2,2 1,1.5 0,1 1,0.5 2,0 3,0.5 4,1 3,1.5")]
    [InlineData("arch: {pixels: 3, radius: 2, count: 2}", "0,2 2,0 4,2 5,2 7,0 9,2")]
    [InlineData("arch: {pixels: [3, 2], radius: [2, 1], from: right, serpentine: true}", "4,2 2,0 0,2 1,2 3,2")]
    [InlineData("frame: {top: 1, sides: 2}", "0,1 0,0 1,0 2,0 2,1 1,1")]
    [InlineData("frame: {top: 1, sides: 2, origin: top-left, clockwise: false}", "0,0 0,1 1,1 2,1 2,0 1,0")]
    [InlineData("frame: {top: 1, sides: 2, bottom: 0, origin: bottom-right, clockwise: false}", "2,1 2,0 1,0 0,0 0,1")]
    [InlineData("frame: {top: 2, sides: 0, origin: top-left}", "0,0 1,0 1,1 0,1")]
    [InlineData("frame: {top: 2, sides: 0, clockwise: false}", "0,1 1,1 1,0 0,0")]
    [InlineData("cane: {pixels: 6}", "0,4 0,3 0,2 0,1 1,0 2,1")]
    [InlineData("cane: {pixels: 3, count: 2, hook: left, from: right}", "4,1 4,0 3,0 1,1 1,0 0,0")]
    [InlineData("cane: {pixels: 4, hook: none, alternate: true}", "0,3 0,1 0,0 0,2")]
    [InlineData("icicles: {pixels: 4, count: 2, drops: [3, 2]}", "0,0 0,1 0,2 1,0 2,0 2,1 2,2 3,0")]
    [InlineData("icicles: {pixels: 4, drops: [3, 1], from: right, alternate: true}", "1,0 1,2 1,1 0,0")]
    [InlineData("spinner: {arms: 3, pixels-per-arm: 2, degrees: 180, angle: -90, serpentine: true}", "1,2 0,2 2,0 2,1 3,2 4,2")]
    [InlineData("spinner: {arms: 2, pixels-per-arm: 2, start: tip}", "0,0 0,1 0,4 0,3")]
    [InlineData("tree: {strands: 2, pixels-per-strand: 2, degrees: 0, taper: 2, serpentine: true}", "0,1 0.5,0 1.5,0 2,1")]
    [InlineData("tree: {strands: 3, pixels-per-strand: 2, degrees: 180, taper: 2}, size: [4, 9, 2]", "0,9,2 1,0,2 2,9 2,0,1 4,9,2 3,0,2")]
    [InlineData("matrix: {width: 2, height: 4, serpentine: true, strands-per-string: 3}", "0,0 1,0 1,1 0,1 0,2 1,2 0,3 1,3")]
    [InlineData("matrix: {width: 5, height: 1, alternate: true}", "0,0 2,0 4,0 3,0 1,0")]
    [InlineData("points: [[5, 1, 0], [5, 1, 2], [5, 2, 0]], absolute: true", "5,1 5,1,2 5,2")]
    public void A_shape_puts_its_pixels_in_wiring_order(string keys, string expected) => Assert.Equal(expected, Positions.Of(keys));

    [Theory]
    [InlineData("arch: {pixels: 40}"), InlineData("star: {pixels: 50}"), InlineData("frame: {top: 9, sides: 7}")]
    public void Neighbours_are_1_apart(string keys) => Assert.All(Steps(keys), step => Assert.Equal(1, step, 0.01));

    [Fact]
    public void A_spiral_has_its_pixels_evenly_along_the_wire()
    {
        float[] steps = Steps("tree: {pixels-per-strand: 400, spiral: 4}");
        Assert.All(steps, step => Assert.Equal(1, step / steps[0], 0.05));
    }

    [Theory]
    [InlineData("line: {pixels: 3, through: [[0, 0]]}", "two or more points")]
    [InlineData("line: {pixels: [1, 2, 3], through: [[0, 0], [1, 0], [2, 0]]}", "has 2 segments")]
    [InlineData("line: {pixels: [], through: [[0, 0], [1, 0]]}", "has 1 segments")]
    [InlineData("line: {pixels: 0, through: [[0, 0], [1, 0]]}", "has no pixels")]
    [InlineData("line: {pixels: 2, through: [[0, 0], [1, 0]], curves: {segment: 2, controls: [[0, 0], [1, 1]]}}", "from 1 to 1")]
    [InlineData("ring: {pixels: [8, 4], radius: 2}", "a radius for each ring")]
    [InlineData("star: {pixels: []}", "this list is empty")]
    [InlineData("icicles: {pixels: 9, drops: [3, 0]}", "at least one pixel")]
    [InlineData("frame: {top: 0, sides: 0}", "has no pixels")]
    [InlineData("tree: {pixels-per-strand: 9, degrees: 0, spiral: 1}", "a flat tree has no spiral")]
    [InlineData("tree: {strands: 4000000, pixels-per-strand: 4000000}", "more than 4,000,000 pixels")]
    [InlineData("star: {pixels: 9}, absolute: true", "belongs to 'points' or 'file'")]
    public void A_bad_shape_says_what_to_write(string keys, string advice) => Assert.Contains(advice, Yaml.Errors(Positions.Rig(keys)));

    private static float[] Steps(string keys)
    {
        using Show show = Yaml.Load(Positions.Rig(keys));
        Vector3[] positions = show.Rig.Fixtures[0].Positions;
        return [.. positions.Zip(positions.Skip(1), Vector3.Distance)];
    }
}
