using System.Numerics;

namespace Cascade.Core.Effects;

/// <summary>An effect that a library user gives as a function of one pixel.</summary>
internal sealed class DelegateEffect(Func<Vector3, double, Vector3> colourAt) : Effect
{
    private double seconds;

    public override void Prepare(TimeSpan time) => seconds = time.TotalSeconds;

    public override void Paint(PixelBlock block)
    {
        Span<float> r = stackalloc float[Floats.Count], g = stackalloc float[Floats.Count], b = stackalloc float[Floats.Count];
        foreach (var pixels in block)
        {
            for (int lane = 0; lane < Floats.Count && pixels.Start + lane < block.Start + block.Count; lane++)
            {
                Vector3 colour = colourAt(new(pixels.X[lane], pixels.Y[lane], pixels.Z[lane]), seconds);
                (r[lane], g[lane], b[lane]) = (colour.X, colour.Y, colour.Z);
            }
            pixels.Paint(new(new Floats(r), new Floats(g), new Floats(b)));
        }
    }
}
