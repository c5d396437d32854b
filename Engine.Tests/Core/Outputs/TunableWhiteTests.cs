using Cascade.Core.Colours;
using CsCheck;

namespace Cascade.Tests.Core.Outputs;

[Trait("Category", "Kernel")]
public class TunableWhiteTests
{
    private const string Whites = "whites: [2700K, 6500K]";

    [Theory]
    [InlineData("wc", 2700, 6500), InlineData("wc", 1000, 15_000), InlineData("wc", 3000, 4000), InlineData("wcrgb", 2700, 6500)]
    [InlineData("wcrgb", 1800, 4000)]
    public void The_cool_share_is_linear_in_mireds_and_needs_no_colour_beside_it(string order, double warm, double cool)
    {
        double[] kelvins = [.. Enumerable.Range(0, 41).Select(step => double.Lerp(warm, cool, step / 40.0))];
        var rig = new ConverterRig(kelvins.Length, $"order: {order}, whites: [{warm}K, {cool}K]").Paint(i => Colour.FromKelvin(kelvins[i]));
        foreach (var (kelvin, pixel) in kelvins.Zip(rig.Convert().Chunk(order.Length)))
        {
            double share = ((1 / warm) - (1 / kelvin)) / ((1 / warm) - (1 / cool));
            Assert.Equal(255 * (1 - share), pixel[0], tolerance: 3);
            Assert.Equal(255 * share, pixel[1], tolerance: 3);
            Assert.All(pixel[2..], colour => Assert.InRange(colour, 0, 3));
        }
    }

    // The CIE's illuminants A, D50 and D65 in sRGB, whose correlated temperatures are 2856, 5003 and 6504 K.
    [Theory]
    [InlineData("#ffb263", 2856), InlineData("#ffeccf", 5003), InlineData("white", 6504)]
    public void A_colour_off_the_locus_has_its_correlated_temperature(string colour, double kelvin)
    {
        float share = new TunableWhite(2000, 10_000).CoolShareOf(ColourText.Parse(colour));
        Assert.Equal(1e6 / kelvin, double.Lerp(500, 100, share), tolerance: 4);
    }

    [Theory]
    [InlineData("order: wc", "2000K", "255 0"), InlineData("order: cw", "9000K", "255 0"), InlineData("order: wc", "black", "0 0")]
    [InlineData("order: wc", "red", "255 0"), InlineData("order: wc", "blue", "0 255"), InlineData("order: wc", "#000080", "0 56")]
    [InlineData("order: wc, white-point: 2700K", "white", "255 0"), InlineData("order: ww-c", "2700K", "255 255 0 0")]
    [InlineData("order: rgbwc", "red", "255 0 0 0 0"), InlineData("order: grbcw", "#0080ff", "56 0 255 0 0")]
    [InlineData("order: rgbwc", "2700K", "0 0 0 255 0"), InlineData("order: rgbwc", "black", "0 0 0 0 0")]
    public void Other_colours_are_kept_between_the_two_whites(string keys, string colour, string expected) =>
        Assert.Equal(expected, string.Join(' ', new ConverterRig(1, $"{keys}, {Whites}").Paint(ColourText.Parse(colour)).Convert()));

    [Fact]
    public void The_two_add_up_to_the_level_of_the_strongest_component() => Gen.Select(Gen.Byte.Array[3], Gen.Float[0, 1]).Check(sample =>
    {
        var (bytes, brightness) = sample;
        var rig = new ConverterRig(1, $"order: wc, {Whites}").Paint(Colour.FromBytes(bytes[0], bytes[1], bytes[2]));
        rig.Frame.Brightness = brightness;
        Assert.Equal(255 * Math.Pow(bytes.Max() / 255.0 * brightness, 2.2), rig.Convert().Sum(value => value), tolerance: 1.01);
    }, count: 200);

    [Theory]
    [InlineData("wc"), InlineData("wwc"), InlineData("rgbwc"), InlineData("rgbwwcc"), InlineData("rwc")]
    public void No_colour_draws_more_than_the_worst_current(string order)
    {
        var rig = new ConverterRig(1, $"order: {order}, {Whites}");
        double most = 0;
        for (int colour = 0; colour < 16 * 16 * 16; colour++)
        {
            rig.Paint(Colour.FromBytes(17 * (colour >> 8), 17 * ((colour >> 4) & 15), 17 * (colour & 15))).Convert();
            most = Math.Max(most, rig.Milliamps);
        }
        Assert.InRange(most, 0.6 * rig.Output.WorstMilliamps!.Value, rig.Output.WorstMilliamps.Value + 1e-6);
    }

    [Fact]
    public void A_dmx_fixture_with_an_order_of_its_own_has_its_outputs_whites()
    {
        const string Output = "outputs:\n  out: {protocol: artnet, host: 127.0.0.1";
        const string Fixtures = """
            fixtures:
              par: {output: out, strip: {pixels: 1}, order: rgbcw}
              cove: {output: out, strip: {pixels: 1}}
            """;
        Assert.Equal([0, 0, 0, 0, 255, 255, 0], Yaml.Still($"{Output}, order: wc, {Whites}}}", Fixtures, Yaml.Solid("2700K")));
        Assert.Contains("whites: [2700K, 6500K] on its output", Yaml.Errors($"{Output}}}", Fixtures));
    }

    [Theory]
    [InlineData("order: wc", "add them like whites: [2700K, 6500K]")]
    [InlineData($"order: rgbw, {Whites}", "write order: wc or rgbwc")]
    [InlineData($"order: rgbc, {Whites}", "add w, as in wc")]
    [InlineData("order: wc, whites: [6500K, 2700K]", "write [2700K, 6500K]")]
    [InlineData("order: wc, whites: [2700K, 2700K]", "at least 100K apart")]
    [InlineData("order: wc, whites: 2700K", "as in [2700K, 6500K]")]
    [InlineData("order: wc, whites: [warm, 6500K]", "write one like 2700K")]
    [InlineData("order: wc, whites: [270, 6500]", "write 1000K to 15000K")]
    public void A_bad_setting_says_what_to_write(string keys, string advice) =>
        Assert.Contains(advice, Yaml.Errors(Yaml.Strip(1, $", {keys}")));
}
