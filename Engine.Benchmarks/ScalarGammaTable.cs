using Cascade.Core.Frames;

namespace Cascade.Benchmarks;

/// <summary>
/// The plain way, for comparison: an interpolated gamma table and a remainder carried to the next frame. It has no current limit.
/// </summary>
internal sealed class ScalarGammaTable(int pixels)
{
    private const int Steps = 256;

    private readonly float[] table =
        [.. Enumerable.Range(0, Steps + 2).Select(i => 255 * MathF.Pow(Math.Min(i, Steps) / (float)Steps, 2.2f))];
    private readonly float[] remainders = new float[3 * pixels];

    public void Convert(Frame frame, Span<byte> values)
    {
        float[] r = frame.R, g = frame.G, b = frame.B;
        float scale = frame.Brightness * Steps;
        for (int i = 0; i < pixels; i++)
        {
            values[3 * i] = Convert(r[i] * scale, ref remainders[3 * i]);
            values[(3 * i) + 1] = Convert(g[i] * scale, ref remainders[(3 * i) + 1]);
            values[(3 * i) + 2] = Convert(b[i] * scale, ref remainders[(3 * i) + 2]);
        }
    }

    private byte Convert(float position, ref float remainder)
    {
        int index = float.ConvertToIntegerNative<int>(position);
        float level = table[index] + ((table[index + 1] - table[index]) * (position - index)) + remainder;
        int whole = float.ConvertToIntegerNative<int>(level);
        remainder = level - whole;
        return (byte)whole;
    }
}
