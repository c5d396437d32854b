namespace Cascade.Core.Timeline;

/// <summary>
/// How far something has moved since its layer started: the integral of its speed, so that a change of speed makes nothing jump.
/// The distance is reduced in <c>double</c> before it becomes <c>float</c>, and is as fine on day 400 as on day 1.
/// </summary>
internal sealed class IntegratedRate(Signal<double> speed, TimeSpan start) : ISignalTarget<double>
{
    private static readonly Interpolation<double> Mix = (from, to, amount) => double.Lerp(from, to, amount);

    private KeyframeIntegral? keyframes = IntegralOf(speed);

    /// <summary>Equal to the layer's own time at speed 1. It falls, also below 0, at a negative speed.</summary>
    public double Seconds { get; private set; }

    public ContinuousPosition Position { get; } = new();

    /// <summary>By the speed of the present frame.</summary>
    public DistanceCurve Curve { get; private set; }

    public bool IsKeyframed => keyframes is not null;

    /// <summary>The speed, if it is one plain number.</summary>
    public double? Constant => speed is Keyframes<double> { Values: [var only] } ? only : null;

    public bool IsReplaceable => true;

    /// <summary>A sawtooth from 0 to 1 that repeats every <paramref name="period"/> seconds.</summary>
    public float Phase(double period) => Cycle(period).Phase;

    /// <summary>Which repeat this is, as a key for a hash, and how far through it.</summary>
    public (int Number, float Phase) Cycle(double period, double offset = 0)
    {
        double cycles = (Seconds / period) + offset, whole = Math.Floor(cycles);
        return (unchecked((int)(long)whole), (float)(cycles - whole));
    }

    public void Replace(Signal<double> replacement)
    {
        speed = replacement;
        keyframes = IntegralOf(replacement);
    }

    public bool MoveTo(in FrameContext frame)
    {
        double before = Seconds;
        Curve = new(start, keyframes is null ? speed.At(frame, Mix) : 1, keyframes);
        Seconds = Position.MoveTo(frame.Time, Curve);
        return Seconds != before;
    }

    private static KeyframeIntegral? IntegralOf(Signal<double> speed) =>
        speed is Keyframes<double> { Values.Length: > 1 } keys ? new(keys) : null;
}
