using Cascade.Core.Colours;
using Cascade.Core.Effects;
using Cascade.Core.Vectors;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Compositing;

/// <summary>Lets a layer through where another effect is bright and opaque, as a luminance mask does in CSS.</summary>
internal sealed record Mask(EffectInstance Instance, bool Inverted)
{
    public void Cut(PixelBlock layer, PixelBlock mask)
    {
        for (int offset = 0; offset < layer.Count; offset += Floats.Count)
        {
            Rgba stencil = mask.At(offset).Painted;
            Floats through = Saturate(stencil.Luma) * Saturate(stencil.A);
            PixelBlock.PixelVector pixels = layer.At(offset);
            pixels.Paint(pixels.Painted.Faded(Inverted ? 1 - through : through));
        }
    }
}
