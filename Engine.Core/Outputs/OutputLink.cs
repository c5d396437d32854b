namespace Cascade.Core.Outputs;

/// <summary>
/// How an output's channels reach its chips. Links are compared by value: across an edit of the show, an equal link keeps its
/// open driver and does not blink.
/// </summary>
internal abstract record OutputLink
{
    /// <summary>Outputs that name the same bus share a thread.</summary>
    public abstract string Bus { get; }

    /// <summary>
    /// Whether all outputs of its bus are sent at the same time, by the first <see cref="IOutputDriver.Latch"/>, and change at one instant.
    /// </summary>
    public virtual bool IsParallel => false;

    /// <summary>The most frames a second that it may be sent.</summary>
    public virtual double MaxRate => double.PositiveInfinity;

    /// <summary>How long a frame in which everything has changed occupies the bus.</summary>
    public abstract TimeSpan WireTime { get; }

    /// <summary>What to change when the bus cannot keep up with <c>fps</c>.</summary>
    public virtual string HowToSpeedUp => "move some pixels to another bus";

    /// <summary>The newest frame is sent again once the bus has been idle for this long.</summary>
    public virtual TimeSpan RepeatAfter => TimeSpan.FromMilliseconds(800);

    /// <summary>Whether a frame is repeated as often as the wire allows while there is anything to dither.</summary>
    public virtual bool RepeatsForDither => false;

    /// <summary>Null where no datasheet tells what the lights draw.</summary>
    public virtual CurrentDraw? Power => null;
}
