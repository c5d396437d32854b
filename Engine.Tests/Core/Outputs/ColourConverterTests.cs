using Cascade.Core.Colours;
using CsCheck;
using static Cascade.Tests.Core.Outputs.ConverterRig;

namespace Cascade.Tests.Core.Outputs;

[Trait("Category", "Kernel")]
public class ColourConverterTests
{
    [Fact]
    public void Bytes_reach_their_channels_unchanged_in_any_order_and_at_any_length()
    {
        var anyOrder = Gen.Char["rgbw-"].Array[0, 47].Select(more => $"g{new string(more)}");
        var orders = Gen.OneOf(Gen.OneOf("rgb", "grb", "rgbw", "b", "rrrgggbbb---"), anyOrder);
        Gen.Select(orders, Gen.OneOf(Gen.Int[1, 35], Gen.Int[250, 265], Gen.Int[510, 520]), Gen.Byte.Array[3 * 520]).Check(sample =>
        {
            var (order, pixels, bytes) = sample;
            var rig = new ConverterRig(pixels, $"gamma: 1, dither: on, order: '{order}'", 400);
            rig.Paint(i => Colour.FromBytes(bytes[3 * i], bytes[(3 * i) + 1], bytes[(3 * i) + 2]));
            byte[] expected = [.. bytes.Chunk(3).Take(pixels).SelectMany(rgb => order.Select(letter => (byte)(letter switch
            {
                '-' => 0,
                'w' => rgb.Min(),
                _ => rgb["rgb".IndexOf(letter)] - (order.Contains('w') ? rgb.Min() : 0),
            })))];
            Assert.All(rig.Refreshes(2), values => Assert.Equal(expected, values));
            Assert.False(rig.Converter.IsDithering);
        }, count: 200);
    }

    [Theory]
    [InlineData("gamma: 1, order: w-w", "red", "54 0 54")]
    [InlineData("gamma: 1, order: w", "lime", "182")]
    [InlineData("gamma: 2, order: w", "lime", "130")]
    [InlineData("gamma: 2, order: rgbw", "#ffcc66", "214 122 0 41")]
    [InlineData("gamma: 1, white-point: '#ff8040'", "white", "255 128 64")]
    [InlineData("gamma: 2, white-point: '#ffcc66'", "white", "255 163 41")]
    [InlineData("gamma: 2, white-point: '#ffcc66'", "#999", "92 59 15")]
    [InlineData("gamma: [0, 100], white-point: '#ffcc66'", "white", "100 80 40")]
    [InlineData("gamma: 1, white-point: '#ff8040', order: rgbw", "white", "191 64 0 64")]
    [InlineData("gamma: 1, white-point: '#ccc', order: w", "white", "204")]
    public void Gamma_comes_after_luma_and_before_the_white_point_and_the_split(string keys, string colour, string expected) =>
        Assert.Equal(expected, string.Join(' ', new ConverterRig(1, keys).Paint(ColourText.Parse(colour)).Convert()));

    [Fact]
    public void Brightness_comes_before_gamma()
    {
        var rig = new ConverterRig(1, "gamma: 2, order: r").Paint(Grey(1));
        rig.Frame.Brightness = 0.5f;
        Assert.Equal([64], rig.Convert());
    }

    [Theory]
    [InlineData("order: grb"), InlineData("order: rgbw, gamma: titan64, max-current: 3A"), InlineData("order: www, gamma: 1.3")]
    public void Converting_allocates_nothing(string keys)
    {
        var rig = new ConverterRig(1000, keys, 400).Paint(i => Grey(i / 1000.0));
        byte[] values = new byte[rig.Output.Map.Values];
        Assert.Equal(0, Allocation.OfRepeating(() => rig.Convert(values)));
    }
}
