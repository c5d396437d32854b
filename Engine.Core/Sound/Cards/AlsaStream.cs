using System.Diagnostics;
using Cascade.Core.Sound.Decoding;

namespace Cascade.Core.Sound.Cards;

/// <summary>An open ALSA PCM, in one direction. It never blocks, and waits with a timeout, so that a stuck card is found.</summary>
internal sealed class AlsaStream(nint pcm) : IPlaybackCard, ICaptureCard
{
    private const int WaitMilliseconds = 100;
    private const float FullScale = 32_768;

    private readonly short[] buffer = new short[Pcm.BlockValues];

    public long? Unheard => Alsa.State(pcm) == Alsa.Running && Alsa.Delay(pcm, out nint samples) == 0 && samples >= 0 ? samples : null;

    public void Write(ReadOnlySpan<float> values)
    {
        Span<short> left = buffer.AsSpan(0, values.Length);
        for (int i = 0; i < values.Length; i++)
            left[i] = (short)Math.Clamp(MathF.Round(values[i] * FullScale), short.MinValue, short.MaxValue);
        long since = Stopwatch.GetTimestamp();
        while (!left.IsEmpty)
            left = left[ValuesMoved(Alsa.Write(pcm, left, left.Length / Pcm.Channels), since)..];
    }

    public void Read(Span<float> values)
    {
        Span<short> left = buffer.AsSpan(0, values.Length);
        long since = Stopwatch.GetTimestamp();
        while (!left.IsEmpty)
        {
            if (Alsa.State(pcm) == Alsa.Prepared)
                _ = Alsa.Start(pcm);
            left = left[ValuesMoved(Alsa.Read(pcm, left, left.Length / Pcm.Channels), since)..];
        }
        for (int i = 0; i < values.Length; i++)
            values[i] = buffer[i] / FullScale;
    }

    public void Dispose() => _ = Alsa.Close(pcm);

    // Where nothing moved, it readies the stream for another try.
    private int ValuesMoved(nint result, long since)
    {
        if (result > 0)
            return (int)result * Pcm.Channels;
        if (result is 0 or Alsa.TryAgain or Alsa.Interrupted)
            _ = Alsa.Wait(pcm, WaitMilliseconds);
        else if (result is not (Alsa.BrokenPipe or Alsa.Suspended) || Alsa.Prepare(pcm) < 0)
            throw new SoundCardException($"it has gone ({Alsa.Describe((int)result)}); plug it in again");
        return Stopwatch.GetElapsedTime(since) < SoundCardException.StuckAfter ? 0 : throw SoundCardException.Stuck();
    }
}
