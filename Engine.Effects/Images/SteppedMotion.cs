namespace Cascade.Effects.Images;

/// <summary>Time for things that move in whole steps and come round again.</summary>
internal static class SteppedMotion
{
    // A frame's time is rounded to a tick, so a step that is due with the frame may lie just after it.
    private const double Early = 1e-6;

    /// <summary>The seconds since the latest repeat began.</summary>
    public static double Wrap(double seconds, double period) => (seconds + Early) % period is var rest && rest < 0 ? rest + period : rest;

    /// <summary>Which of some steps, each <c>1 / rate</c> seconds long, is due.</summary>
    public static int Step(double seconds, double rate, int steps) => Math.Min((int)(Wrap(seconds, steps / rate) * rate), steps - 1);
}
