using Cascade.Core.Colours;
using static Cascade.Tests.Core.Outputs.ConverterRig;

namespace Cascade.Tests.Core.Outputs;

[Trait("Category", "Kernel")]
public class DitherTests
{
    [Theory]
    [InlineData("auto", 0, 1), InlineData("auto", 99, 1), InlineData("auto", 100, 2), InlineData("auto", 399, 4)]
    [InlineData("auto", 400, 8)]
    [InlineData("auto", 1000, 16), InlineData("on", 30, 16), InlineData("on", 0, 1), InlineData("off", 400, 1), InlineData("false", 400, 1)]
    public void The_refresh_rate_sets_how_many_levels_a_step_has(string dither, double rate, int period)
    {
        var rig = new ConverterRig(64, $"gamma: 1, order: w, dither: {dither}", rate).Paint(i => Grey((2 + ((i + 0.5) / 64)) / 255));
        byte[][] refreshes = rig.Refreshes(2 * period);
        Assert.Equal(refreshes[..period], refreshes[period..]);
        Assert.Equal(period > 1, rig.Converter.IsDithering);
        for (int i = 0; i < 64; i++)
        {
            Assert.Equal(2 + (Math.Round((i + 0.5) / 64 * period) / period), refreshes.Average(values => values[i]));
            Assert.All(refreshes, values => Assert.InRange(values[i], 2, 3));
        }
    }

    [Fact]
    public void Neighbours_alternate_so_that_the_sum_stands_still()
    {
        byte[][] refreshes = new ConverterRig(520, "gamma: 1, order: w", 400).Paint(Grey(2.25 / 255)).Refreshes(8);
        Assert.All(refreshes, values =>
            Assert.All(Enumerable.Range(0, 517), i => Assert.Equal<byte>([2, 2, 2, 3], values[i..(i + 4)].Order())));
        Assert.Equal<byte>([2, 2, 2, 3], refreshes[..4].Select(values => values[0]).Order());
    }

    [Fact]
    public void A_fraction_in_a_colour_that_the_order_lacks_is_nothing_to_dither()
    {
        var rig = new ConverterRig(5, "gamma: 1, order: rg", 400).Paint(new Colour(1, 0, 0.5f));
        rig.Convert();
        Assert.False(rig.Converter.IsDithering);
    }

    [Theory]
    [InlineData("2.2"), InlineData("1.4"), InlineData("cie"), InlineData("titan32")]
    public void A_slow_fade_from_black_never_steps_backwards(string gamma)
    {
        var rig = new ConverterRig(1, $"gamma: {gamma}", 400);
        double[] means = [.. Enumerable.Range(0, 500).Select(i => rig.Paint(Grey(i / 1e4)).Mean(0))];
        Assert.Equal(means.Order(), means);
        Assert.InRange(means.Distinct().Count(), 4, means.Length);
    }

    [Fact]
    public void A_dim_orange_stays_orange()
    {
        var rig = new ConverterRig(1, "gamma: 2.2", 400).Paint(Colour.FromBytes(255, 136, 0));
        rig.Frame.Brightness = 0.1f;
        Assert.Equal(Math.Pow(136 / 255.0, 2.2), rig.Mean(1) / rig.Mean(0), 0.03);
        Assert.Equal(0, rig.Mean(2));
    }
}
