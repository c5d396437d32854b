namespace Cascade.Core.Sound.Analysis;

/// <summary>Tells how strongly a note or a drum begins in each row: the spectral flux, or rise of compressed amplitudes.</summary>
internal sealed class OnsetDetector(int bands)
{
    /// <summary>Seconds from an onset to the row in which it is strongest.</summary>
    public const double Latency = 0.012;

    /// <summary>A steady tone stays below this.</summary>
    public const float Weakest = 1;

    // Amplitudes count against the recent peak, so the volume of a recording does not matter. The peak falls by 1/e in 10 s.
    private const float PeakDecay = 0.999f, Floor = 0.005f;

    private float[] previous = new float[bands], beforePrevious = new float[bands];
    private float peak = AmplitudeScaler.Silence;

    public float Next(ReadOnlySpan<float> amplitudes, float loudness)
    {
        peak = Math.Max(Math.Max(peak * PeakDecay, loudness), AmplitudeScaler.Silence);
        float flux = 0;
        for (int band = 0; band < bands; band++)
        {
            if (amplitudes[band] > beforePrevious[band])
                flux += Compress(amplitudes[band] / peak) - Compress(beforePrevious[band] / peak);
        }
        (previous, beforePrevious) = (beforePrevious, previous);
        amplitudes.CopyTo(previous);
        return flux;
    }

    // The logarithm hears soft notes. The root adds weight to loud ones, or a hi-hat between the beats would count as much as a kick.
    private static float Compress(float amplitude) => MathF.Log(amplitude + Floor) + (3 * MathF.Sqrt(amplitude));
}
