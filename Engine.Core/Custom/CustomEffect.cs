namespace Cascade.Core.Custom;

/// <summary>
/// An effect of your own, for <see cref="Library.OfEffect(string, string, Func{ParameterReader, CustomEffect})"/>. Each layer that names
/// it gets an instance. If that is <see cref="IDisposable"/>, it is disposed with the show.
/// </summary>
/// <remarks>An exception leaves the layer out for a few seconds and is told in the log; the show plays on.</remarks>
public abstract class CustomEffect
{
    /// <summary>Called once a frame, after the parameters have taken their values and before any pixel is painted.</summary>
    /// <param name="time">Since the layer's start. Any time may follow any other.</param>
    public virtual void Prepare(TimeSpan time)
    {
    }

    /// <summary>Paints some of the layer's pixels. Several threads may be in here at once, so it must change no field.</summary>
    public abstract void Paint(PixelSpan pixels);
}
