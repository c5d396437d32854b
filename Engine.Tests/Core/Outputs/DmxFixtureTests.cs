using Cascade.Core.Frames;
using Cascade.Core.Outputs;
using Cascade.Core.Shows;

namespace Cascade.Tests.Core.Outputs;

public sealed class DmxFixtureTests
{
    private const string Lamp = "output: out, strip: {pixels: 1}";

    [Theory]
    [InlineData("address: 3", new byte[] { 0, 0, 200, 100, 50 })]
    [InlineData("order: wrgb", new byte[] { 50, 150, 50, 0 })]
    [InlineData("order: g", new byte[] { 100 })]
    [InlineData("fixed: {1: 255, 6: 50%}", new byte[] { 255, 200, 100, 50, 0, 128 })]
    [InlineData("fixed: {3: 9, 2: 8}, address: 2", new byte[] { 0, 200, 8, 9, 100, 50 })]
    [InlineData("bits: 16, order: r-b, fixed: {1: 7}", new byte[] { 7, 200, 200, 0, 0, 50, 50 })]
    [InlineData("universe: 6, address: 2", new byte[] { 0, 0, 0, 0, 0, 0, 0, 0, 0, 200, 100, 50 })]
    public void A_fixture_takes_the_channels_that_its_keys_name(string keys, byte[] channels) =>
        Assert.Equal(channels, Yaml.Still(Rig("sacn, universe: 5, channels-per-universe: 8", $"{Lamp}, {keys}"), Yaml.Solid("#c86432")));

    [Fact]
    public void Fixtures_of_different_orders_follow_each_other_or_stand_at_their_addresses()
    {
        string rig = Rig("ddp", $"{Lamp}, address: 12", $"{Lamp}, address: 1, order: grb",
            "output: out, strip: {pixels: 2}, order: w, skip: 1", $"{Lamp}, order: bgr");
        string scene = Yaml.Scene("effect: solid, color: '#010203'", "effect: solid, color: '#090909', target: f2");
        Assert.Equal([2, 1, 3, 0, 9, 9, 3, 2, 1, 0, 0, 1, 2, 3], Yaml.Still(rig, scene));
    }

    [Fact]
    public void Sixteen_bits_carry_what_eight_would_round_away()
    {
        byte[] channels = Yaml.Still(
            "brightness: 5%", Rig("artnet, gamma: 2.2", "output: out, strip: {pixels: 300}, order: w, bits: 16"), Yaml.Solid("white"));
        Assert.Equal(Enumerable.Repeat<byte[]>([0, (byte)Math.Round(65535 * Math.Pow(0.05, 2.2))], 300), channels.Chunk(2));
    }

    [Fact]
    public void A_frame_allocates_nothing()
    {
        using Show show = Yaml.Load(Rig("sacn", $"{Lamp}, bits: 16", $"{Lamp}, fixed: {{1: 255}}"));
        var converter = OutputConverter.For(show.Rig.Outputs[0]);
        var frame = new Frame(2);
        byte[] channels = new byte[10];
        Assert.Equal(0, Allocation.OfRepeating(() => converter.Convert(frame, 0, channels)));
    }

    [Fact]
    public void A_fixture_that_two_universes_share_is_a_warning()
    {
        using Show show = Yaml.Load(Rig("sacn", $"{Lamp}, address: 509, fixed: {{1: 255}}"));
        Assert.Contains("runs past channel 510 of universe 1", Assert.Single(show.Diagnostics.Warnings).Message);
    }

    [Theory]
    [InlineData("sacn", "address: 3", "'f1' overlaps 'f0', which has 3 channels; write address: 4")]
    [InlineData("sacn", "first-pixel: 9", "write 'address' instead")]
    [InlineData("sacn", "address: 9, skip: 1", "remove it or 'skip'")]
    [InlineData("sacn, universe: 4", "universe: 3", "begins at universe 4")]
    [InlineData("sacn", "universe: 1, address: 511", "channels-per-universe: 512")]
    [InlineData("ddp", "universe: 1", "only sACN and Art-Net have universes")]
    [InlineData("ddp", "address: 16777216", "beyond channel 16,777,216")]
    [InlineData("ddp", "fixed: {1: 256}", "from 0 to 255")]
    [InlineData("ddp", "fixed: {0: 1}", "from 1 to 512")]
    [InlineData("ddp", "fixed: {1: 1, 01: 2}", "listed twice")]
    [InlineData("ddp, channels: [[1, 2, 3], [4, 5, 6]]", "order: rgb", "remove 'channels'")]
    public void An_error_says_what_to_write(string protocol, string keys, string message) =>
        Assert.Contains(message, Yaml.Errors(Rig(protocol, $"{Lamp}, address: 1", $"{Lamp}, {keys}")));

    [Fact]
    public void A_chip_has_no_addresses() =>
        Assert.Contains("is for fixtures on a network output", Yaml.Errors(Yaml.Strip(1), $"fixtures: {{a: {{{Lamp}, order: grb}}}}"));

    private static string Rig(string protocol, params string[] fixtures) =>
        $"outputs: {{out: {{host: 127.0.0.1, protocol: {protocol}}}}}\nfixtures:"
        + string.Concat(fixtures.Select((keys, i) => $"\n  f{i}: {{{keys}}}"));
}
