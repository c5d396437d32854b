using Cascade.Core.Colours;
using Cascade.Core.Outputs.Levels;
using static Cascade.Tests.Core.Outputs.ConverterRig;

namespace Cascade.Tests.Core.Outputs;

[Trait("Category", "Kernel")]
public class GammaTests
{
    [Fact]
    public void Every_exponent_rounds_every_byte_as_exact_arithmetic_does()
    {
        for (int hundredths = 10; hundredths <= 1000; hundredths += hundredths < 320 ? 1 : 20)
        {
            double exponent = hundredths / 100.0;
            Assert.Equal(
                Enumerable.Range(0, 256).Select(i => (byte)((255 * Math.Pow(i / 255.0, exponent)) + 0.5)),
                new ConverterRig(256, $"order: g, gamma: {hundredths}e-2").Paint(i => Colour.FromBytes(0, i, 0)).Convert());
        }
    }

    [Fact]
    public void A_table_that_lifts_black_leaves_the_pixels_of_no_fixture_dark() => Assert.Equal(
        [.. new byte[255], 10, 10, .. new byte[300]],
        Yaml.Still(
            "outputs: {out: {protocol: ddp, host: 127.0.0.1, order: r, pixels: 557, gamma: [10, 255]}}",
            "fixtures: {pair: {output: out, skip: 255, strip: {pixels: 2}}}", Yaml.Solid("black")));

    [Theory]
    [InlineData(0.45), InlineData(1.2), InlineData(1.8), InlineData(2.2), InlineData(2.8), InlineData(7)]
    public void An_exponent_holds_between_the_bytes_too(double exponent)
    {
        Gamma gamma = ExponentCurve.Fit(exponent);
        for (int i = 0; i <= 10_000; i++)
            Assert.Equal(255 * Math.Pow(i / 1e4f, exponent), gamma.LevelOf(i / 1e4f), 0.003);
    }

    [Theory]
    [InlineData("titan32", "0 1 2 4 6 10 13 18 22 28 33 39 46 53 61 69 78 86 96 106 116 126 138 149 161 173 186 199 212 226 240 255")]
    [InlineData("Titan64",
        "0 1 2 3 4 5 6 7 8 10 12 14 16 18 20 22 24 26 29 32 35 38 41 44 47 50 53 57 61 65 69 73 77 81 85 89 94 99 104 109 "
        + "114 119 124 129 134 140 146 152 158 164 170 176 182 188 195 202 209 216 223 230 237 244 251 255")]
    [InlineData("[255, 7, 200, 0]", "255 7 200 0")]
    public void A_table_is_hit_at_its_entries_and_stands_still_there(string gamma, string expected)
    {
        int last = expected.Count(' ');
        var rig = new ConverterRig(last + 1, $"order: w, dither: on, gamma: {gamma}", 400).Paint(i => Grey((double)i / last));
        Assert.All(rig.Refreshes(16), values => Assert.Equal(expected, string.Join(' ', values)));
    }

    [Fact]
    public void Straight_lines_join_a_tables_entries() =>
        Assert.Equal([0, 10, 20, 110, 200], new ConverterRig(5, "order: w, gamma: [0, 20, 200]").Paint(i => Grey(i / 4.0)).Convert());

    [Fact]
    public void Cie_is_the_luminance_of_that_lightness() => Assert.Equal(
        Enumerable.Range(0, 256).Select(i => i / 2.55).Select(l => (byte)((255 * (l > 8 ? Math.Pow((l + 16) / 116, 3) : l / 903.3)) + 0.5)),
        new ConverterRig(256, "order: w, gamma: cie").Paint(i => Grey(i / 255.0)).Convert());

    [Theory]
    [InlineData("1"), InlineData("2.2"), InlineData("0.5"), InlineData("cie"), InlineData("titan32")]
    public void Values_just_out_of_range_do_not_wrap(string gamma)
    {
        float[] display = [-0.01f, float.NaN, 1.01f];
        var rig = new ConverterRig(3, $"order: r, dither: on, gamma: {gamma}", 400).Paint(i => Grey(display[i]));
        Assert.All(rig.Refreshes(16), values => Assert.Equal([0, 0, 255], values));
    }

    [Theory]
    [InlineData("gamma: titan46", "did you mean 'titan64'?")]
    [InlineData("gamma: 22", "from 0.1 to 10")]
    [InlineData("gamma: [2.2]", "at least two values")]
    [InlineData("gamma: [0, 256]", "from 0 to 255")]
    [InlineData("white-point: black", "neither black nor transparent")]
    [InlineData("order: rgbx", "is not an order")]
    [InlineData("dither: sometimes", "auto, on, off")]
    public void A_bad_setting_says_what_to_write(string key, string advice) =>
        Assert.Contains(advice,
            Yaml.Errors($"outputs:\n  out: {{chip: tm1934, device: /dev/spidev0.0, pixels: 1, {key}}}", Yaml.Solid("red")));
}
