namespace Cascade.Core.Timeline;

/// <summary>
/// How far something has moved since its layer started: its speed, integrated in closed form, so that a change of speed makes
/// nothing jump. The distance is reduced in <c>double</c> before it becomes <c>float</c>, and is as fine on day 400 as on day 1.
/// </summary>
internal sealed class IntegratedRate : IAnimated
{
    private readonly Keyframes<double> speed;
    private readonly double[] distanceAtKey;
    private readonly double distanceAtStart;

    public IntegratedRate(Keyframes<double> speed, TimeSpan start)
    {
        this.speed = speed;
        distanceAtKey = new double[speed.Ticks.Length];
        distanceAtKey[0] = speed.Values[0] * speed.Ticks[0] / TimeSpan.TicksPerSecond;
        for (int key = 1; key < distanceAtKey.Length; key++)
            distanceAtKey[key] = distanceAtKey[key - 1] + DistanceAfter(key - 1, 1);
        distanceAtStart = DistanceAt(start);
    }

    /// <summary>Equal to the layer's own time at speed 1. It falls, also below 0, at a negative speed.</summary>
    public double Seconds { get; private set; }

    /// <summary>The speed until its first key, and for good if it <see cref="IsSteady"/>.</summary>
    public double FirstSpeed => speed.Values[0];

    public bool IsSteady => speed.Values.Length == 1;

    /// <summary>A sawtooth from 0 to 1 that repeats every <paramref name="period"/> seconds.</summary>
    public float Phase(double period) => Cycle(period).Phase;

    /// <summary>Which repeat this is, as a key for a hash, and how far through it.</summary>
    public (int Number, float Phase) Cycle(double period, double offset = 0)
    {
        double cycles = (Seconds / period) + offset, whole = Math.Floor(cycles);
        return (unchecked((int)(long)whole), (float)(cycles - whole));
    }

    public void MoveTo(TimeSpan time) => Seconds = DistanceAt(time) - distanceAtStart;

    private double DistanceAt(TimeSpan time)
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
