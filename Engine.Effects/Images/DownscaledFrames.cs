namespace Cascade.Effects.Images;

/// <summary>The frames of an image file, with no more detail than a target can show.</summary>
internal sealed class DownscaledFrames
{
    private readonly Bitmap[] frames;
    private readonly double[] starts;

    public DownscaledFrames(TimedBitmap[] timed)
    {
        frames = new Bitmap[timed.Length];
        starts = new double[timed.Length];
        foreach (var (i, frame) in timed.Index())
        {
            frames[i] = frame.Bitmap;
            starts[i] = Length.TotalSeconds;
            Length += frame.Delay;
        }
    }

    public bool IsStill => frames.Length == 1;

    public TimeSpan Length { get; }

    /// <summary>It loops, before 0 too.</summary>
    public Bitmap At(double seconds)
    {
        if (IsStill)
            return frames[0];
        int found = starts.AsSpan().BinarySearch(SteppedMotion.Wrap(seconds, Length.TotalSeconds));
        return frames[found >= 0 ? found : ~found - 1];
    }
}
