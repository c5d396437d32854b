using Cascade.Host.Previews;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Gif;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing.Processors.Quantization;

namespace Cascade.Host.Recordings;

/// <summary>
/// A looping animation of the rig. ImageSharp would hold all frames in memory, so each is encoded as a GIF of its own, and its
/// colour table and image data are spliced into the file.
/// </summary>
internal static class GifRecording
{
    // Browsers play a shorter delay as a tenth of a second.
    private const int ShortestDelay = 2;
    private const int HeaderBytes = 13, DescriptorBytes = 10;
    private const byte Extension = 0x21, HasColourTable = 0x80, Trailer = 0x3B;

    private static readonly GifEncoder Encoder =
        new() { ColorTableMode = GifColorTableMode.Global, Quantizer = new WuQuantizer(new() { Dither = null }) };

    public static void Write(Take take, Stream file)
    {
        if (take.Rate.PerSecond > 100.0 / ShortestDelay)
        {
            take.Note($"a GIF plays at most {100 / ShortestDelay} frames a second, so this one will be slow; "
                + "add --fps 25 or --fps 50 for the true speed");
        }
        var picture = new GlowPicture(take.Show.Rig, take.PictureSize);
        file.Write([.. "GIF89a"u8, .. Word(picture.Width), .. Word(picture.Height), 0x70, 0, 0]);
        file.Write([Extension, 0xFF, 11, .. "NETSCAPE2.0"u8, 3, 1, 0, 0, 0]);

        using var single = new MemoryStream();
        foreach (var (frame, time) in take.Times(take.Rate).Index())
        {
            using Image<Rgb24> image = picture.Draw(take.Renderer.FrameAt(time));
            single.SetLength(0);
            image.Save(single, Encoder);
            int delay = (int)(Math.Round(100.0 * (frame + 1) / take.Rate.PerSecond) - Math.Round(100.0 * frame / take.Rate.PerSecond));
            file.Write([Extension, 0xF9, 4, 0, .. Word(Math.Max(delay, ShortestDelay)), 0, 0]);
            Splice(single.GetBuffer().AsSpan(0, (int)single.Length), file);
        }
        file.WriteByte(Trailer);
    }

    private static void Splice(ReadOnlySpan<byte> gif, Stream file)
    {
        int tableBits = gif[10] & 7, at = HeaderBytes + (6 << tableBits);
        ReadOnlySpan<byte> table = gif[HeaderBytes..at];
        for (; gif[at] == Extension; at++)
        {
            for (at += 2; gif[at] != 0;)
                at += gif[at] + 1;
        }
        file.Write(gif.Slice(at, DescriptorBytes - 1));
        file.WriteByte((byte)(HasColourTable | tableBits));
        file.Write(table);
        file.Write(gif[(at + DescriptorBytes)..^1]);
    }

    private static byte[] Word(int value) => [(byte)value, (byte)(value >> 8)];
}
