using System.Diagnostics;
using System.Runtime.InteropServices;
using Cascade.Core.Reading;
using Cascade.Core.Sound.Analysis;
using Cascade.Core.Sound.Decoding;

namespace Cascade.Tests.Core.Sound;

public sealed class MusicFileTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a.mp3", 48_000, "ffmpeg")]
    [InlineData("a.mp3", 44_100, "ffmpeg")]
    [InlineData("a.mp3", 44_100, "lame")]
    [InlineData("a.mp3", 44_100, "lame -V4 --tt title")]
    [InlineData("a.mp3", 44_100, "lame -t")]
    [InlineData("a.mp3", 44_100, "lame -p")]
    [InlineData("a.mp3", 22_050, "lame -p -m m -b 64 --add-id3v2 --tt title")]
    [InlineData("a.flac", 96_000, "ffmpeg")]
    [InlineData("a.ogg", 44_100, "ffmpeg")]
    [InlineData("a.opus", 48_000, "ffmpeg")]
    [InlineData("a.m4a", 44_100, "ffmpeg")]
    public void Time_zero_and_the_length_are_those_of_ffmpeg_also_after_a_seek(string name, int rate, string encoder)
    {
        string path = Encode(name, Wav.Of(2, Wav.Clicks(1), rate), encoder);
        Assert.Equal(0, Tools.Run("ffmpeg", "-v", "error", "-i", path, "-ar", "48000", "-ac", "2", "-f", "f32le", folder["peer"]).Status);
        float[] expected = [.. MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(folder["peer"]))];

        using IMusicDecoder decoder = MusicFile.Open(path);
        float[] whole = ReadToEnd(decoder);
        decoder.Seek(60_000);
        float[] rest = ReadToEnd(decoder);

        // A tenth of a millisecond, for the two resamplers.
        Assert.InRange(FirstClick(whole) - FirstClick(expected), -5, 5);
        Assert.InRange((whole.Length - expected.Length) / 2, -5, 5);
        Assert.InRange(FirstClick(rest) - FirstClick(expected[120_000..]), -5, 5);
    }

    [Theory]
    [InlineData(8000, 1)]
    [InlineData(44_100, 6)]
    [InlineData(192_000, 2)]
    public void Any_rate_and_channel_count_becomes_stereo_at_48_kHz(int rate, int channels)
    {
        using IMusicDecoder decoder = MusicFile.Open(folder.Write("a.wav", Wav.Of(1, Wav.Tone(100, 0.2), rate, channels)));
        float[] values = ReadToEnd(decoder);

        Assert.InRange(values.Length / 2, 47_990, 48_010);
        Assert.All([0, 1], side => Assert.InRange(Enumerable.Range(1, (values.Length / 2) - 1)
            .Count(i => values[(2 * i) + side - 2] < 0.1 && values[(2 * i) + side] >= 0.1), 100, 100));
    }

    [Fact]
    public void A_WAV_that_was_written_to_a_pipe_states_no_length_and_plays()
    {
        byte[] wav = Wav.Of(1, Wav.Tone(440));
        wav.AsSpan(4, 4).Fill(0xFF);
        wav.AsSpan(40, 4).Fill(0xFF);

        Assert.Equal(48_000, MusicAnalyser.Analyse(folder.Write("a.wav", wav)).Samples);
    }

    [Fact]
    public void The_content_tells_the_format_and_not_the_name()
    {
        string flac = Encode("a.flac", Wav.Of(1, Wav.Tone(440)), "ffmpeg");

        Assert.Equal(48_000, MusicAnalyser.Analyse(folder.Write("a.mp3", File.ReadAllBytes(flac))).Samples);
    }

    [Theory]
    [InlineData("")]
    [InlineData("#EXTM3U\n#EXTINF:10,\nother.wav\n")]
    [InlineData("ffconcat version 1.0\nfile other.wav\n")]
    public void Text_and_playlists_are_not_music(string text) =>
        Assert.Contains("a.mp3 is not music",
            Assert.Throws<BadInputException>(() => MusicFile.Verify(folder.Write("a.mp3", text))).Message);

    [Theory]
    [InlineData("a.mp3")]
    [InlineData("a.flac")]
    [InlineData("a.wav")]
    public void A_file_that_is_cut_short_is_damaged(string name)
    {
        byte[] whole = File.ReadAllBytes(Encode(name, Wav.Of(2, Wav.Noise(0.5)), "ffmpeg"));
        string path = folder.Write(name, whole[..(whole.Length / 2)]);

        Assert.Contains("is cut short", Assert.Throws<BadInputException>(() => MusicAnalyser.Analyse(path)).Message);
    }

    [Fact]
    public void Without_ffmpeg_an_MP3_plays_and_an_Ogg_says_what_it_needs()
    {
        Cli Analyse(string name) => Tools.Run(new ProcessStartInfo(Tools.Find("dotnet"),
            [Cli.Program, "analyse", Encode(name, Wav.Of(1, Wav.Tone(440)), "ffmpeg")])
        { Environment = { ["PATH"] = folder.Root } });

        Assert.StartsWith("1s,", Analyse("a.mp3").Out);
        Assert.Contains("a.ogg is an Ogg or Opus file that needs ffmpeg, which is not installed", Analyse("a.ogg").Error);
    }

    [Fact]
    public void Mutated_headers_are_told_apart_without_an_exception()
    {
        byte[] wav = Wav.Of(0.1, Wav.Tone(440), 44_100);
        Fuzz.Bytes([wav[..600], File.ReadAllBytes(Encode("a.mp3", wav, "lame -p --add-id3v2 --tt title"))[..900]], bytes =>
        {
            using var file = new MemoryStream(bytes);
            if (MusicFormat.Of(file) == MusicFormat.Mp3)
                Assert.InRange(Mp3Padding.MissedByMiniAudio(file).Start, 0, Pcm.Rate);
            using var music = new Mp3WithoutTrailingTags(file);
            Assert.InRange(music.Length, 0, bytes.Length);
        });
    }

    private static int FirstClick(float[] values)
    {
        float half = values.Max() / 2;
        return Array.FindIndex(values, value => value > half) / 2;
    }

    private static float[] ReadToEnd(IMusicDecoder decoder)
    {
        float[] values = new float[3 * Pcm.Rate * Pcm.Channels];
        return values[..(decoder.Read(values) * Pcm.Channels)];
    }

    private string Encode(string name, byte[] wav, string encoder)
    {
        string source = folder.Write("source.wav", wav);
        Cli run = encoder.Split(' ') is ["lame", .. var options]
            ? Tools.Run("lame", [.. options, "--quiet", source, folder[name]])
            : Tools.Run("ffmpeg", "-v", "error", "-i", source, folder[name]);
        Assert.Equal((0, ""), (run.Status, run.Error));
        return folder[name];
    }
}
