using Cascade.Outputs.Chains.Spi;
using Cascade.Outputs.Chips;
using CsCheck;

namespace Cascade.Tests.Outputs.Chains;

[Trait("Category", "Kernel")]
public class SpiPackerTests
{
    [Theory]
    [InlineData(false, "C8C88C8C" + "CCCCCCCC" + "88888888" + "C8888888" + "8888888C")]
    [InlineData(true, "F8C0F8C0C0F8C0F8" + "F8F8F8F8F8F8F8F8" + "C0C0C0C0C0C0C0C0" + "F8C0C0C0C0C0C0C0" + "C0C0C0C0C0C0C0F8")]
    public void Each_bit_becomes_its_symbol_with_the_most_significant_first(bool fast, string expected)
    {
        byte[] wire = new byte[expected.Length / 2];
        new SpiPacker(Chain.Waveform("tm1934", fast)).Pack([0xA5, 0xFF, 0x00, 0x80, 0x01], wire);
        Assert.Equal(expected, Convert.ToHexString(wire));
    }

    [Theory]
    [MemberData(nameof(Chain.Waveforms), MemberType = typeof(Chain))]
    public void Vectors_agree_with_spelling_bit_by_bit_at_every_length_and_touch_nothing_else(string chip, bool fast)
    {
        const byte Untouched = 0x55;
        SpiWaveform waveform = Chain.Waveform(chip, fast);
        var packer = new SpiPacker(waveform);
        for (int length = 0; length <= 70; length++)
            Gen.Byte.Array[length].Check(Agree, count: 3);
        Agree([.. Enumerable.Range(0, 256).Select(value => (byte)value)]);

        void Agree(byte[] channels)
        {
            string levels = string.Concat(channels.SelectMany(value => value.ToString("B8", null))
                .Select(bit => bit == '1' ? waveform.One : waveform.Zero));
            byte[] expected = [.. levels.Chunk(8).Select(eight => Convert.ToByte(new string(eight), 2))];
            byte[] wire = [.. Enumerable.Repeat(Untouched, expected.Length + 65)];

            Assert.Equal(expected.Length, packer.Pack(channels, wire.AsSpan(1)));
            Assert.Equal([Untouched, .. expected, .. Enumerable.Repeat(Untouched, 64)], wire);
        }
    }

    [Fact]
    public void A_buffer_that_is_too_short_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new SpiPacker(Chain.Waveform("tm1934", false)).Pack(new byte[16], new byte[63]));
}
