using Cascade.Effects.Images;

namespace Cascade.Effects.Text;

/// <summary>How far a looping line of text has scrolled. When the line changes its length, it goes on from where it was.</summary>
internal sealed class ScrollPosition : IKeptPosition
{
    private const double DotsPerSecond = 15;

    private double offsetSeconds;
    private TimeSpan lastTime;
    private int? lastLength;

    public bool HasOffset => offsetSeconds != 0;

    /// <summary><paramref name="length"/> is in dots, and 0 while the text stands still. <paramref name="time"/> is the layer's.</summary>
    public int Lights(TimeSpan time, double seconds, int length, int zoom)
    {
        if (time < lastTime)
            offsetSeconds = 0;
        else if (lastLength is { } before && before != length && lastTime > TimeSpan.Zero)
            offsetSeconds = (before == 0 ? 0 : SteppedMotion.Wrap(seconds + offsetSeconds, before / DotsPerSecond)) - seconds;
        lastTime = time;
        lastLength = length;
        return length == 0 ? 0 : SteppedMotion.Step(seconds + offsetSeconds, DotsPerSecond * zoom, length * zoom);
    }

    public void ContinueFrom(IKeptPosition previous)
    {
        var old = (ScrollPosition)previous;
        offsetSeconds = old.offsetSeconds;
        lastTime = old.lastTime;
        lastLength = old.lastLength;
    }
}
