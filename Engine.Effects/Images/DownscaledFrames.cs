using System.Runtime.CompilerServices;
using Cascade.Core.Reading;

namespace Cascade.Effects.Images;

/// <summary>The frames of an image file, with no more detail than a target can show.</summary>
internal sealed class DownscaledFrames
{
    // Layers of one reading of a show share what they can; the next reading sees the file afresh.
    private static readonly ConditionalWeakTable<Diagnostics, Dictionary<(string, AxisDownscale, AxisDownscale), DownscaledFrames>> Shared = [];

    private readonly Bitmap[] frames;
    private readonly double[] starts;

    private DownscaledFrames(TimedBitmap[] cels)
    {
        (frames, starts) = (new Bitmap[cels.Length], new double[cels.Length]);
        foreach (var (i, cel) in cels.Index())
        {
            (frames[i], starts[i]) = (cel.Bitmap, Length.TotalSeconds);
            Length += cel.Delay;
        }
    }

    public bool IsStill => frames.Length == 1;

    public TimeSpan Length { get; }

    public static DownscaledFrames Of(ImageFile file, AxisDownscale across, AxisDownscale down, Diagnostics reading)
    {
        var reels = Shared.GetOrCreateValue(reading);
        return reels.TryGetValue((file.Path, across, down), out DownscaledFrames? known)
            ? known
            : reels[(file.Path, across, down)] = new(file.Decode(across, down));
    }

    /// <summary>It loops, before 0 too.</summary>
    public Bitmap At(double seconds)
    {
        if (IsStill)
            return frames[0];
        int found = starts.AsSpan().BinarySearch(StepLoop.Wrap(seconds, Length.TotalSeconds));
        return frames[found >= 0 ? found : ~found - 1];
    }
}
