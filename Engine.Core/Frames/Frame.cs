using Cascade.Core.Vectors;

namespace Cascade.Core.Frames;

/// <summary>
/// Display values from 0 to 1 for the pixels of some outputs, one output after another. Each plane ends in <see cref="Simd.Padding"/>.
/// </summary>
internal sealed class Frame(int pixels)
{
    public int Pixels => pixels;

    public float[] R { get; } = new float[pixels + Simd.Padding];

    public float[] G { get; } = new float[pixels + Simd.Padding];

    public float[] B { get; } = new float[pixels + Simd.Padding];

    /// <summary>The product of every brightness, still to be applied.</summary>
    public float Brightness { get; set; } = 1;

    /// <summary>Nothing plays, or there is a blackout: even what a chip does by itself must stop.</summary>
    public bool IsDark { get; set; }

    public void Clear()
    {
        Array.Clear(R);
        Array.Clear(G);
        Array.Clear(B);
    }

    public void CopyTo(int start, Frame other, int otherStart, int count)
    {
        R.AsSpan(start, count).CopyTo(other.R.AsSpan(otherStart));
        G.AsSpan(start, count).CopyTo(other.G.AsSpan(otherStart));
        B.AsSpan(start, count).CopyTo(other.B.AsSpan(otherStart));
    }
}
