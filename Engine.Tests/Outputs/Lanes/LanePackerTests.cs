using Cascade.Outputs.Chains.Lanes;
using CsCheck;

namespace Cascade.Tests.Outputs.Lanes;

[Trait("Category", "Kernel")]
public class LanePackerTests
{
    private const uint Mark = 0x8000_0000;

    [Fact]
    public void Bit_n_of_a_word_is_GPIO_n_and_the_most_significant_bit_goes_first()
    {
        var packer = new LanePacker();
        packer.Reserve(0, 1);
        packer.Reserve(27, 1);
        packer[0][0] = 0b1000_0001;
        packer[27][0] = 0b1100_0000;
        Assert.Equal([0x8800_0001, 0x8800_0000, Mark, Mark, Mark, Mark, Mark, 0x8000_0001], packer.Pack(1).ToArray());
    }

    [Fact]
    public void Vectors_agree_with_packing_bit_by_bit_for_any_pins_and_lengths() =>
        Gen.Dictionary(Gen.Int[0, 27], Gen.Byte.Array[1, 70])[1, 20].Check(lanes =>
        {
            // Rows are filled as they are reserved, so the earlier ones must survive the growth that the later ones cause.
            var packer = new LanePacker();
            foreach (var (gpio, values) in lanes)
            {
                packer.Reserve(gpio, values.Length);
                values.CopyTo(packer[gpio]);
            }
            int channels = lanes.Values.Max(values => values.Length);
            uint WordAt(int time) => lanes.Aggregate(Mark, (word, lane) =>
                word | (uint)(lane.Value.ElementAtOrDefault(time / 8) >> (7 - (time % 8)) & 1) << lane.Key);
            Assert.Equal(Enumerable.Range(0, 8 * channels).Select(WordAt), packer.Pack(channels).ToArray());
        });

    [Fact]
    public void More_channels_than_were_reserved_are_refused()
    {
        var packer = new LanePacker();
        packer.Reserve(4, 16);
        Assert.Throws<ArgumentOutOfRangeException>(() => packer.Pack(17));
    }
}
