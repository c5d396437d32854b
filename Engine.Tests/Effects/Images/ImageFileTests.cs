using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Effects.Images;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Bmp;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.Formats.Tiff;
using SixLabors.ImageSharp.Formats.Webp;
using Patch = Cascade.Tests.Effects.Images.Pictures.Patch;

namespace Cascade.Tests.Effects.Images;

public sealed class ImageFileTests : IDisposable
{
    private static readonly IImageEncoder[] Lossless =
        [new PngEncoder(), new BmpEncoder(), new WebpEncoder { FileFormat = WebpFileFormatType.Lossless }];

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_format_is_told_by_the_content_and_not_by_the_name() =>
        Assert.All(Lossless, encoder => Assert.Equal([1, 2, 3, 4], Play(Pictures.Numbered(4, 1, encoder), 4, 0)[0]));

    [Theory]
    [InlineData(1, 32, 0)]
    [InlineData(2, 32, 1)]
    [InlineData(3, 32, 3)]
    [InlineData(4, 32, 2)]
    [InlineData(5, 16, 0)]
    [InlineData(6, 16, 1)]
    [InlineData(7, 16, 3)]
    [InlineData(8, 16, 2)]
    public void A_photograph_is_turned_upright(ushort orientation, int width, int brightCorner)
    {
        foreach (var encoder in new IImageEncoder[] { new JpegEncoder(), new PngEncoder(), new WebpEncoder() })
        {
            byte[] photo =
                Pictures.Of(32, 16, (x, y) => x < 16 && y < 8 ? new(255, 255, 255, 255) : new(0, 0, 0, 255), encoder, orientation);
            Assert.Equal(width, new ImageFile("photo", photo).Width);
            folder.Write("photo", photo);
            using Show show = folder.Load(Yaml.Matrix(2, 2), Yaml.Scene("effect: image, file: photo"));
            Assert.Equal(Enumerable.Range(0, 4).Select(corner => corner == brightCorner), show.ValuesAt(0).Reds().Select(red => red > 128));
        }
    }

    [Fact]
    public void Delays_of_0_and_1_last_a_tenth_of_a_second_and_the_animation_loops() => Assert.Equal(
        [1, 1, 2, 2, 3, 4, 4, 1, 3],
        Play(Pictures.Gif(1, 1, new(0, [1], Delay: 0), new(0, [2], Delay: 1), new(0, [3], Delay: 2), new(0, [4], Delay: 28)), 1,
            0, 0.099, 0.1, 0.199, 0.2, 0.22, 0.499, 0.5, (400 * 86_400) + 0.2).Select(frame => frame[0]));

    [Fact]
    public void Restoring_to_previous_does_not_bring_back_what_was_erased() => Assert.Equal(
        [[1, 1, 1], [1, 2, 1], [3, 0, 1], [1, 0, 4]],
        Play(Pictures.Gif(3, 1, new(0, [1, 1, 1]), new(1, [2], Disposal: 2), new(0, [3], Disposal: 3), new(0, [0, 0, 4])), 3, 0, 0.1, 0.2,
            0.3));

    [Fact]
    public void A_frame_may_have_its_own_colours_and_reach_past_the_edge() =>
        Assert.Equal([1, 102],
            Play(Pictures.Gif(2, 1, new(0, [1, 1]), new(1, [2, 3, 4], Brighter: 100), new(9, [5], Disposal: 2)), 2, 0.2)[0]);

    [Fact]
    public void Interlaced_rows_are_put_in_order() => Assert.Equal(
        [1, 2, 3, 4, 5, 6, 7, 8],
        Pictures.Decode(Pictures.Gif(1, 8, new Patch(0, [1, 5, 3, 7, 2, 4, 6, 8], Height: 8, Interlaced: true)))[0].Bitmap.Pixels
            .Select(pixel => pixel & 255));

    [Fact]
    public void An_animation_too_large_to_keep_whole_plays_on_a_small_target()
    {
        // 2048 × 2048 in 62 frames is 260 million pixels.
        byte[] gif = Pictures.Gif(0, 0, [.. Enumerable.Repeat(new Patch(0, [1]), 62)]);
        gif[7] = gif[9] = 8;
        TimedBitmap[] frames = new ImageFile("a", gif).Decode(new(2048, 2, 2), new(2048, 2, 2));
        Assert.Equal(Enumerable.Repeat(4, 62), frames.Select(frame => frame.Bitmap.Pixels.Length));
    }

    [Fact]
    public void An_animation_gives_its_length_to_a_cue()
    {
        folder.Write("a.gif", Pictures.Gif(1, 1, new(0, [1], Delay: 30), new(0, [2], Delay: 45)));
        using Show show = folder.Load(Yaml.Strip(1), Yaml.Scene("effect: image, file: a.gif"));
        Assert.Equal(TimeSpan.FromSeconds(0.75), show.Layers.Single().ContentEnd);
    }

    [Fact]
    public void A_file_that_is_cut_short_is_refused_in_every_format() => Assert.All(
        [.. Lossless.Append(new JpegEncoder()).Select(encoder => Noisy(encoder)), Pictures.Gif(9, 1, new Patch(0, new byte[90]))],
        file => Assert.StartsWith("show.yaml:6:31: a.png is damaged or cut short", Refusal(file[..^40])));

    [Fact]
    public void The_end_of_a_thumbnail_is_not_taken_for_the_end_of_its_JPEG()
    {
        byte[] plain = Noisy(new JpegEncoder());
        int length = plain.Length + 2;
        byte[] photo = [.. plain[..2], 0xFF, 0xEF, (byte)(length >> 8), (byte)length, .. plain, .. plain[2..]];
        Assert.Single(Pictures.Decode(photo));
        Assert.Contains("is damaged or cut short", Refusal(photo[..^40]));
    }

    [Fact]
    public void Other_formats_and_empty_files_are_refused() =>
        Assert.All([Noisy(new TiffEncoder()), "<svg/>"u8.ToArray(), []], file => Assert.Contains("is not a PNG, JPEG", Refusal(file)));

    [Fact]
    public void Sizes_and_frame_counts_past_the_limits_are_refused_before_decoding()
    {
        byte[] Sized(int frames, byte high)
        {
            byte[] gif = Pictures.Gif(0, 0, [.. Enumerable.Repeat(new Patch(0, [1]), frames)]);
            gif[7] = gif[9] = high;
            return gif;
        }

        Assert.Contains("65280 × 65280", Refusal(Sized(1, 255)));
        Assert.Contains("has more than 4,000,000,000 pixels in all its frames", Refusal(Sized(300, 16)));
        Assert.Contains("would keep more than 256,000,000", Assert.Throws<BadInputException>(() => Pictures.Decode(Sized(20, 16))).Message);
        Assert.Contains("10,000 frames", Refusal(Sized(10_001, 0)));
    }

    [Fact]
    public void Any_damage_to_a_GIF_gives_frames_or_an_error() => Fuzz.Bytes(
        [Pictures.Gif(3, 2, new(0, [1, 2, 3, 4, 5, 6], Height: 2), new(1, [2], Disposal: 2),
            new(0, [3, 0], Disposal: 3, Height: 2, Interlaced: true))],
        Pictures.DecodeIfSmall);

    [Fact]
    public void Any_damage_to_a_still_image_gives_a_picture_or_an_error() =>
        Fuzz.Bytes([.. Lossless.Append(new JpegEncoder()).Select(encoder => Noisy(encoder))], Pictures.DecodeIfSmall, 300);

    private static byte[] Noisy(IImageEncoder encoder) =>
        Pictures.Of(16, 16, (x, y) => new((byte)(x * y * 97), (byte)(x * x * 31), 9, 255), encoder);

    private string Refusal(byte[] file)
    {
        folder.Write("a.png", file);
        return folder.Errors(Yaml.Strip(1), Yaml.Scene("effect: image, file: a.png"));
    }

    private int[][] Play(byte[] file, int pixels, params double[] times)
    {
        folder.Write("a.png", file);
        using Show show = folder.Load(Yaml.Strip(pixels), Yaml.Scene("effect: image, file: a.png"));
        return [.. times.Select(time => show.ValuesAt(time).Reds())];
    }
}
