using System.Runtime.InteropServices;
using Cascade.Core.Reading;
using Cascade.Core.Sound.Decoding;
using Cascade.Core.Sound.Signals;

namespace Cascade.Core.Sound.Analysis;

/// <summary>Decodes a song from end to end, and makes its <see cref="MusicAnalysis"/>.</summary>
internal sealed class MusicAnalyser
{
    // The share of a song's rows that stay below full scale. One bang then does not dwarf the rest.
    private const double Percentile = 0.98;

    // Rows are kept until the whole song's level is known. Halves are exact enough, and take 26 MB an hour.
    private readonly List<Half> amplitudes = [];
    private readonly List<float> onsets = [];
    private long samples;

    private int Rows => onsets.Count;

    /// <exception cref="BadInputException">The file is no music, is damaged or is too long.</exception>
    public static MusicAnalysis Analyse(string path)
    {
        using IMusicDecoder decoder = MusicFile.Open(path);
        return Analyse(decoder, path);
    }

    /// <summary><paramref name="path"/> is for messages.</summary>
    public static MusicAnalysis Analyse(IMusicDecoder decoder, string path)
    {
        var analyser = new MusicAnalyser();
        analyser.Measure(decoder, path);
        if (analyser.samples == 0)
            throw MusicFile.Damaged(path, "it has no sound");
        // A few lost frames of an MP3 are no reason to refuse it.
        if (analyser.samples < (decoder.StatedSamples * 0.98) - (Pcm.Rate / 10))
            throw MusicFile.Damaged(path, "it is cut short");
        bool[] audible = analyser.FindAudibleRows();
        return new(analyser.samples, analyser.ScaleRows(audible), analyser.FindBeats(audible));
    }

    private void Measure(IMusicDecoder decoder, string path)
    {
        var spectrum = new SpectrumAnalyser();
        var detector = new OnsetDetector(SpectrumAnalyser.OnsetBands);
        float[] block = new float[Pcm.BlockValues];
        while (decoder.Read(block) is > 0 and int count)
        {
            samples += count;
            if (samples > Limits.MusicHours * 3600L * Pcm.Rate)
                throw new BadInputException($"{path} is longer than {Limits.MusicHours} hours; divide it among several scenes");
            block.AsSpan(count * Pcm.Channels).Clear();
            spectrum.Add(block);
            float loudness = spectrum.Amplitudes[SoundRow.Loudness];
            bool isSound = loudness >= AmplitudeScaler.Silence;
            foreach (float amplitude in spectrum.Amplitudes)
                amplitudes.Add(isSound ? (Half)amplitude : Half.Zero);
            float onset = detector.Next(spectrum.OnsetAmplitudes, loudness);
            onsets.Add(isSound ? onset : 0);
        }
    }

    private float Amplitude(int row, int column) => (float)CollectionsMarshal.AsSpan(amplitudes)[(row * SoundRow.Amplitudes) + column];

    private IEnumerable<int> RowsWithSound() => Enumerable.Range(0, Rows).Where(row => Amplitude(row, SoundRow.Loudness) > 0);

    // Short pauses count as audible, and so does the last half second of the file.
    private bool[] FindAudibleRows()
    {
        bool[] audible = new bool[Rows];
        int? last = null;
        foreach (int row in RowsWithSound())
        {
            audible.AsSpan((row - last <= AmplitudeScaler.SilenceRows ? last!.Value : row)..(row + 1)).Fill(true);
            last = row;
        }
        if (Rows - last <= SoundRow.PerSecond / 2)
            audible.AsSpan(last!.Value).Fill(true);
        return audible;
    }

    private byte[] ScaleRows(bool[] audible)
    {
        int[] withSound = [.. RowsWithSound()];
        float[] fullScale = [.. Enumerable.Range(0, SoundRow.Amplitudes).Select(column => withSound.Select(row => Amplitude(row, column))
            .Order().ElementAtOrDefault((int)(withSound.Length * Percentile)))];
        var scaler = new AmplitudeScaler();
        byte[] rows = new byte[Rows * SoundRow.Length];
        Span<float> measured = stackalloc float[SoundRow.Amplitudes];
        for (int row = 0; row < Rows; row++)
        {
            for (int column = 0; column < measured.Length; column++)
                measured[column] = Amplitude(row, column);
            scaler.Next(measured, fullScale, audible[row], rows.AsSpan(row * SoundRow.Length));
        }
        return rows;
    }

    private double[] FindBeats(bool[] audible) =>
    [
        .. BeatTracker.Find(CollectionsMarshal.AsSpan(onsets))
            .Where(row => audible[row] || audible[Math.Min(row + 2, Rows - 1)])
            .Select(row => Math.Round(Math.Max(((double)row / SoundRow.PerSecond) - OnsetDetector.Latency, 0), 3)),
    ];
}
