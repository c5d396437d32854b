using Cascade.Core.Frames;
using Cascade.Core.Shows;
using CsCheck;

namespace Cascade.Tests.Core.Outputs;

/// <summary>By its datasheet a TM1934 draws 1.2 mA, and 14 mA for each channel at 255.</summary>
[Trait("Category", "Kernel")]
public class SupplyTests
{
    [Fact]
    public void Its_outputs_are_dimmed_by_one_factor_however_much_each_has_lit()
    {
        // 2 A less the chips' 240 mA, over 115 white pixels, is 92.9 a channel.
        byte[] values = Convert(Rig("2A"), pixel => pixel < 115 ? 1 : 0);
        Assert.Equal([.. Enumerable.Repeat<byte>(92, 3 * 115), .. new byte[3 * 85]], values);
    }

    [Fact]
    public void A_frame_that_fits_is_untouched() => Assert.Equal(
        [.. Enumerable.Repeat<byte>(255, 3 * 40), .. new byte[3 * 160]], Convert(Rig("2A"), pixel => pixel < 40 ? 1 : 0));

    [Fact]
    public void An_outputs_own_limit_holds_and_leaves_more_for_the_others()
    {
        // The first has 420 mA for its LEDs, a tenth of what white takes. That leaves 2100 mA, a half, for the second.
        byte[] values = Convert(Rig("2760mA", ", max-current: 540mA"), _ => 1);
        Assert.Equal((25, 127), (values[0], values[^1]));
    }

    [Fact]
    public void The_live_brightness_dims_the_limited_picture() =>
        Assert.Equal([25], Convert(Rig("1920mA"), _ => 1, live: 0.5f).Distinct());

    [Fact]
    public void No_frame_draws_more_than_it_or_an_output_may() =>
        Gen.Select(Gen.Int[240, 9000], Gen.Int[120, 5000], Gen.Int[0, 200], Gen.Float[0, 1].Array[1, 9]).Check(sample =>
        {
            var (supply, own, lit, greys) = sample;
            byte[] values = Convert(Rig($"{supply}mA", $", max-current: {own}mA"), pixel => pixel < lit ? greys[pixel % greys.Length] : 0);
            Assert.InRange(Draw(values), 0, supply + 1e-6);
            Assert.InRange(Draw(values[..300]), 0, own + 1e-6);
        }, count: 200);

    [Fact]
    public void Its_worst_current_counts_each_output_within_its_own_limit()
    {
        using Show show = Yaml.Load(Rig("2A", ", max-current: 1A"));
        Assert.Equal(1000 + (100 * (1.2 + 42)), show.Rig.Supplies[0].WorstMilliamps, tolerance: 1e-6);
    }

    [Theory]
    [InlineData("s: {max-current: 1A, outputs: [a, bb]}", "did you mean 'b'?")]
    [InlineData("s: {max-current: 1A, outputs: []}", "no outputs are listed")]
    [InlineData("s: {outputs: a}", "'max-current' is missing")]
    [InlineData("s: {max-current: 0.2A, outputs: [a, b]}", "write more than 240mA")]
    [InlineData("s: {max-current: 1A, outputs: [a, A]}", "'a' is already on a supply at show.yaml:5")]
    [InlineData("s: {max-current: 1A, outputs: a}, t: {max-current: 1A, outputs: [b, a]}", "'a' is already on a supply")]
    [InlineData("s: {max-current: 1A, outputs: far}", "set the limit in the receiver")]
    public void A_bad_supply_says_what_to_write(string supplies, string advice) => Assert.Contains(advice, Yaml.Errors(
        Chains(), "  far: {protocol: ddp, host: 127.0.0.1, pixels: 1}", $"supplies: {{{supplies}}}"));

    private static string Chains(string first = "") => $$"""
        outputs:
          a: {chip: tm1934, device: /dev/spidev0.0, pixels: 100, gamma: 1{{first}}}
          b: {chip: tm1934, device: /dev/spidev1.0, pixels: 100, gamma: 1}
        """;

    private static string Rig(string limit, string first = "") =>
        $"{Chains(first)}\nsupplies: {{both: {{max-current: {limit}, outputs: [a, b]}}}}";

    private static byte[] Convert(string rig, Func<int, float> greyOf, float live = 1)
    {
        using Show show = Yaml.Load(rig);
        var frame = new Frame(show.Rig.Pixels) { LiveBrightness = live };
        for (int pixel = 0; pixel < frame.Pixels; pixel++)
            frame.R[pixel] = frame.G[pixel] = frame.B[pixel] = greyOf(pixel);
        return new RigConverter(show.Rig).Convert(frame).ToArray();
    }

    private static double Draw(byte[] values) => (values.Length / 3 * 1.2) + (values.Sum(value => value) * 14 / 255.0);
}
