using Cascade.Core.Effects;
using Cascade.Core.Outputs;
using Cascade.Core.Sound.Songs;
using Cascade.Core.Timeline;

namespace Cascade.Host.Commissioning;

/// <summary>A flash that begins with each click of the <see cref="ClickTrack"/>.</summary>
internal sealed class SoundDelayPattern(Output output) : TestEffect(output)
{
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(1), FlashLength = TimeSpan.FromMilliseconds(100);

    private bool isLit;

    public override TimeSpan? Duration => Period;

    public override void Prepare(in FrameContext frame) =>
        isLit = (frame.Time + Period - ClickTrack.ClickTime).Ticks % Period.Ticks < FlashLength.Ticks;

    public override void Paint(PixelBlock block)
    {
        foreach (var pixels in block)
            pixels.Paint(isLit ? White : Black);
    }
}
