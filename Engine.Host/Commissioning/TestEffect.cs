using System.Numerics;
using Cascade.Core.Colours;
using Cascade.Core.Effects;
using Cascade.Core.Geometry;
using Cascade.Core.Outputs;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Host.Commissioning;

/// <summary>An effect that, unlike those of a show, knows the wiring: it paints by a pixel's number.</summary>
internal abstract class TestEffect(Canvas canvas) : Effect
{
    // Half brightness is a fifth of the current: the supply may be one of the things that are wrong.
    private const float Bright = 0.5f, Faint = 0.2f;

    protected static readonly Colour Black = new(0, 0, 0), Grey = new(Faint, Faint, Faint), White = new(Bright, Bright, Bright);
    protected static readonly Colour Red = new(Bright, 0, 0), Green = new(0, Bright, 0), Blue = new(0, 0, Bright);

    protected TestEffect(Output output)
        : this(CanvasOf(output))
    {
    }

    public Canvas Canvas => canvas;

    /// <summary>What an installer should be told at a time, beyond what to look for.</summary>
    public virtual string? CaptionAt(TimeSpan time) => null;

    /// <summary>Every pixel of an output, also those that no fixture has yet.</summary>
    protected static Canvas CanvasOf(Output output) => new([new Fixture(output.Name, new Vector3[output.Pixels])
    {
        Output = output.Name,
        FirstPixel = 0,
        FrameStart = output.FrameStart,
        IsSingleColour = output.Colour.Order.IsSingleColour,
    }]);

    /// <summary>The elements whose pixel, counted from 1, is a multiple of <paramref name="step"/>.</summary>
    protected static Ints Every(int step, Ints index) =>
        Vector.Equals((ToInts(ToFloats(index) / step) + Ints.One) * step, index + Ints.One);

    protected static Rgba Where(Ints mask, Rgba colour, Rgba otherwise) =>
        new(Select(mask, colour.R, otherwise.R), Select(mask, colour.G, otherwise.G), Select(mask, colour.B, otherwise.B));

    /// <summary>How many whole steps have passed in the current round.</summary>
    protected static int StepAt(TimeSpan time, TimeSpan stepTime, int stepsInRound) => (int)(time.Ticks / stepTime.Ticks % stepsInRound);
}
