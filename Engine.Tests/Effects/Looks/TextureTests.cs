using System.Numerics;
using Cascade.Effects.Fields;
using static Cascade.Tests.Effects.Looks.Measures;
using static Cascade.Tests.Effects.Looks.Targets;

namespace Cascade.Tests.Effects.Looks;

public sealed class TextureTests
{
    [Fact]
    public void Noise_is_smooth_uses_its_whole_palette_and_grows_with_scale()
    {
        var film = new Film(Panel, "noise, palette: mono");
        float[] levels = [.. Film.Times(40, 4).SelectMany(film.Levels)];
        AssertBelow(levels.Min(), 0.05f);
        AssertAbove(levels.Max(), 0.95f);
        Assert.InRange(levels.Roughness(Wide), 0.01, 0.06);
        AssertBelow(new Film(Panel, "noise, palette: mono, scale: 4").Levels(0).Roughness(Wide), levels.Roughness(Wide) / 2);
    }

    [Fact]
    public void Noise_repeats_at_its_period_so_that_a_drift_can_wrap()
    {
        const float Far = Noise.Period;
        Floats x = (Floats.Indices * 0.375f) - new Floats(1.25f), y = new(-0.5f), z = new(0.75f);
        Assert.NotEqual(Floats.Zero, Noise.At(x, y, z));
        Assert.Equal(Noise.At(x, y, z), Noise.At(x + new Floats(Far), y + new Floats(Far), z - new Floats(Far)));
    }

    [Fact]
    public void Plasma_makes_smooth_bands_in_both_directions()
    {
        float[] frame = new Film(Panel, "plasma, palette: mono").Levels(3);
        Assert.All(new[] { frame.Row(12), frame.Column(20) }, line =>
        {
            AssertAbove(line.Max() - line.Min(), 0.5f);
            Assert.InRange(line.Roughness(), 0.02, 0.15);
        });
    }

    [Fact]
    public void A_lone_metaball_is_round_and_several_add_up()
    {
        float[] one = new Film(Panel, "metaballs, count: 1, palette: mono, scale: 0.5").Levels(4);
        int middle = one.Brightest();
        Assert.Equal(one.Row(middle / Wide).Count(level => level > 0), one.Column(middle % Wide).Count(level => level > 0), 1.0);
        AssertAbove(new Film(Panel, "metaballs, count: 16, palette: mono").Levels(4).Max(), one.Max() + 0.3f);
    }

    [Fact]
    public void Cells_are_panes_of_one_hue_between_dark_lines()
    {
        Vector3[] frame = new Film(Panel, "cells").Colours(1);
        int hues = frame.Where(pixel => pixel.Length() > 0.1f).DistinctBy(pixel => Vector3.Round(Vector3.Normalize(pixel) * 50)).Count();
        Assert.InRange(hues, 6, 30);
        Assert.InRange(new Film(Panel, "cells, palette: white").Levels(1).Share(level => level < 0.4f), 0.02, 0.25);
    }

    [Fact]
    public void A_checker_at_rest_has_crisp_alternating_squares()
    {
        float[] frame = new Film(Tile, "checker, palette: mono").Levels(0);
        Assert.All(frame.Index(), pixel => Assert.Equal(((pixel.Index % 8 / 2) + (pixel.Index / 16) + 1) % 2, pixel.Item, 0.001));
    }

    [Fact]
    public void Twinkles_swell_and_fade_gently_each_by_itself()
    {
        var film = new Film(Panel, "twinkle, density: 50%");
        Assert.Equal(0.5, film.Levels(2).Share(level => level > 0), 0.05);
        Assert.InRange(Steps(film).Rise, 0.01, 0.1);
        AssertAbove(film.Levels(2).Roughness(), 0.15);
    }

    [Fact]
    public void Sparkles_are_few_and_brief()
    {
        var film = new Film(Panel, "sparkle");
        float[] now = film.Levels(2), soon = film.Levels(2.35);
        Assert.InRange(now.Share(level => level > 0), 0.03, 0.1);
        AssertBelow(now.Zip(soon).Count(pair => pair is ( > 0, > 0)), now.Count(level => level > 0) / 4);
    }

    [Fact]
    public void Confetti_pops_up_in_many_colours_and_fades_slowly()
    {
        var film = new Film(Panel, "confetti");
        var (rise, fall) = Steps(film);
        AssertAbove(rise, 0.3f);
        AssertBelow(fall, 0.05f);
        Assert.All(new[] { Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ }, primary =>
            Assert.Contains(film.Colours(2), pixel => Vector3.Distance(pixel, primary) < 0.4f));
    }

    [Fact]
    public void A_firework_climbs_and_then_bursts()
    {
        const double Launch = 0.6 * 3.3;
        var film = new Film(Panel, "fireworks, count: 1");
        int Lit(double time) => film.Levels(Launch + time).Count(level => level > 0.1f);
        AssertBelow(film.Levels(Launch + 0.6).Brightest() / Wide, (film.Levels(Launch + 0.1).Brightest() / Wide) - 4);
        Assert.InRange(Lit(0.5), 1, 10);
        AssertAbove(Lit(1.8), 40);
        Assert.Equal(0, Lit(3.28));
    }

    // The most that any pixel brightens and dims in a fiftieth of a second.
    private static (float Rise, float Fall) Steps(Film film)
    {
        float[] steps = [.. film.Levels(2).Zip(film.Levels(2.02), (before, after) => after - before)];
        return (steps.Max(), -steps.Min());
    }
}
