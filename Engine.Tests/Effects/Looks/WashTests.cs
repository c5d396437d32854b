using System.Numerics;
using static Cascade.Tests.Effects.Looks.Measures;
using static Cascade.Tests.Effects.Looks.Targets;

namespace Cascade.Tests.Effects.Looks;

public sealed class WashTests
{
    private static readonly Vector3 Red = Vector3.UnitX, Green = Vector3.UnitY, Blue = Vector3.UnitZ;

    [Fact]
    public void Solid_is_its_colour_everywhere() => Assert.All(new Film(Cube, "solid, color: red").Colours(3), pixel => Near(Red, pixel));

    [Theory]
    [InlineData(0, 0, 12, 40, 12)]
    [InlineData(90, 20, 0, 20, 24)]
    [InlineData(225, 40, 24, 0, 0)]
    public void A_gradient_runs_from_edge_to_edge_along_its_angle(int angle, int fromX, int fromY, int toX, int toY)
    {
        Vector3[] frame = new Film(Panel, $"gradient, palette: [red, blue], angle: {angle}").Colours(9);
        Near(Red, frame.At(fromX, fromY));
        Near(Blue, frame.At(toX, toY));
    }

    [Fact]
    public void A_gradient_runs_along_an_upright_strip_too()
    {
        Vector3[] frame = new Film(Post, "gradient, palette: [red, blue]").Colours(0);
        Near(Red, frame[0]);
        Near(Blue, frame[^1]);
    }

    [Fact]
    public void Radial_makes_round_circles_on_a_wide_panel_and_spreads()
    {
        var film = new Film(Panel, "radial, palette: mono");
        float[] frame = film.Levels(0);
        Assert.Equal(0, frame.At(20, 12), 0.01);
        Assert.Equal(1, frame.At(40, 12), 0.01);
        Assert.All(new[] { frame.At(20, 2), frame.At(26, 20) }, level => Assert.Equal(frame.At(30, 12), level, 0.01));
        AssertBelow(film.Levels(1).At(30, 12), frame.At(30, 12));
    }

    [Fact]
    public void Conic_goes_clockwise_and_is_the_same_along_a_ray()
    {
        Vector3[] frame = new Film(Panel, "conic, palette: [red, lime, blue, white, red]").Colours(0);
        Assert.All(new[] { 3, 11 }, far =>
        {
            Near(Red, frame.At(20 + far, 12));
            Near(Green, frame.At(20, 12 + far));
            Near(Blue, frame.At(20 - far, 12));
        });
    }

    [Fact]
    public void A_rainbow_goes_once_round_a_ring()
    {
        Vector3[] frame = new Film(Ring, "rainbow").Colours(0);
        Assert.All(frame.Index(), pixel => Near(frame[(pixel.Index + 1) % 24], pixel.Item, 0.26f));
        Assert.All(new[] { Red, Green, Blue }, primary => Assert.Contains(frame, pixel => Vector3.Distance(pixel, primary) < 0.2f));
    }

    [Fact]
    public void Breathe_swells_every_five_seconds_and_faster_than_it_sinks()
    {
        var film = new Film(Dot, "breathe, depth: 80%");
        float[] levels = [.. Film.Times(5, 0.05).Select(time => film.Levels(time)[0])];
        Assert.Equal(0.2, levels[0], 0.01);
        Assert.Equal(1, levels.Max(), 0.01);
        Assert.InRange(levels.Brightest(), 35, 47);
    }

    [Fact]
    public void Cycle_shows_each_colour_in_turn()
    {
        var film = new Film(Tile, "cycle, palette: [red, lime, blue]");
        Assert.All(new[] { Red, Green, Blue, Green, Red }.Index(), step => Near(step.Item, film.Colours(5 * step.Index).Mean()));
    }

    [Fact]
    public void Daylight_is_dim_and_warm_at_midnight_and_white_at_noon()
    {
        var film = new Film(Dot, "daylight, day: 24h");
        Assert.InRange(film.Colours(0)[0].X, 0.45f, 0.55f);
        AssertBelow(film.Colours(0)[0].Z, 0.1f);
        Near(Vector3.One, film.Colours(12 * 3600)[0], 0.05f);
    }

    [Fact]
    public void Waves_have_crests_and_roll_along_their_angle()
    {
        var film = new Film(Panel, "wave, palette: mono");
        Assert.InRange(film.Levels(1).Row(12).Rises(0.4f), 2, 3);
        AssertAbove(film.Travel(0.5).Right, 1);
    }

    [Fact]
    public void Stripes_are_pure_colours_with_one_pixel_between()
    {
        Vector3[] frame = new Film(Strip, "stripes, palette: [red, blue], count: 2").Colours(0.07);
        Assert.Equal(5, frame.Select(pixel => pixel.X).Append(frame[0].X).Rises(0.5f));
        Assert.Equal(90, frame.Count(pixel => pixel.X * pixel.Z < 0.001f));
    }

    [Fact]
    public void A_strobe_flashes_twice_a_second_and_is_clear_between()
    {
        var film = new Film(Dot, "strobe, duty: 20%");
        float[] alphas = [.. Film.Times(5, 0.01, 0.205).Select(time => film.Painted(time)[0].W)];
        Assert.Equal(10, alphas.Rises(0.5f));
        Assert.Equal(0.8, alphas.Share(alpha => alpha == 0), 0.001);
    }
}
