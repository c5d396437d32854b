using System.Numerics;
using static Cascade.Tests.Effects.Looks.Measures;
using static Cascade.Tests.Effects.Looks.Targets;

namespace Cascade.Tests.Effects.Looks;

public sealed class MovementTests
{
    [Fact]
    public void A_chase_runs_to_the_right_with_clear_gaps()
    {
        Assert.Equal((4, 0), new Film(Panel, "chase").Travel(0.3));
        Assert.Equal(0.7, new Film(Strip, "chase, duty: 25%").Levels(1).Share(level => level == 0), 0.06);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(180, -1)]
    public void A_comets_tail_trails_its_head(int angle, int forwards)
    {
        var film = new Film(Strip, $"comet, tail: 30%, angle: {angle}");
        float[] frame = film.Levels(2);
        int head = frame.Brightest();
        Assert.Equal(0, frame[head + (3 * forwards)]);
        AssertAbove(frame[head - (5 * forwards)], frame[head - (15 * forwards)]);
        AssertAbove(frame[head - (15 * forwards)], 0);
        Assert.Equal(head + (10 * forwards), film.Levels(2.4).Brightest());
    }

    [Fact]
    public void A_comet_gives_even_light_between_pixels()
    {
        var film = new Film(Strip, "comet, color: white, tail: 15%");
        double[] light = [.. Film.Times(0.08, 0.004, 2).Select(time => film.Levels(time).Sum(level => Math.Pow(level, 2.2)))];
        Assert.InRange(light.Max() / light.Min(), 1, 1.05);
    }

    [Fact]
    public void A_comet_goes_round_a_ring()
    {
        var film = new Film(Ring, "comet");
        int[] heads = [.. Film.Times(4, 1 / 6.0, 0.05).Select(time => film.Levels(time).Brightest())];
        Assert.All(heads.Zip(heads.Skip(1)), step => Assert.Equal((step.First + 1) % 24, step.Second));
    }

    [Fact]
    public void A_scanner_turns_round_at_each_end()
    {
        var film = new Film(Strip, "scanner");
        (double Time, int Head)[] sweep = [(0.9, 49), (1.8, 99), (2.7, 50), (3.6, 0)];
        Assert.All(sweep, at => Assert.Equal(at.Head, film.Levels(at.Time).Brightest(), 2.0));
        AssertAbove(film.Levels(0.9)[40], 0.3f);
        Assert.Equal(0, film.Levels(2.7)[40]);
    }

    [Fact]
    public void A_wipe_covers_one_colour_with_the_next()
    {
        var film = new Film(Strip, "wipe, palette: [red, lime, blue], count: 3, softness: 0");
        Near(Vector3.UnitY, film.Colours(1.25)[47]);
        Near(Vector3.UnitX, film.Colours(1.25)[53]);
        Near(Vector3.UnitZ, film.Colours(3.75)[47]);
        Near(Vector3.UnitX, film.Colours(6.25)[47]);
    }

    [Fact]
    public void A_marquee_runs_clockwise_round_a_clear_middle()
    {
        var film = new Film(Panel, "marquee");
        float[] before = film.Levels(0.05), after = film.Levels(0.05 + (1 / 6.0));
        Assert.Equal(10, before.Row(0).Rises(0.9f), 1.0);
        Assert.All(Enumerable.Range(5, 10), i =>
        {
            Assert.Equal(before.At(i, 0), after.At(i + 1, 0), 0.01);
            Assert.Equal(before.At(Wide - 1, i), after.At(Wide - 1, i + 1), 0.01);
            Assert.Equal(before.At(i, High - 1), after.At(i - 1, High - 1), 0.01);
            Assert.Equal(0, before.At(i + 10, i));
        });
    }

    [Fact]
    public void A_ripple_widens_and_leaves_its_middle_dark()
    {
        var film = new Film(Panel, "ripple, count: 1");
        int drop = film.Levels(1.85).Brightest();
        double RadiusAt(double time) => film.Levels(time).Index().Where(pixel => pixel.Item > 0.3f)
            .Max(pixel => double.Hypot((pixel.Index % Wide) - (drop % Wide), (pixel.Index / Wide) - (drop / Wide)));
        AssertAbove(RadiusAt(3.6), RadiusAt(2.4) + 4);
        Assert.Equal(0, film.Levels(3.6)[drop]);
    }

    [Fact]
    public void A_spiral_has_its_arms_both_round_and_outwards()
    {
        Assert.Equal(3, RisesRoundRing("spiral, count: 3, palette: white"));
        Assert.InRange(new Film(Panel, "spiral, palette: white").Levels(0.3).Row(12)[21..].Rises(0.5f), 1, 2);
    }

    [Fact]
    public void A_pinwheel_has_its_blades_and_turns_clockwise()
    {
        Assert.Equal(4, RisesRoundRing("pinwheel, count: 4, palette: white"));
        var film = new Film(Panel, "pinwheel");
        Near(film.Colours(0.3).At(30, 12), film.Colours(0.3 + 1.75).At(20, 22));
    }

    [Fact]
    public void A_ball_bounces_lower_each_time_until_it_is_thrown_again()
    {
        var film = new Film(Strip, "balls, count: 1");
        int[] heights = [.. Film.Times(20, 0.02).Select(time => film.Levels(time).Brightest())];
        int[] path = [.. heights.Where((height, i) => i == 0 || height != heights[i - 1])];
        int[] peaks = [.. path[1..^1].Where((height, i) => height > Math.Max(path[i], path[i + 2]))];
        int[] flights = [.. peaks.SkipWhile(peak => peak < 90).Take(5)];
        Assert.Equal(5, flights.Length);
        Assert.All(flights.Zip(flights.Skip(1)), pair => Assert.InRange(pair.Second / (double)pair.First, 0.55, 0.75));
    }

    [Fact]
    public void Meteors_fly_down_to_the_right_through_a_dark_sky()
    {
        var film = new Film(Panel, "meteors");
        AssertAbove(film.Travel(0.12).Right, 0);
        AssertAbove(film.Travel(0.12).Down, 0);
        Assert.InRange(film.Levels(3).Share(level => level == 0), 0.7, 0.99);
    }

    [Fact]
    public void Stars_stream_away_from_the_middle()
    {
        var film = new Film(Strip, "starfield");
        double Match(int from, int step) => Film.Times(10, 0.1).Sum(time =>
            film.Levels(time).Skip(from).Take(25).Zip(film.Levels(time + 0.15).Skip(from + step), (a, b) => a * b).Sum());
        AssertAbove(Match(68, 2), 1.2 * Match(68, -2));
        AssertAbove(Match(7, -2), 1.2 * Match(7, 2));
    }

    private static int RisesRoundRing(string layer)
    {
        float[] frame = new Film(Of("ring: {pixels: 60}"), layer).Levels(0.3);
        return frame.Append(frame[0]).Rises(0.5f);
    }
}
