using Cascade.Core.Colours;
using Cascade.Core.Effects;
using Cascade.Core.Geometry;
using Cascade.Core.Outputs;
using Cascade.Core.Timeline;

namespace Cascade.Host.Commissioning;

/// <summary>
/// Flashes each pixel's first channel once, its second twice, and so on. It paints the colour that the show takes a channel to be, so
/// what is seen spells the true order, whatever the show says.
/// </summary>
internal sealed class ChannelOrderPattern(Canvas canvas, ChannelOrder order, TunableWhite? whites) : TestEffect(canvas)
{
    // Below three flashes a second, for those who are sensitive to them.
    private static readonly TimeSpan StepTime = TimeSpan.FromMilliseconds(300);

    private readonly Colour[] steps =
    [
        .. order.Letters.Where(char.IsLetter).Distinct().SelectMany((letter, before) =>
            Enumerable.Range(0, (2 * before) + 4)
                .Select(step => step % 2 == 0 && step <= 2 * before ? ColourOf(letter, order.HasCoolWhite ? whites : null) : Black)),
    ];

    private Colour colour;

    public override TimeSpan? Duration => StepTime * steps.Length;

    /// <summary>One for an output, or one for each order among its DMX fixtures.</summary>
    public static IEnumerable<ChannelOrderPattern> For(Output output) => output.IsPatched
        ? output.Fixtures.GroupBy(output.OrderOf).Select(alike => new ChannelOrderPattern(new(alike), alike.Key, output.Colour.Whites))
        : [new(CanvasOf(output), output.Colour.Order, output.Colour.Whites)];

    public override void Prepare(in FrameContext frame) => colour = steps[StepAt(frame.Time, StepTime, steps.Length)];

    public override void Paint(PixelBlock block)
    {
        foreach (var pixels in block)
            pixels.Paint(colour);
    }

    private static Colour ColourOf(char letter, TunableWhite? whites) => letter switch
    {
        'r' => Red,
        'g' => Green,
        'b' => Blue,
        _ => whites is null ? White : Colour.Mix(Black, whites.ColourAt(letter == 'c' ? 1 : 0), White.R),
    };
}
