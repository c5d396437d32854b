using Cascade.Core.Reading;
using Cascade.Effects.Images;

namespace Cascade.Tests.Effects.Images;

/// <summary>Files that other programs made from the frames of film.png; see Samples/make.</summary>
public class SampleTests
{
    public static TheoryData<string> Lossless => ["gifsicle.gif", "imagemagick.gif", "apngasm.png", "lossless.webp"];

    private static int[] Film => Frames(Sample("film.png"))[0].Pixels;

    [Theory]
    [MemberData(nameof(Lossless))]
    public void An_optimised_animation_gives_back_its_frames_and_delays(string name)
    {
        var frames = Frames(Sample(name));
        Assert.Equal(Film, frames.SelectMany(frame => frame.Pixels));
        Assert.Equal([0.2, 0.2, 0.2, 0.2], frames.Select(frame => frame.Seconds));
    }

    [Fact]
    public void A_lossy_WebP_keeps_its_transparency() => Assert.Equal(
        Film.Select(pixel => pixel >>> 24), Frames(Sample("lossy.webp")).SelectMany(frame => frame.Pixels).Select(pixel => pixel >>> 24));

    [Theory]
    [InlineData(true, 0xC0_55_00_AA)]
    [InlineData(false, 0x80_00_00_FF)]
    public void Half_clear_red_lies_over_half_clear_blue_or_replaces_it(bool blends, uint expected)
    {
        EncodedImageFrame Dot(uint colour) =>
            new(new(0, 0, 1, 1), default, FrameDisposal.Keep, blends, () => new(1, 1) { Pixels = { [0] = (int)colour } });
        Assert.Equal(
            expected, (uint)new AnimationCompositor(1, 1, [Dot(0x80_FF_00_00), Dot(0x80_00_00_FF)]).Compose().Last().Bitmap.Pixels[0]);
    }

    [Theory]
    [MemberData(nameof(Lossless))]
    public void An_animation_that_is_cut_short_is_refused(string name) =>
        Assert.Contains("cut short", Assert.Throws<BadInputException>(() => Frames(Sample(name)[..^9])).Message);

    [Fact]
    public void A_BMP_whose_runs_take_in_the_padding_keeps_its_rows() => Assert.Equal(
        Film.Chunk(16).SelectMany(row => row[..13]).Select(pixel => pixel | (255 << 24)), Frames(Sample("runs.bmp"))[0].Pixels);

    [Fact]
    public void A_BMP_with_four_bits_a_channel_is_refused_and_not_misread() =>
        Assert.Contains("save it as PNG", Assert.Throws<BadInputException>(() => Frames(Sample("argb4444.bmp"))).Message);

    [Fact]
    public void Any_damage_gives_frames_or_an_error() =>
        Fuzz.Bytes([Sample("apngasm.png"), Sample("lossless.webp"), Sample("lossy.webp"), Sample("runs.bmp")], Pictures.DecodeIfSmall, 600);

    private static byte[] Sample(string name) => File.ReadAllBytes(Repository.PathOf($"Engine.Tests/Effects/Images/Samples/{name}"));

    // A transparent pixel may have any colour.
    private static (int[] Pixels, double Seconds)[] Frames(byte[] file) =>
    [
        .. from cel in Pictures.Decode(file)
           select (cel.Bitmap.Pixels.Select(pixel => pixel >>> 24 == 0 ? 0 : pixel).ToArray(), cel.Delay.TotalSeconds),
    ];
}
