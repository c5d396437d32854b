using Cascade.Core;
using Cascade.Core.Colours;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using CsCheck;
using static Cascade.Tests.Core.Outputs.ConverterRig;

namespace Cascade.Tests.Core.Outputs;

[Trait("Category", "Kernel")]
public class CurrentLimitTests
{
    [Fact]
    public void No_refresh_of_any_frame_draws_more_than_the_limit()
    {
        var keys =
            Gen.OneOf("order: rgb", "order: www, gamma: 1", "order: rw-, gamma: cie", "dither: off", "dither: on, white-point: 3000K");
        Gen.Select(keys, Gen.Int[1, 300], Gen.Double[0, 1], Gen.OneOf(1, 2, 8, 16), Gen.Byte.Array[1, 40]).Check(sample =>
        {
            var (more, pixels, share, every, bytes) = sample;
            int limit = (int)Math.Ceiling(pixels * (1.2 + (42 * Math.Pow(share, 3) / every)));
            var rig = new ConverterRig(pixels, $"{more}, max-current: {limit}mA", 400);
            rig.Paint(i => i % every == 0 ? Colour.FromBytes(255, bytes[i % bytes.Length], bytes[0]) : default);
            for (int refresh = 0; refresh < 16; refresh++)
            {
                double drawn = Draw(rig.Convert());
                Assert.InRange(drawn, 0, limit + 1e-6);
                Assert.Equal(drawn, rig.Milliamps, 1e-6);
            }
        }, count: 300);
    }

    [Theory]
    [InlineData(0, 975), InlineData(400, 990)]
    public void A_fade_into_the_limit_comes_close_to_it_and_stays_there(double rate, double least)
    {
        var rig = new ConverterRig(100, "max-current: 1A", rate);
        for (double display = 0.5; display <= 1; display += 0.01)
            Assert.All(rig.Paint(Grey(display)).Refreshes(8), values => Assert.InRange(Draw(values), least, 1000));
    }

    [Fact]
    public void Every_channel_is_dimmed_by_the_same_factor()
    {
        byte[] values = new ConverterRig(256, "gamma: 1, max-current: 2A").Paint(i => Colour.FromBytes(i, 255 - i, 51)).Convert();
        double factor = (2000 - (256 * 1.2)) / (256 * (255 + 51) * 14 / 255.0);
        for (int i = 0; i < values.Length; i++)
            Assert.Equal(factor * (i % 3) switch { 0 => i / 3, 1 => 255 - (i / 3), _ => 51 }, values[i], 0.7);
    }

    [Fact]
    public void A_frame_that_just_fits_is_untouched_even_after_one_that_did_not()
    {
        var rig = new ConverterRig(10, "gamma: 1, max-current: 152mA", 400);
        Assert.DoesNotContain((byte)255, rig.Paint(Grey(1)).Convert());
        Assert.All(rig.Paint(new Colour(1, 0, 0)).Convert().Chunk(3), pixel => Assert.Equal([255, 0, 0], pixel));
    }

    [Theory]
    [InlineData("order: rgb", 765), InlineData("order: r-b", 510), InlineData("order: www", 765), InlineData("order: 'rgbw--'", 510)]
    [InlineData("order: rgbwww", 765), InlineData("gamma: [0, 100, 50]", 300), InlineData("gamma: 1, white-point: '#ff8040'", 447)]
    public void The_worst_current_is_that_of_the_hungriest_colour(string keys, int steps)
    {
        var output = new ConverterRig(10, keys).Output;
        Assert.Equal((output.Map.Values / 3 * 1.2) + (10 * steps * 14 / 255.0), output.WorstMilliamps!.Value, 1e-6);
    }

    [Fact]
    public void The_current_is_told_without_a_limit_too()
    {
        var rig = new ConverterRig(5, "gamma: 1").Paint(Grey(1));
        rig.Convert();
        Assert.Equal(5 * (1.2 + 42), rig.Milliamps, 1e-6);
    }

    [Fact]
    public void A_limit_under_the_chips_own_draw_names_the_least() =>
        Assert.Contains("write more than 120mA", Yaml.Errors(Yaml.Strip(100, ", max-current: 0.1A"), Yaml.Solid("red")));

    [Fact]
    public void A_limit_without_figures_is_an_error()
    {
        var section = new SectionReader(new YamlMapping(new YamlFileText("", "", new()), default, []));
        new ConverterRig(1, "max-current: 1A").Output.Colour.Check(section, new Receiver());
        Assert.Contains("set the limit in the receiver", Assert.Throws<ShowException>(section.Diagnostics.ThrowIfErrors).Message);
    }

    // The TM1934's datasheet: 14 mA a channel, and 1.2 mA for a chip of three channels.
    private static double Draw(byte[] values) => (values.Length / 3 * 1.2) + (values.Sum(value => value) * 14 / 255.0);

    private sealed record Receiver : OutputLink
    {
        public override string Bus => "network";

        public override TimeSpan WireTime => TimeSpan.Zero;
    }
}
