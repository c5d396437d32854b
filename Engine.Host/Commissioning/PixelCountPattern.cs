using System.Numerics;
using Cascade.Core.Colours;
using Cascade.Core.Effects;
using Cascade.Core.Outputs;
using Cascade.Core.Timeline;

namespace Cascade.Host.Commissioning;

/// <summary>Marks every tenth and hundredth pixel, by brightness where there are no colours, and blinks the last.</summary>
internal sealed class PixelCountPattern(Output output) : TestEffect(output)
{
    private static readonly TimeSpan StepTime = TimeSpan.FromMilliseconds(500);

    private readonly (Colour Ten, Colour Hundred) marks = output.Colour.Order.HasColour ? (Green, Red) : (White, White);
    private Colour blinking;

    public override TimeSpan? Duration => 2 * StepTime;

    public override void Prepare(in FrameContext frame) => blinking = StepAt(frame.Time, StepTime, 2) == 0 ? White : Black;

    public override void Paint(PixelBlock block)
    {
        foreach (var pixels in block)
        {
            Rgba marked = Where(Every(100, pixels.Index), marks.Hundred, Where(Every(10, pixels.Index), marks.Ten, Grey));
            pixels.Paint(Where(Vector.Equals(pixels.Index, new(Canvas.Count - 1)), blinking, marked));
        }
    }
}
