using System.Numerics;
using Cascade.Core.Timeline;

namespace Cascade.Core.Effects;

/// <summary>An effect that a library user gives as a function of one pixel.</summary>
internal sealed class DelegateEffect(Func<Vector3, double, Vector3> colourAt) : Effect
{
    private double seconds;

    public override void Prepare(in FrameContext frame) => seconds = frame.Time.TotalSeconds;

    public override void Paint(PixelBlock block)
    {
        Span<float> r = stackalloc float[Floats.Count], g = stackalloc float[Floats.Count], b = stackalloc float[Floats.Count];
        foreach (var pixels in block)
        {
            for (int element = 0; element < Floats.Count && pixels.Start + element < block.Start + block.Count; element++)
            {
                Vector3 colour = colourAt(new(pixels.X[element], pixels.Y[element], pixels.Z[element]), seconds);
                r[element] = colour.X;
                g[element] = colour.Y;
                b[element] = colour.Z;
            }
            pixels.Paint(new(new Floats(r), new Floats(g), new Floats(b)));
        }
    }
}
