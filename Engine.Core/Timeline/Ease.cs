namespace Cascade.Core.Timeline;

/// <summary>How a value moves from one key to the next.</summary>
internal enum Ease { Linear, EaseIn, EaseOut, EaseInOut, Step }

internal static class Easing
{
    extension(Ease ease)
    {
        /// <summary>How far the value has come at <paramref name="t"/>, both from 0 to 1.</summary>
        public double Progress(double t) => ease switch
        {
            Ease.EaseIn => t * t,
            Ease.EaseOut => t * (2 - t),
            Ease.EaseInOut => t * t * (3 - (2 * t)),
            Ease.Step => 0,
            _ => t,
        };

        /// <summary>The area under the progress from 0 to <paramref name="t"/>.</summary>
        public double Area(double t) => ease switch
        {
            Ease.EaseIn => t * t * t / 3,
            Ease.EaseOut => t * t * (1 - (t / 3)),
            Ease.EaseInOut => t * t * t * (1 - (t / 2)),
            Ease.Step => 0,
            _ => t * t / 2,
        };
    }
}
