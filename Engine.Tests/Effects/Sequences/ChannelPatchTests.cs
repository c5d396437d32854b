using Cascade.Core.Shows;
using Cascade.Tests.Interop;

namespace Cascade.Tests.Effects.Sequences;

[Trait("Category", "Kernel")]
public sealed class ChannelPatchTests : IDisposable
{
    private const string AddressedRig = """
        outputs:
          mixed: {protocol: ddp, host: "127.0.0.1:1", sequence-channel: 22}
          plain: {protocol: ddp, host: "127.0.0.1:2", sequence-channel: 4, pixels: 1}
          later: {protocol: ddp, host: "127.0.0.1:3", sequence-channel: 10, pixels: 1}
        fixtures:
          pixels: {output: mixed, address: 5, order: grb, strip: {pixels: 2}}
          strings: {output: mixed, address: 1, order: r, strip: {pixels: 3}}
        """;

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("rgb")]
    [InlineData("grb")]
    [InlineData("w")]
    [InlineData("b-")]
    [InlineData("wrgb")]
    [InlineData("-rrggbw")]
    public void Each_letter_takes_its_channel_and_white_adds_to_all(string order)
    {
        const int Pixels = 1031;
        byte[] levels = Packets.Ramp(Pixels * order.Length);
        int Level(byte[] pixel, char letter) => order.Contains(letter) ? pixel[order.IndexOf(letter)] : 0;
        Assert.Equal(
            levels.Chunk(order.Length).SelectMany(pixel =>
                "rgb".Select(letter => (byte)Math.Min(Level(pixel, letter) + Level(pixel, 'w'), 255))),
            Play(levels, Yaml.Strip(Pixels), $", order: \"{order}\""));
    }

    [Fact]
    public void Single_colour_outputs_take_one_channel_a_pixel_among_others() => Assert.Equal(Packets.Ramp(29), Play(Packets.Ramp(29), """
        outputs:
          a: {protocol: ddp, host: "127.0.0.1:1", pixels: 5}
          b: {protocol: ddp, host: "127.0.0.1:2", pixels: 5, order: w}
          c: {protocol: ddp, host: "127.0.0.1:3", pixels: 3}
        """));

    [Fact]
    public void Fixtures_are_filled_in_wiring_order_and_gaps_take_no_channels() =>
        Assert.Equal([1, 2, 3, 0, 0, 0, 4, 5, 6], Play(Packets.Ramp(6),
        Yaml.Strip(3) + "\nfixtures: {far: {output: out, first-pixel: 3, strip: {pixels: 1}},"
            + " near: {output: out, first-pixel: 1, strip: {pixels: 1}}}",
        ", target: [far, near]"));

    [Fact]
    public void With_a_sequence_channel_each_fixture_has_its_own_channels_and_order() =>
        Assert.Equal([22, 23, 24, 0, 26, 27, 28, 29, 30, 31, 4, 5, 6, 10, 11, 12], Play(Packets.Ramp(40), AddressedRig));

    [Fact]
    public void Fixed_channels_and_fine_bytes_are_passed_over() =>
        Assert.Equal([3, 9, 5, 6, 7, 8, 9, 0, 11, 11, 13, 13], Play(Packets.Ramp(14), """
        outputs: {a: {protocol: ddp, host: "127.0.0.1:1", sequence-channel: 3}}
        fixtures:
          par: {output: a, fixed: {2: 9}, strip: {pixels: 2}}
          fine: {output: a, address: 9, order: w, bits: 16, strip: {pixels: 2}}
        """));

    [Fact]
    public void An_exported_sequence_has_the_same_channels()
    {
        byte[] played = Play(Packets.Ramp(40), AddressedRig);
        Assert.Equal(0, Cli.Run("render", folder["show.yaml"], "--out", folder["b.fseq"], "--for", "0.1s").Status);
        using Show show = folder.Load(AddressedRig, Yaml.Scene("effect: sequence, file: b.fseq"));
        Assert.Equal(played, show.ValuesAt(0));
    }

    private byte[] Play(byte[] levels, string rig, string more = "")
    {
        folder.Write("a.fseq", Fseq.File("none", [levels]));
        using Show show = folder.Load(rig, Yaml.Scene($"effect: sequence, file: a.fseq{more}"));
        return show.ValuesAt(0);
    }
}
