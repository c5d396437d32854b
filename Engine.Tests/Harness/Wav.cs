using System.Runtime.CompilerServices;

namespace Cascade.Tests.Harness;

/// <summary>Sounds as functions of seconds, and 16-bit WAV files of them.</summary>
internal static class Wav
{
    public static Func<double, double> Tone(double hertz, double level = 0.5) => time => level * Math.Sin(Math.Tau * hertz * time);

    /// <summary>4 ms of 1 kHz at <paramref name="first"/>, and at every period after it.</summary>
    public static Func<double, double> Clicks(double period, double first = 0.5, double level = 0.7) => time =>
        time >= first && (time - first + 1e-9) % period is < 0.004 and var within ? level * Math.Cos(Math.Tau * 1000 * within) : 0;

    public static Func<double, double> Noise(double level, int seed = 1)
    {
        var random = new Random(seed);
        return _ => level * ((2 * random.NextDouble()) - 1);
    }

    /// <summary>Every channel is the same.</summary>
    public static byte[] Of(double seconds, Func<double, double> sound, int rate = 48_000, int channels = 2)
    {
        int samples = (int)Math.Round(seconds * rate), bytes = samples * channels * 2;
        using var file = new MemoryStream();
        using var writer = new BinaryWriter(file);
        writer.Write([.. "RIFF"u8, .. BitConverter.GetBytes(36 + bytes), .. "WAVEfmt "u8, 16, 0, 0, 0, 1, 0, (byte)channels, 0]);
        writer.Write(rate);
        writer.Write(rate * channels * 2);
        writer.Write([(byte)(channels * 2), 0, 16, 0, .. "data"u8, .. BitConverter.GetBytes(bytes)]);
        for (int sample = 0; sample < samples; sample++)
        {
            short value = (short)Math.Round(Math.Clamp(sound((double)sample / rate) * 32_768, -32_768, 32_767));
            for (int channel = 0; channel < channels; channel++)
                writer.Write(value);
        }
        return file.ToArray();
    }

    /// <summary>The tests leave nothing in the user's own cache.</summary>
    [ModuleInitializer]
    internal static void UseOwnCache() =>
        Environment.SetEnvironmentVariable("CACHE_DIRECTORY", Path.Join(AppContext.BaseDirectory, "cache"));
}
