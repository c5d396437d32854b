using Cascade.Core.Colours;
using Cascade.Core.Frames;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Outputs.Levels;

/// <summary>
/// Brightness, gamma, white point and the split into channels: from a block of a frame to a plane of levels for each letter.
/// </summary>
internal sealed class LevelConverter
{
    /// <summary>Pixels worked on at once, and the length of a plane: few enough to stay in the first cache.</summary>
    public const int Block = 256;

    private readonly Gamma gamma;
    private readonly float[] balance;

    public LevelConverter(ChannelOrder order, Gamma gamma, Colour white)
    {
        string planes = order.IsSingleColour ? "w" : order.Letters.Contains('w') ? "rgbw" : "rgb";
        float[] shown = order.IsSingleColour
            ? [(Colour.RedLuma * white.R) + (Colour.GreenLuma * white.G) + (Colour.BlueLuma * white.B)]
            : [white.R, white.G, white.B];
        float full = gamma.LevelOf(1);
        balance = [.. shown.Select(display => full > 0 ? Math.Clamp(gamma.LevelOf(Math.Min(display, 1)) / full, 0, 1) : 1)];
        PlaneOf = [.. order.Letters.Select(letter => planes.IndexOf(letter))];
        Uses = [.. planes.Select(plane => order.Letters.Count(letter => letter == plane))];
        this.gamma = gamma;
    }

    /// <summary>For each channel of a pixel, the plane that it shows; -1 for none.</summary>
    public int[] PlaneOf { get; }

    /// <summary>For each plane, how many of a pixel's channels show it.</summary>
    public int[] Uses { get; }

    // Four sums at once, since each addition would otherwise wait for the one before it.
    private static int Stride => 4 * Floats.Count;

    private bool SplitsWhite => Uses.Length == 4;

    /// <summary>The most that one pixel's channel values can add up to.</summary>
    public int MostSteps(bool dithered)
    {
        // The sum is linear but for the common part, so it is greatest at a corner of the colour cube.
        var (least, most) = gamma.Range;
        return Enumerable.Range(0, 1 << balance.Length).Max(corner =>
        {
            float[] colour = [.. balance.Select((share, plane) => share * (((corner >> plane) & 1) == 1 ? most : least))];
            float[] levels = SplitsWhite ? [.. colour.Select(level => level - colour.Min()), colour.Min()] : colour;
            return levels.Zip(Uses, (level, uses) => uses * (int)(level + (dithered ? 0.99f : 0.5f))).Sum();
        });
    }

    /// <summary>Writes the planes one after another from <paramref name="at"/>, each filled up to a whole stride with zeros.</summary>
    public void Mix(Frame frame, int start, int count, float[] levels, int at)
    {
        if (Uses.Length == 1)
        {
            TakeLuma(frame, start, count, levels, at);
            gamma.Apply(levels, at, levels, at, count, frame.Brightness);
        }
        else
        {
            gamma.Apply(frame.R, start, levels, at, count, frame.Brightness);
            gamma.Apply(frame.G, start, levels, at + Block, count, frame.Brightness);
            gamma.Apply(frame.B, start, levels, at + (2 * Block), count, frame.Brightness);
        }
        for (int plane = 0; plane < balance.Length; plane++)
        {
            if (balance[plane] < 1)
                Scale(levels, at + (plane * Block), count, balance[plane]);
        }
        if (SplitsWhite)
            SplitWhite(levels, at, count);

        // The last vector may hold the next output's pixels, which must not count towards this one's current.
        for (int plane = 0, beyond = -count & (Stride - 1); beyond > 0 && plane < Uses.Length; plane++)
            Array.Clear(levels, at + (plane * Block) + count, beyond);
    }

    /// <summary>What the channels of a mixed block add up to, before rounding.</summary>
    public double Steps(float[] levels, int at, int count)
    {
        Floats sum = default;
        for (int plane = 0; plane < Uses.Length; plane++)
        {
            Floats ofPlane = default;
            for (int i = at + (plane * Block), end = i + count; i < end; i += Stride)
            {
                ofPlane += Load(levels, i) + Load(levels, i + Floats.Count)
                    + (Load(levels, i + (2 * Floats.Count)) + Load(levels, i + (3 * Floats.Count)));
            }
            sum += ofPlane * Uses[plane];
        }
        return System.Numerics.Vector.Sum(sum);
    }

    private static void TakeLuma(Frame frame, int start, int count, float[] levels, int at)
    {
        var (r, g, b) = (frame.R, frame.G, frame.B);
        for (int i = 0; i < count; i += Floats.Count)
        {
            // Counted from green, so that a grey is exactly its own luma.
            Floats green = Load(g, start + i), withRed = MulAdd(Load(r, start + i) - green, new(Colour.RedLuma), green);
            Store(levels, at + i, MulAdd(Load(b, start + i) - green, new(Colour.BlueLuma), withRed));
        }
    }

    private static void Scale(float[] levels, int at, int count, float share)
    {
        for (int i = at; i < at + count; i += Floats.Count)
            Store(levels, i, Load(levels, i) * share);
    }

    private static void SplitWhite(float[] levels, int at, int count)
    {
        for (int i = at; i < at + count; i += Floats.Count)
        {
            Floats r = Load(levels, i), g = Load(levels, i + Block), b = Load(levels, i + (2 * Block)), white = Min(r, Min(g, b));
            Store(levels, i, r - white);
            Store(levels, i + Block, g - white);
            Store(levels, i + (2 * Block), b - white);
            Store(levels, i + (3 * Block), white);
        }
    }
}
