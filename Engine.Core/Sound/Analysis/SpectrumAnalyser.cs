using System.Numerics;
using Cascade.Core.Sound.Decoding;
using Cascade.Core.Sound.Signals;
using FftFlat;

namespace Cascade.Core.Sound.Analysis;

/// <summary>
/// Measures a stream of sound a block at a time, by a short-time Fourier transform of the last 43 ms under a Hann window.
/// A sine at full scale has amplitude 1.
/// </summary>
internal sealed class SpectrumAnalyser
{
    public const int OnsetBands = 40;

    private const int WindowSamples = 2048;
    private const double BinHertz = (double)Pcm.Rate / WindowSamples;

    // By Parseval's theorem, for one side of the spectrum and a window whose mean square is 3/8.
    private const double PowerScale = 32.0 / 3 / WindowSamples / WindowSamples;

    private static readonly float[] Window =
        [.. Enumerable.Range(0, WindowSamples).Select(i => (float)(0.5 - (0.5 * Math.Cos(Math.Tau * i / WindowSamples))))];

    private static readonly int[] BassMidsTrebleEdges = [1, BinOf(250), BinOf(4000), BinOf(20_000)];
    private static readonly int[] SpectrumEdges = Edges(SoundRow.Bands, lowest: 47, highest: 16_000, knee: 60);
    private static readonly int[] OnsetEdges = Edges(OnsetBands, lowest: 30, highest: 10_000, knee: 200);

    private readonly RealFourierTransform transform = new(WindowSamples);
    private readonly float[] recent = new float[WindowSamples];
    private readonly double[] work = new double[WindowSamples + 2];
    private readonly float[] amplitudes = new float[SoundRow.Amplitudes], onsetBands = new float[OnsetBands];
    private float previousPower;

    /// <summary>In the order of a <see cref="SoundRow"/>.</summary>
    public ReadOnlySpan<float> Amplitudes => amplitudes;

    /// <summary>Finer bands, for an <see cref="OnsetDetector"/>.</summary>
    public ReadOnlySpan<float> OnsetAmplitudes => onsetBands;

    /// <summary>In Hz.</summary>
    public static double MiddleOfBand(int band) => (SpectrumEdges[band] + SpectrumEdges[band + 1] - 1) / 2.0 * BinHertz;

    /// <summary>Takes the next <see cref="Pcm.BlockValues"/> values.</summary>
    public void Add(ReadOnlySpan<float> block)
    {
        recent.AsSpan(Pcm.BlockSamples).CopyTo(recent);
        Span<float> newest = recent.AsSpan(^Pcm.BlockSamples);
        for (int i = 0; i < newest.Length; i++)
            newest[i] = (block[2 * i] + block[(2 * i) + 1]) / 2;

        // Cheap microphones add a constant, which is no sound.
        float offset = 0;
        for (int i = 0; i < WindowSamples; i++)
            offset += recent[i] * Window[i];
        offset /= WindowSamples / 2;

        // Loudness is of the last 20 ms only, so it answers sooner. After a thump the offset is no constant, and must add nothing.
        float power = Math.Min(MeanSquare(block, offset), MeanSquare(block, 0));
        amplitudes[SoundRow.Loudness] = MathF.Sqrt(power + previousPower);
        previousPower = power;

        for (int i = 0; i < WindowSamples; i++)
            work[i] = (recent[i] - offset) * Window[i];
        Span<Complex> bins = transform.Forward(work);
        SumBands(bins, BassMidsTrebleEdges, amplitudes.AsSpan(SoundRow.Bass));
        SumBands(bins, SpectrumEdges, amplitudes.AsSpan(SoundRow.FirstBand));
        SumBands(bins, OnsetEdges, onsetBands);
    }

    private static float MeanSquare(ReadOnlySpan<float> values, float offset)
    {
        float sum = 0;
        foreach (float value in values)
            sum += (value - offset) * (value - offset);
        return sum / values.Length;
    }

    private static void SumBands(ReadOnlySpan<Complex> bins, int[] edges, Span<float> bands)
    {
        for (int band = 0; band + 1 < edges.Length; band++)
        {
            double power = 0;
            foreach (Complex bin in bins[edges[band]..edges[band + 1]])
                power += (bin.Real * bin.Real) + (bin.Imaginary * bin.Imaginary);
            bands[band] = (float)Math.Sqrt(power * PowerScale);
        }
    }

    // As on the mel scale: even in frequency below the knee, and even in pitch above it. Every band has a bin of its own.
    private static int[] Edges(int bands, double lowest, double highest, double knee)
    {
        int[] edges = new int[bands + 1];
        for (int i = 0; i <= bands; i++)
        {
            int bin = BinOf(((lowest + knee) * Math.Pow((highest + knee) / (lowest + knee), (double)i / bands)) - knee);
            edges[i] = i == 0 ? bin : Math.Max(bin, edges[i - 1] + 1);
        }
        return edges;
    }

    private static int BinOf(double hertz) => (int)Math.Round(hertz / BinHertz);
}
