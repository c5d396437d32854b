namespace Cascade.Core.Timeline;

/// <summary>
/// The distance covered since <c>Start</c> at a speed that has always been as it is now: <c>Factor</c>, times any keyframes.
/// </summary>
internal readonly record struct DistanceCurve(TimeSpan Start, double Factor, KeyframeIntegral? Keyframes = null)
{
    public double At(TimeSpan sceneTime) => Keyframes is null
        ? Factor * (sceneTime - Start).Ticks / TimeSpan.TicksPerSecond
        : Factor * (Keyframes.DistanceAt(sceneTime) - Keyframes.DistanceAt(Start));

    /// <summary>For the product of two speeds, of which at most one is keyframed.</summary>
    public DistanceCurve Times(DistanceCurve other) => new(Start, Factor * other.Factor, Keyframes ?? other.Keyframes);
}
