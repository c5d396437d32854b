using Cascade.Core.Colours;
using CsCheck;
using static Cascade.Tests.Core.Outputs.ConverterRig;

namespace Cascade.Tests.Core.Outputs;

[Trait("Category", "Kernel")]
public class DimmingTests
{
    // Too slow to dither.
    private const int Slow = 60;

    private static readonly Gen<Colour> AnyColour = Gen.Byte.Array[3].Select(bytes => Colour.FromBytes(bytes[0], bytes[1], bytes[2]));

    // At gamma 2.2, #ff7814 is due 1.61, 0.31 and 0.01 at 10 %, and 3.93, 0.75 and 0.01 at 15 %.
    [Theory]
    [InlineData("", Slow, 0.15, "4 1 0"), InlineData("", Slow, 0.1, "2 1 0"), InlineData("", Slow, 0.01, "1 0 0")]
    [InlineData("", Slow, 1e-9, "1 0 0"), InlineData("", Slow, 0, "0 0 0")]
    [InlineData("dither: off", Slow, 0.1, "2 0 0"), InlineData("dither: off", Slow, 0.01, "0 0 0")]
    [InlineData("", 0, 0.1, "2 0 0"), InlineData("", 0, 0.01, "0 0 0")]
    public void A_dim_orange_is_lit_and_not_red_on_the_wire_unless_dither_is_off(string keys, double rate, float brightness, string values)
    {
        var rig = new ConverterRig(37, keys, rate).Paint(ColourText.Parse("#ff7814"));
        rig.Frame.Brightness = brightness;
        Assert.All(rig.Convert().Chunk(3), pixel => Assert.Equal(values, string.Join(' ', pixel)));
    }

    [Fact]
    public void No_brightness_above_0_puts_out_a_pixel_that_is_half_on()
    {
        var keys = Gen.OneOf("gamma: 2.2", "gamma: 2.8, order: w", "gamma: cie, order: rgbw", "gamma: [0, 0, 0, 9, 50, 99, 255]",
            "white-point: 2700K", "order: wc, whites: [2700K, 6500K]", "order: rgbwc, whites: [2700K, 6500K]", "max-current: 70mA");
        var halfOn = AnyColour.Where(colour => Math.Max(colour.R, Math.Max(colour.G, colour.B)) >= 0.5);
        Gen.Select(keys, Gen.OneOf(Slow, 100, 400), halfOn, Gen.Float[-8, 0], Gen.Float[-3, 0]).Check(sample =>
        {
            var (more, rate, colour, ofFile, live) = sample;
            var rig = new ConverterRig(5, more, rate).Paint(colour);
            rig.Frame.Brightness = MathF.Pow(10, ofFile);
            rig.Frame.LiveBrightness = MathF.Pow(10, live);
            int channels = rig.Output.Colour.Order.Channels;
            Assert.Contains(rig.Refreshes(8), values => values[^channels..].Any(value => value > 0));
        }, count: 300);
    }

    [Theory]
    [InlineData(Slow, 1), InlineData(100, 0.5), InlineData(400, 0.125)]
    public void It_stays_at_the_dimmest_level_that_can_be_shown_until_it_fades_below_a_half(double rate, double level)
    {
        var rig = new ConverterRig(2, "order: w", rate).Paint(pixel => Grey(pixel == 0 ? 0.5 : 0.49));
        rig.Frame.LiveBrightness = 0.001f;
        Assert.Equal((level, 0), (rig.Mean(0), rig.Mean(1)));
    }

    [Fact]
    public void The_strongest_channel_is_rounded_to_the_nearest_step_and_from_2_on_an_eighth_of_it_shows() =>
        Gen.Select(AnyColour, Gen.Float[0.06f, 0.3f]).Check(sample =>
        {
            var (colour, brightness) = sample;
            var rig = new ConverterRig(1, "gamma: 2", Slow).Paint(colour);
            rig.Frame.Brightness = brightness;
            double[] due = [.. new[] { colour.R, colour.G, colour.B }.Select(display => 255 * Math.Pow(display * brightness, 2))];
            byte[] sent = rig.Convert();
            Assert.Equal(due.Max(), sent.Max(), tolerance: due.Max() < 0.5 ? 1 : 0.503);
            foreach (var (level, value) in due.Zip(sent))
            {
                Assert.Equal(level, value, tolerance: 1);
                if (sent.Max() >= 2 && level >= due.Max() / 8)
                    Assert.NotEqual(0, value);
            }
        }, count: 500);

    [Theory]
    [InlineData(Slow), InlineData(400)]
    public void No_channel_falls_while_the_brightness_rises(double rate) => AnyColour.Check(colour =>
    {
        var rig = new ConverterRig(1, "gamma: 2", rate).Paint(colour);
        int[] before = [0, 0, 0];
        for (int thousandths = 1; thousandths < 250; thousandths += 3)
        {
            rig.Frame.LiveBrightness = thousandths / 1000f;
            byte[][] refreshes = rig.Refreshes(8);
            int[] sums = [.. Enumerable.Range(0, 3).Select(channel => refreshes.Sum(values => values[channel]))];
            Assert.All(before.Zip(sums), channel => Assert.InRange(channel.Second, channel.First, int.MaxValue));
            before = sums;
        }
    }, count: 20);

    [Fact]
    public void The_current_limit_overrides_both_rules()
    {
        // 100 chips draw 120 mA, which leaves less than a step for each.
        var rig = new ConverterRig(100, "max-current: 125mA", Slow).Paint(Grey(1));
        Assert.Equal(new byte[300], rig.Convert());
    }

    // 4 A less the chips' 360 mA, over 900 channels of 14 mA, is 73.7 a channel.
    [Theory]
    [InlineData(1, 1, 73), InlineData(1, 0.8, 45), InlineData(1, 0.6, 24), InlineData(0.8, 1, 73), InlineData(0.5, 1, 55)]
    public void A_live_brightness_comes_after_the_limit_and_the_files_before_it(float ofFile, float live, byte value)
    {
        var rig = new ConverterRig(300, "max-current: 4A", Slow).Paint(Grey(1));
        rig.Frame.Brightness = ofFile;
        rig.Frame.LiveBrightness = live;
        Assert.Equal([value], rig.Convert().Distinct());
        Assert.Equal(Math.Min(73.7 / 255 / Math.Pow(ofFile, 2.2), 1), rig.Converter.Gain, tolerance: 0.002);
    }

    [Fact]
    public void Zones_that_divide_an_output_are_dimmed_each_by_itself()
    {
        var rig = new ConverterRig(1100, "gamma: 1, order: w", Slow).Paint(Grey(1));
        rig.Frame.Brightness = 0.8f;
        rig.Frame.Dim(Start + 1001, 500, new(1, 1, IsDark: true));
        rig.Frame.Dim(0, Start + 7, new(0.5f, 0.5f, false));
        rig.Frame.Dim(Start + 510, 3, new(1, 1e-4f, false));
        Assert.Equal(
            Enumerable.Range(0, 1100).Select(pixel => (byte)(pixel switch { < 7 => 51, >= 510 and < 513 => 1, < 1001 => 204, _ => 0 })),
            rig.Convert());
    }

    [Fact]
    public void Dimming_one_zone_of_a_limited_output_leaves_the_other_as_it_was()
    {
        var rig = new ConverterRig(300, "max-current: 4A", Slow).Paint(Grey(1));
        rig.Frame.Dim(Start, 150, new(1, 0.6f, false));
        byte[] values = rig.Convert();
        Assert.Equal(24, values[0]);
        Assert.Equal(73.6, values[^1], tolerance: 0.7);
    }
}
