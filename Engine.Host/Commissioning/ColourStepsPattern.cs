using Cascade.Core.Colours;
using Cascade.Core.Effects;
using Cascade.Core.Outputs;
using Cascade.Core.Timeline;

namespace Cascade.Host.Commissioning;

/// <summary>Keeps all pixels but the tenth changing, since those beyond a break may hold their last colour and look well.</summary>
internal sealed class ColourStepsPattern(Output output) : TestEffect(output)
{
    private static readonly TimeSpan StepTime = TimeSpan.FromSeconds(1);

    private readonly Colour[] steps = output.Colour.Order.HasColour ? [Red, Green, Blue] : [White, Grey, Black];
    private Colour colour;

    public override TimeSpan? Duration => StepTime * steps.Length;

    public override void Prepare(in FrameContext frame) => colour = steps[StepAt(frame.Time, StepTime, steps.Length)];

    public override void Paint(PixelBlock block)
    {
        foreach (var pixels in block)
            pixels.Paint(Where(Every(10, pixels.Index), White, colour));
    }
}
