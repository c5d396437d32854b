using System.Runtime.InteropServices;
using Cascade.Core.Playback.Sound;
using Cascade.Core.Reading;
using Cascade.Core.Sound.Decoding;
using Cascade.Core.Sound.Mixing;
using Cascade.Core.Sound.Songs;
using Cascade.Host.Previews;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Cascade.Host.Recordings;

/// <summary>A video of the rig with its music, as H.264 and AAC, which phones and browsers play. ffmpeg encodes it.</summary>
internal static class Mp4Recording
{
    private const string Purpose = "writing an .mp4";

    public static void Write(RecordingJob job, Stream file)
    {
        // ffmpeg has one standard input, which takes the pictures; and it must seek in what it writes.
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("cascade-");
        try
        {
            string sound = Path.Join(scratch.FullName, "sound.raw"), pictures = Path.Join(scratch.FullName, "pictures.mp4");
            string whole = Path.Join(scratch.FullName, "whole.mp4");
            string[] soundInput = Record(job, pictures, sound)
                ? ["-f", "f32le", "-ar", $"{Pcm.Rate}", "-ac", $"{Pcm.Channels}", "-i", sound, "-b:a", "192k"]
                : [];
            using (var ffmpeg = Ffmpeg.Start(Purpose, ["-i", pictures, .. soundInput, "-c:v", "copy", "-movflags", "+faststart", whole]))
                Finish(ffmpeg, job);
            using FileStream encoded = File.OpenRead(whole);
            encoded.CopyTo(file);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    // Tells whether there was music.
    private static bool Record(RecordingJob job, string picturesPath, string soundPath)
    {
        var picture = new GlowPicture(job.Show.Rig, job.PictureSize);
        using Ffmpeg ffmpeg = StartEncoder(picture, job, picturesPath);
        using var soundtrack = new Soundtrack();
        using FileStream sound = File.Create(soundPath);
        byte[] pixels = new byte[picture.Width * picture.Height * 3];
        long sample = Pcm.SamplesIn(job.From);
        float volume = (float)SoundSettings.Of(job.Show).Volume;
        bool hasMusic = false;
        foreach (TimeSpan time in job.Times(job.Rate))
        {
            using (Image<Rgb24> image = picture.Draw(job.Renderer.FrameAt(time)))
                image.CopyPixelDataTo(pixels);
            if (!ffmpeg.TryWrite(pixels))
                break;
            var (programme, origin) = job.Renderer.Heard ?? default;
            Func<TimeSpan, MusicNow>? musicAt = programme is null ? null : programme.MusicAt;
            hasMusic |= programme is not null;
            for (; sample < Pcm.SamplesIn(time + job.Rate.TimeOf(1)); sample += Pcm.BlockSamples)
                sound.Write(MemoryMarshal.AsBytes(soundtrack.Next(musicAt, sample - Pcm.SamplesIn(origin), volume)));
        }
        Finish(ffmpeg, job);
        return hasMusic;
    }

    private static Ffmpeg StartEncoder(GlowPicture picture, RecordingJob job, string path) => Ffmpeg.Start(Purpose,
    [
        "-f", "rawvideo", "-pixel_format", "rgb24", "-video_size", $"{picture.Width}x{picture.Height}",
        "-framerate", Quantities.Format(job.Rate.PerSecond), "-i", "-",
        // 4:2:0 needs even sides. Players guess the colour matrix from the size unless it is stated.
        "-vf", "pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709", "-colorspace", "bt709", "-pix_fmt", "yuv420p", path,
    ]);

    private static void Finish(Ffmpeg ffmpeg, RecordingJob job)
    {
        string? failure = ffmpeg.WaitForFailure();
        // Ctrl-C reaches ffmpeg too.
        job.ThrowIfStopped();
        if (failure is not null)
            throw new BadInputException($"ffmpeg could not write the video: {failure}");
    }
}
