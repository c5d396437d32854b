using System.Drawing;
using Cascade.Core;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Devices;
using Cascade.Tests.Outputs.Chains;

namespace Cascade.Tests.Outputs.Devices;

public sealed class ChainDeviceTests : IDisposable
{
    private static readonly Color Orange = Color.FromArgb(255, 120, 20);

    private readonly FakeHardware pi = new();

    public void Dispose() => pi.Dispose();

    [Theory]
    [InlineData("tm1934", null, new byte[] { 255, 120, 20, 0, 0, 0 })]
    [InlineData("tm1926d", null, new byte[] { 255, 120, 20, 0, 0, 0, 0, 0, 0, 0, 0, 0 })]
    [InlineData("ws2812b", null, new byte[] { 120, 255, 20, 0, 0, 0 })]
    [InlineData("ws2811", "b-r", new byte[] { 20, 0, 255, 0, 0, 0 })]
    [InlineData("sk6812", "grbw", new byte[] { 100, 235, 0, 20, 0, 0, 0, 0 })]
    [InlineData("tm1934", "w", new byte[] { 141, 0, 0 })]
    public void A_chain_starts_dark_shows_colours_in_its_order_and_ends_dark(string name, string? order, byte[] expected)
    {
        SingleWireChip chip = Chain.Chip(name);
        using (SpiChain chain = Open(chip, pixels: 2, order))
            chain.Write([Orange]);
        byte[] dark = new byte[expected.Length];
        Assert.Equal([dark, expected, dark], [Decoded(chip, 0), Decoded(chip, 1), Decoded(chip, ^1)]);
        Assert.False(pi.Spi().IsOpen);
    }

    [Fact]
    public void The_gamma_tables_have_the_values_of_their_sources()
    {
        // Steps 0, 21, 42 and 63 of the datasheet's 64.
        Assert.Equal([0, 38, 124, 255], new byte[] { 0, 85, 170, 255 }.Select(value => GammaTable.Titan64[value]));
        Assert.Equal([56, 47, 28],
            new[] { GammaTable.FromExponent(2.2), GammaTable.Cie, GammaTable.FromLevels(0, 28, 100) }.Select(t => t[128]));
        Assert.All(Enumerable.Range(0, 256), value => Assert.Equal(value, GammaTable.Linear[(byte)value]));
    }

    [Theory]
    [InlineData("rgb")]
    [InlineData("grbw")]
    public void A_device_sends_what_a_show_with_the_same_order_and_gamma_does(string order)
    {
        using SpiChain chain = Open(SingleWireChip.Sk6812, pixels: 1, order);
        chain.Gamma = GammaTable.Titan32;
        chain.Write([Orange]);
        byte[] ofShow = Yaml.Still(
            $"outputs: {{a: {{chip: sk6812, device: /dev/spidev0.0, pixels: 1, order: {order}, gamma: titan32}}}}", Yaml.Solid("#ff7814"));
        Assert.Equal(ofShow, Decoded(SingleWireChip.Sk6812, ^1), (a, b) => Math.Abs(a - b) <= 1);
    }

    [Fact]
    public void A_TM1934_gets_its_frame_again_by_itself_also_after_a_failure()
    {
        using SpiChain chain = Open(SingleWireChip.Tm1934, pixels: 1);
        chain.WriteChannels([1, 2, 3]);
        int attempts = 0;
        pi.Spi().OnWrite = _ =>
        {
            if (++attempts == 1)
                throw new IOException();
        };
        Eventually.True(() => pi.Spi().Writes.Count > 4);
        Assert.Equal([1, 2, 3], Decoded(SingleWireChip.Tm1934, ^1));
    }

    [Fact]
    public void Lanes_take_their_pixels_one_after_another_and_go_on_after_a_failure()
    {
        using (var lanes = new PioLanes([new(4, SingleWireChip.Ws2812B, 1), new(5, SingleWireChip.Ws2811, 2)], pi.OpenPio))
        {
            pi.Pio.Fails = true;
            Assert.Throws<OutputException>(() => lanes.Write([Orange]));
            pi.Pio.Fails = false;
            lanes.Write([Orange, Color.Blue, Orange]);
            Assert.Equal([120, 255, 20, 0, 0, 0], FakePio.Lane(pi.Pio.Frames[^1], 4));
            Assert.Equal([0, 0, 255, 255, 120, 20], FakePio.Lane(pi.Pio.Frames[^1], 5));
        }
        Assert.Equal(new byte[6], FakePio.Lane(pi.Pio.Frames[^1], 5));
        Assert.False(pi.Pio.IsOpen);
    }

    [Fact]
    public void Writing_allocates_nothing()
    {
        pi.Spi().Records = pi.Pio.Records = false;
        using SpiChain chain = Open(SingleWireChip.Tm1934, pixels: 50);
        using var lanes = new PioLanes([new(4, SingleWireChip.Tm1934, 50, backupPin: 5)], pi.OpenPio);
        Color[] colours = [.. Enumerable.Repeat(Color.Teal, 50)];
        byte[] channels = new byte[150];
        Assert.All(new LedDevice[] { chain, lanes }, device => Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            device.Write(colours);
            device.WriteChannels(channels);
        })));
    }

    [Fact]
    public void Mistakes_are_refused_with_what_to_do()
    {
        static void Refuses(string advice, Func<object> mistake) =>
            Assert.Contains(advice, Assert.ThrowsAny<ArgumentException>(mistake).Message);
        SingleWireChip chip = SingleWireChip.Ws2812B;
        Refuses("SpiChain.SettingsFor", () => new SpiChain(pi.OpenSpi(new(0, 0) { ClockFrequency = 2_400_000 }), chip, 1));
        Refuses("is not an order", () => Open(chip, 1, "rgx"));
        Refuses("no backup input", () => new Lane(4, chip, 1, backupPin: 5));
        Refuses("from 0 to 27", () => new Lane(28, chip, 1));
        Refuses("divide it among several", () => new Lane(4, chip, 11_000));
        Refuses("GPIO 4 is named twice", () => new PioLanes(new Lane(4, chip, 1), new Lane(4, chip, 1)));

        SpiChain chain = Open(chip, 1);
        Assert.Throws<ArgumentException>(() => chain.Write([Orange, Orange]));
        chain.Dispose();
        chain.Dispose();
        Assert.Throws<ObjectDisposedException>(() => chain.Write([Orange]));
    }

    private SpiChain Open(SingleWireChip chip, int pixels, string? order = null) =>
        new(pi.OpenSpi(SpiChain.SettingsFor(chip)), chip, pixels, order);

    private byte[] Decoded(SingleWireChip chip, Index write) =>
        Chain.Decode(chip, Chain.Slot(500, pi.Spi().ClockHz), pi.Spi().Writes[write]);
}
