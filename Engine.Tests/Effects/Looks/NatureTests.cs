using System.Numerics;
using static Cascade.Tests.Effects.Looks.Measures;
using static Cascade.Tests.Effects.Looks.Targets;

namespace Cascade.Tests.Effects.Looks;

public sealed class NatureTests
{
    [Fact]
    public void Fire_is_brighter_and_yellower_at_the_bottom_and_rises()
    {
        var film = new Film(Panel, "fire");
        Vector3 bottom = MeanOfRow(film, High - 1), middle = MeanOfRow(film, 10), top = MeanOfRow(film, 0);
        AssertAbove(bottom.X, 0.95f);
        AssertAbove(middle.X, 0.4f);
        AssertBelow(top.X, 0.2f);
        AssertAbove(bottom.Y / bottom.X, 2 * middle.Y / middle.X);
        AssertBelow(film.Travel(0.2).Down, 0);
    }

    [Fact]
    public void Fire_burns_from_the_foot_of_an_upright_strip_and_the_left_of_a_level_one()
    {
        float[] post = new Film(Post, "fire, height: 40%").Levels(1), strip = new Film(Strip, "fire, height: 40%").Levels(1);
        Assert.Equal((1, 0, 1, 0), (post[^1], post[0], strip[0], strip[^1]));
    }

    [Fact]
    public void A_candle_wavers_never_goes_out_and_reddens_as_it_sinks()
    {
        var film = new Film(Dot, "candle");
        Vector3[] seen = [.. Film.Times(30, 0.05).Select(time => film.Colours(time)[0]).OrderBy(colour => colour.X)];
        Assert.InRange(seen[0].X, 0.29, 0.6);
        AssertAbove(seen[^1].X, 0.85f);
        AssertBelow(seen[0].Y / seen[0].X, 0.9f * seen[^1].Y / seen[^1].X);
    }

    [Fact]
    public void An_aurora_is_green_low_down_and_violet_above()
    {
        var film = new Film(Panel, "aurora");
        Vector3 hem = MeanOfRow(film, 15), top = MeanOfRow(film, 1);
        AssertAbove(hem.Y, 0.3f);
        AssertAbove(hem.Y, hem.Z);
        AssertAbove(top.Z, top.Y);
        AssertBelow(MeanOfRow(film, High - 1).Y, hem.Y / 4);
    }

    [Fact]
    public void Caustics_are_thin_bright_lines_round_wide_dark_pools()
    {
        float[] frame = new Film(Panel, "caustics, palette: mono").Levels(2);
        Assert.InRange(frame.Share(level => level > 0.6f), 0.05, 0.3);
        AssertAbove(frame.Share(level => level < 0.3f), 0.5);
        Assert.InRange(frame.Row(12).Rises(0.45f), 2, 7);
    }

    [Fact]
    public void Clouds_drift_with_the_wind_and_cover_as_much_as_asked()
    {
        var drift = new Film(Panel, "clouds").Travel(1);
        AssertAbove(drift.Right, 1);
        Assert.Equal(0, drift.Down);
        AssertBelow(new Film(Panel, "clouds, density: 0").Colours(2).Mean().X, 0.1f);
        AssertAbove(new Film(Panel, "clouds, density: 1").Colours(2).Mean().X, 0.9f);
    }

    [Fact]
    public void Lava_is_red_crust_with_yellow_veins_and_creeps_down()
    {
        var film = new Film(Panel, "lava");
        Vector3[] frame = film.Colours(2);
        Assert.Contains(frame, pixel => pixel.X < 0.3f);
        Assert.InRange(frame.Select(pixel => pixel.Y).ToArray().Share(green => green > 0.4f), 0.02, 0.35);
        AssertAbove(film.Travel(2).Down, 0);
    }

    [Fact]
    public void Rain_falls_straight_down_in_streaks()
    {
        var film = new Film(Panel, "rain");
        var fall = film.Travel(0.1);
        Assert.Equal(0, fall.Right);
        AssertAbove(fall.Down, 1);
        AssertAbove(film.Levels(1).Roughness(), 1.4 * film.Levels(1).Roughness(Wide));
    }

    [Fact]
    public void Snow_sinks_slowly_in_separate_flakes()
    {
        var film = new Film(Panel, "snow");
        Assert.InRange(film.Travel(0.5).Down, 1, 3);
        Assert.InRange(film.Levels(1).Share(level => level > 0), 0.03, 0.3);
    }

    [Fact]
    public void Lightning_is_rare_and_its_bolt_reaches_from_top_to_bottom()
    {
        var film = new Film(Panel, "lightning, density: 1");
        float[][] frames = [.. Film.Times(4, 0.02).Select(film.Levels)];
        float[] peaks = [.. frames.Select(frame => frame.Max())], strike = frames[peaks.Brightest()];
        Assert.Equal(2, peaks.Rises(0.5f));
        AssertAbove(peaks.Share(peak => peak == 0), 0.6);
        AssertAbove(strike.Row(0).Max(), 0.7f);
        AssertAbove(strike.Row(High - 1).Max(), 0.7f);
        AssertBelow(strike.Share(level => level > 0.7f), 0.2);
    }

    private static Vector3 MeanOfRow(Film film, int y) => Film.Times(40, 2).Select(time => film.Colours(time).Row(y).Mean()).Mean();
}
