namespace Cascade.Core.Timeline;

/// <summary>
/// A position on a <see cref="DistanceCurve"/>. When the curve changes, it goes on from where it was, and keeps that offset until
/// its scene starts again, which it knows by time going back. While the curve stays the same it is a pure function of time.
/// </summary>
internal sealed class ContinuousPosition : IKeptPosition
{
    private Playhead? current;

    // A cue that fades into itself draws the scene's last run and its new one alternately.
    private Playhead? outgoing;
    private bool outgoingMovedLast;

    public bool HasOffset => current is { Offset: not 0 };

    public double MoveTo(TimeSpan sceneTime, DistanceCurve curve)
    {
        if (outgoing is { } fading && !outgoingMovedLast && IsNearer(fading, sceneTime))
        {
            outgoing = fading.MovedTo(sceneTime, curve);
            outgoingMovedLast = true;
            return outgoing.Value.Position;
        }
        bool restarts = sceneTime < current?.Time;
        outgoing = restarts ? current : outgoingMovedLast ? outgoing : null;
        outgoingMovedLast = false;
        current = current is { } last && !restarts ? last.MovedTo(sceneTime, curve) : new(sceneTime, curve, Offset: 0);
        return current.Value.Position;
    }

    public void ContinueFrom(IKeptPosition previous)
    {
        var old = (ContinuousPosition)previous;
        current = old.current;
        outgoing = old.outgoing;
        outgoingMovedLast = old.outgoingMovedLast;
    }

    private bool IsNearer(Playhead fading, TimeSpan time) => time >= fading.Time && fading.Time > current?.Time;

    private readonly record struct Playhead(TimeSpan Time, DistanceCurve Curve, double Offset)
    {
        public double Position => Curve.At(Time) + Offset;

        public Playhead MovedTo(TimeSpan time, DistanceCurve curve) =>
            new(time, curve, curve == Curve ? Offset : Position - curve.At(Time));
    }
}
