using Cascade.Core.Effects;
using Cascade.Core.Geometry;
using Cascade.Core.Timeline;

namespace Cascade.Core.Custom;

/// <summary>Plays a <see cref="CustomEffect"/> as any other effect.</summary>
internal sealed class CustomEffectAdapter(CustomEffect effect) : Effect, IDisposable
{
    private Canvas canvas = null!;

    public override void Bind(Canvas canvas) => this.canvas = canvas;

    public override void Prepare(in FrameContext frame) => effect.Prepare(frame.Time);

    public override void Paint(PixelBlock block)
    {
        block.MakeTransparent();
        effect.Paint(new(block, canvas));
    }

    public void Dispose() => (effect as IDisposable)?.Dispose();
}
