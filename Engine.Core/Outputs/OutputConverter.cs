using Cascade.Core.Frames;

namespace Cascade.Core.Outputs;

/// <summary>From display values to one output's channel values. One thread uses it at a time.</summary>
internal abstract class OutputConverter(int ditherPeriod)
{
    /// <summary>After this many conversions of one frame, its values repeat.</summary>
    public int DitherPeriod => ditherPeriod;

    /// <summary>The number of the next conversion, which sets the phase of its dither.</summary>
    public int Refresh { get; set; }

    /// <summary>Whether converting the last frame again would give other values.</summary>
    public bool IsDithering { get; protected set; }

    /// <summary>The sum of the last frame's values, on an output whose current is known.</summary>
    public long Steps { get; protected set; }

    /// <summary>The factor by which the current limit dimmed the last frame; 1 where it did not.</summary>
    public float Gain { get; protected set; } = 1;

    /// <param name="output">Whose pixels it converts.</param>
    /// <param name="refreshRate">
    /// Times a second that frames reach the chips, which sets how finely they are dithered. At 0, as for a file, every value is rounded by
    /// itself.
    /// </param>
    public static OutputConverter For(Output output, double refreshRate = 0) =>
        output.IsPatched ? new DmxPatchConverter(output, refreshRate) : new ColourConverter(output, refreshRate);

    /// <summary>Converts the output's pixels, which begin at <paramref name="start"/> in the frame, to all its values.</summary>
    public void Convert(Frame frame, int start, Span<byte> values) => Convert(frame, start, values, CurrentLimit.None);

    /// <summary>The same, within its share of a supply as well as its own limit.</summary>
    public abstract void Convert(Frame frame, int start, Span<byte> values, CurrentLimit supply);
}
