using System.Numerics;
using Cascade.Core.Geometry;
using Cascade.Core.Shows;

namespace Cascade.Tests.Core.Geometry;

public class ShapeTests
{
    [Theory]
    [InlineData("top-left", "rows", "012 345", "012 543"), InlineData("top-left", "columns", "024 135", "034 125")]
    [InlineData("top-right", "rows", "210 543", "210 345"), InlineData("top-right", "columns", "420 531", "430 521")]
    [InlineData("bottom-left", "rows", "345 012", "543 012"), InlineData("bottom-left", "columns", "135 024", "125 034")]
    [InlineData("bottom-right", "rows", "543 210", "345 210"), InlineData("bottom-right", "columns", "531 420", "521 430")]
    public void A_matrix_can_be_wired_every_way(string origin, string direction, string straight, string serpentine)
    {
        string keys = $"width: 3, height: 2, origin: {origin}, direction: {direction}";
        Assert.Equal(Drawn(straight), Positions.Of($"matrix: {{{keys}}}"));
        Assert.Equal(Drawn(serpentine), Positions.Of($"matrix: {{{keys}, serpentine: true}}"));
    }

    [Fact]
    public void Tiles_have_a_wiring_of_their_own() => Assert.Equal(Drawn("cd89 feba 0145 3276"),
        Positions.Of(
            "matrix: {width: 2, height: 2, serpentine: true, tiles: {width: 2, height: 2, origin: bottom-left, serpentine: true}}"));

    [Theory]
    [InlineData("ring: {pixels: 4}", "0.71,0 1.41,0.71 0.71,1.41 0,0.71")]
    [InlineData("ring: {pixels: 1}", "0,0")]
    [InlineData("strip: {pixels: 3}, at: [5, 6, 7]", "5,6,7 6,6,7 7,6,7")]
    [InlineData("strip: {pixels: 3}, size: [10, 4]", "0,0 5,0 10,0")]
    [InlineData("points: [[0, 0], [2, 1]], size: 8", "0,0 8,4")]
    [InlineData("points: [[0, 0], [2, 1]], size: [1, 3], at: [1, 1]", "1,1 2,4")]
    [InlineData("strip: {pixels: 3}, rotate: 90, at: [0, 0]", "1,-1 1,0 1,1")]
    [InlineData("strip: {pixels: 3}, rotate: -90", "0,2 0,1 0,0")]
    [InlineData("points: [[0, 0], [0, 2]], rotate: [90, 90, 0]", "0,0 2,0")]
    public void A_shape_is_sized_then_placed_then_turned_about_its_centre(string keys, string expected) =>
        Assert.Equal(expected, Positions.Of(keys));

    [Fact]
    public void Fixtures_without_a_place_stand_side_by_side() => Assert.Equal("0,0 1,0 9,5 10,0 10,1",
        Positions.Of("strip: {pixels: 2}", "strip: {pixels: 1}, at: [9, 5]", "matrix: {width: 1, height: 2}"));

    [Theory]
    [InlineData("[[0, 7, 0], [2, 7, 0], [0, 7, 1]]", "0,0 2,0 0,1")]
    [InlineData("[[7, 0, 0], [7, 0, 2], [7, 1, 0]]", "0,0 2,0 0,1")]
    [InlineData("[[0, 0, 0], [0, 0, 2]]", "0,0 2,0")]
    [InlineData("[[0, 0, 0], [3, 0, -4], [0, 1, 0], [3, 1, -4]]", "0,0 5,0 0,1 5,1")]
    [InlineData("[[0, 0, 0], [1, 0, 0], [0, 3, 4], [1, 3, 4]]", "0,0 1,0 0,5 1,5")]
    [InlineData("[[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]]", "0,0 1,0 0,1 0,0,1")]
    [InlineData("[[0, 0, 0], [1, 1, 1], [2, 2, 2], [3, 3, 3]]", "0,0 1,1,1 2,2,2 3,3,3")]
    public void Only_a_flat_layout_is_turned_to_face_the_viewer(string points, string expected) =>
        Assert.Equal(expected, Positions.Of($"points: {points}"));

    [Theory]
    [InlineData("at: [0, 0]", "exactly one shape")]
    [InlineData("strip: {pixels: 1}, ring: {pixels: 1}", "exactly one shape")]
    [InlineData("points: [[1, 2, 3, 4]]", "two or three numbers")]
    [InlineData("points: []", "no points")]
    [InlineData("strip: {pixels: 1}, map-width: 3", "belongs to a WLED map")]
    [InlineData("matrix: {width: 4000000, height: 4000000, tiles: {width: 4000000, height: 4000000}}", "more than 4,000,000 pixels")]
    public void A_bad_shape_says_what_to_write(string keys, string advice) => Assert.Contains(advice, Yaml.Errors(Positions.Rig(keys)));

    [Fact]
    public void A_canvas_runs_from_0_to_1_across_its_fixtures_and_passes_over_skipped_pixels()
    {
        using Show show = Yaml.Load(Positions.Rig("strip: {pixels: 2}", "skip: 3, strip: {pixels: 2}, at: [3, 2]"));
        Canvas canvas = show.Rig.Everything;
        Assert.Equal([0, 0.25f, 0.75f, 1], canvas.X[..4]);
        Assert.Equal([0f, 0, 1, 1], canvas.Y[..4]);
        Assert.Equal([0.5f, 0.5f, 0.5f, 0.5f], canvas.Z[..4]);
        Assert.Equal((new Vector3(1, 0.5f, 0), 0.25f), (canvas.Aspect, canvas.Pitch));
        Assert.Equal([new PixelRange(0, 0, 2), new PixelRange(2, 5, 2)], canvas.Ranges);
    }

    // Rows of hexadecimal pixel numbers, as they are seen from the front.
    private static string Drawn(string rows) => string.Join(' ', rows.Split(' ')
        .SelectMany((row, y) => row.Select((pixel, x) => (pixel, x, y))).OrderBy(cell => cell.pixel).Select(cell => $"{cell.x},{cell.y}"));
}
