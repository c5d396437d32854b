using Cascade.Core.Reading;

namespace Cascade.Core.Sound.Decoding;

/// <summary>Opens music files. Each method throws <see cref="BadInputException"/> at a file that cannot be played.</summary>
internal static class MusicFile
{
    /// <summary>How the names of music files end. Only a file's content decides how it is decoded.</summary>
    public static IReadOnlyList<string> Extensions { get; } =
        [".mp3", ".flac", ".wav", ".ogg", ".oga", ".opus", ".m4a", ".mp4", ".aac", ".aif", ".aiff", ".mov", ".webm", ".mkv"];

    public static IMusicDecoder Open(string path)
    {
        FileStream file = InputFile.Open(path);
        MiniAudioDecoder? builtIn = null;
        try
        {
            MusicFormat format = MusicFormat.Of(file) ?? throw new BadInputException(
                $"{path} is not music; name an MP3, FLAC or WAV file, or with ffmpeg installed an Ogg, Opus, M4A or MP4 file");
            builtIn = format.NeedsFfmpeg ? null : MiniAudioDecoder.TryOpen(file, format);
            return builtIn ?? (IMusicDecoder)new FfmpegDecoder(path, format);
        }
        catch (IOException error)
        {
            throw new BadInputException($"{path} cannot be read: {error.Message}");
        }
        finally
        {
            if (builtIn is null)
                file.Dispose();
        }
    }

    /// <summary>Decodes the beginning, which is quick.</summary>
    public static void Verify(string path)
    {
        using IMusicDecoder decoder = Open(path);
        if (decoder.Read(stackalloc float[Pcm.BlockValues]) == 0)
            throw Damaged(path, "it has no sound");
    }

    public static BadInputException Damaged(string path, string how) => new($"{path} is damaged: {how}; copy or export it again");
}
