using Cascade.Core.Reading;
using SoundFlow.Backends.MiniAudio;
using SoundFlow.Enums;
using SoundFlow.Interfaces;
using SoundFlow.Structs;

namespace Cascade.Core.Sound.Decoding;

/// <summary>Decodes MP3, FLAC and WAV with miniaudio, which comes with SoundFlow.</summary>
internal sealed class MiniAudioDecoder : IMusicDecoder
{
    private readonly FileStream file;
    private readonly ISoundDecoder decoder;
    private readonly Mp3Padding padding;
    private long left;

    private MiniAudioDecoder(FileStream file, ISoundDecoder decoder, Mp3Padding padding)
    {
        this.file = file;
        this.decoder = decoder;
        this.padding = padding;
        left = long.MaxValue;
        if (padding != default)
            Seek(0);
    }

    public long? StatedSamples => padding.Length ?? (decoder.Length > 0 ? (decoder.Length / Pcm.Channels) - padding.Start : null);

    /// <summary>Takes over the file; or gives null and leaves it open, if miniaudio makes nothing of it.</summary>
    public static MiniAudioDecoder? TryOpen(FileStream file, MusicFormat format)
    {
        Mp3Padding padding = format == MusicFormat.Mp3 ? Mp3Padding.MissedByMiniAudio(file) : default;
        Stream music = format == MusicFormat.Mp3 ? new Mp3WithoutTrailingTags(file) : file;
        music.Position = 0;
        try
        {
            var wanted = new AudioFormat { Format = SampleFormat.F32, Channels = Pcm.Channels, SampleRate = Pcm.Rate };
            ISoundDecoder? decoder = new MiniAudioCodecFactory().CreateDecoder(music, format.Demuxer, wanted);
            return decoder is null ? null : new(file, decoder, padding);
        }
        catch (Exception error) when (error is MiniaudioException or DllNotFoundException or TypeInitializationException)
        {
            // Its library needs glibc 2.34.
            return null;
        }
    }

    public int Read(Span<float> values)
    {
        values = values[..((int)Math.Min(values.Length / Pcm.Channels, left) * Pcm.Channels)];
        int filled = 0;
        while (filled < values.Length && decoder.Decode(values[filled..]) is > 0 and int count)
            filled += count;
        left -= filled / Pcm.Channels;
        // A WAV of floats can hold anything.
        foreach (ref float value in values[..filled])
            value = float.IsNaN(value) ? 0 : Math.Clamp(value, -1, 1);
        return filled / Pcm.Channels;
    }

    public void Seek(long sample)
    {
        if (!decoder.Seek(checked((int)(sample + padding.Start) * Pcm.Channels)))
            throw new BadInputException($"{file.Name} cannot be read from {Quantities.Format(Pcm.TimeOf(sample))} on; copy it again");
        left = padding.Length is { } length ? Math.Max(length - sample, 0) : long.MaxValue;
    }

    public void Dispose()
    {
        decoder.Dispose();
        file.Dispose();
    }
}
