using Cascade.Core.Frames;
using Cascade.Host.Previews;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Gif;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing;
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

    // Choosing 256 colours well takes as long as drawing many frames, so a run of frames shares one choice.
    private const int FramesInRun = 12, PixelsInRun = 4_000_000;

    private static readonly QuantizerOptions Undithered = new() { Dither = null };

    public static void Write(RecordingJob job, Stream file)
    {
        if (job.Rate.PerSecond > 100.0 / ShortestDelay)
        {
            job.Note($"a GIF plays at most {100 / ShortestDelay} frames a second, so this one will be slow; "
                + "add --fps 25 or --fps 50 for the true speed");
        }
        var picture = new GlowPicture(job.Show.Rig, job.PictureSize);
        file.Write([.. "GIF89a"u8, .. Word(picture.Width), .. Word(picture.Height), 0x70, 0, 0]);
        file.Write([Extension, 0xFF, 11, .. "NETSCAPE2.0"u8, 3, 1, 0, 0, 0]);

        using var single = new MemoryStream();
        int frame = 0, framesInRun = Math.Clamp(PixelsInRun / (picture.Width * picture.Height), 1, FramesInRun);
        foreach (Image<Rgb24>[] run in job.Times(job.Rate).Select(time => picture.Draw(job.Renderer.FrameAt(time))).Chunk(framesInRun))
        {
            var encoder = new GifEncoder { ColorTableMode = GifColorTableMode.Global, Quantizer = ColoursOf(run) };
            foreach (Image<Rgb24> image in run)
            {
                single.SetLength(0);
                using (image)
                    image.Save(single, encoder);
                file.Write([Extension, 0xF9, 4, 0, .. Word(DelayOf(frame++, job.Rate)), 0, 0]);
                Splice(single.GetBuffer().AsSpan(0, (int)single.Length), file);
            }
        }
        file.WriteByte(Trailer);
    }

    private static PaletteQuantizer ColoursOf(Image<Rgb24>[] run)
    {
        using var stack = new Image<Rgb24>(run[0].Width, run[0].Height * run.Length);
        foreach (var (i, image) in run.Index())
            stack.Mutate(canvas => canvas.DrawImage(image, new Point(0, i * image.Height), opacity: 1));
        using IQuantizer<Rgb24> chooser = new WuQuantizer(Undithered).CreatePixelSpecificQuantizer<Rgb24>(Configuration.Default);
        chooser.AddPaletteColors(new(stack.Frames.RootFrame.PixelBuffer));
        return new(Array.ConvertAll(chooser.Palette.ToArray(), colour => new Color(colour)), Undithered);
    }

    // In hundredths of a second, rounded so that the errors do not add up.
    private static int DelayOf(int frame, FrameRate rate) =>
        Math.Max((int)(Math.Round(100.0 * (frame + 1) / rate.PerSecond) - Math.Round(100.0 * frame / rate.PerSecond)), ShortestDelay);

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
