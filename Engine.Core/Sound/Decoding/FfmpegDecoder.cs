using System.Runtime.InteropServices;
using Cascade.Core.Reading;

namespace Cascade.Core.Sound.Decoding;

/// <summary>Decodes through an <see cref="Ffmpeg"/> process, which starts at the first read and again after each seek.</summary>
internal sealed class FfmpegDecoder(string path, MusicFormat format) : IMusicDecoder
{
    private const int SampleBytes = sizeof(float) * Pcm.Channels;

    private Ffmpeg? ffmpeg;
    private long first;

    public long? StatedSamples => null;

    public int Read(Span<float> values)
    {
        // With the demuxer named, no file can pass as a playlist that leads to other files or to the network.
        ffmpeg ??= Ffmpeg.Start($"{path} is {format.Name} file that",
        [
            .. first > 0 ? ["-ss", Quantities.Format(Pcm.TimeOf(first).TotalSeconds)] : (string[])[],
            "-f", format.Demuxer, "-i", $"file:{path}", "-map", "0:a:0", "-ac", $"{Pcm.Channels}", "-ar", $"{Pcm.Rate}", "-f", "f32le", "-",
        ]);
        Span<byte> bytes = MemoryMarshal.AsBytes(values);
        int read = ffmpeg.Output.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        if (read < bytes.Length && ffmpeg.WaitForFailure() is { } failure)
        {
            throw MusicFile.Damaged(
                path, failure.Contains("matches no streams") ? "it has no sound" : $"ffmpeg says {Spelling.Quote(failure)}");
        }
        return read / SampleBytes;
    }

    public void Seek(long sample)
    {
        Dispose();
        first = sample;
    }

    public void Dispose()
    {
        ffmpeg?.Dispose();
        ffmpeg = null;
    }
}
