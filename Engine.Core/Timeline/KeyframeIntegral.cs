namespace Cascade.Core.Timeline;

/// <summary>The area under a keyframed speed, in closed form.</summary>
internal sealed class KeyframeIntegral
{
    private readonly Keyframes<double> speed;
    private readonly double[] distanceAtKey;

    public KeyframeIntegral(Keyframes<double> speed)
    {
        this.speed = speed;
        distanceAtKey = new double[speed.Ticks.Length];
        distanceAtKey[0] = speed.Values[0] * speed.Ticks[0] / TimeSpan.TicksPerSecond;
        for (int key = 1; key < distanceAtKey.Length; key++)
            distanceAtKey[key] = distanceAtKey[key - 1] + DistanceAfter(key - 1, 1);
    }

    /// <summary>From scene time 0 on.</summary>
    public double DistanceAt(TimeSpan time)
    {
        var (loops, ticks) = speed.Wrap(time);
        var (key, fraction) = speed.Locate(ticks);
        double sinceKey =
            fraction > 0 ? DistanceAfter(key, fraction) : speed.Values[key] * (ticks - speed.Ticks[key]) / TimeSpan.TicksPerSecond;
        return (loops * distanceAtKey[^1]) + distanceAtKey[key] + sinceKey;
    }

    private double DistanceAfter(int key, double fraction)
    {
        double from = speed.Values[key], to = speed.Values[key + 1];
        double seconds = (double)(speed.Ticks[key + 1] - speed.Ticks[key]) / TimeSpan.TicksPerSecond;
        return seconds * ((from * fraction) + ((to - from) * speed.Ease.Area(fraction)));
    }
}
