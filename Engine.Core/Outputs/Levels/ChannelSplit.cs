using System.Runtime.CompilerServices;
using Cascade.Core.Colours;
using Cascade.Core.Frames;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Outputs.Levels;

/// <summary>From display values to a plane of levels for each LED of a pixel, through gamma and the white point.</summary>
internal abstract class ChannelSplit
{
    /// <param name="planes">The letter of each plane.</param>
    /// <param name="order">The letter of each of a pixel's channels.</param>
    /// <param name="gamma">The output's.</param>
    protected ChannelSplit(string planes, string order, Gamma gamma)
    {
        PlaneOf = [.. order.Select(letter => planes.IndexOf(letter))];
        Uses = [.. planes.Select(plane => order.Count(letter => letter == plane))];
        Gamma = gamma;
    }

    public int Planes => Uses.Length;

    /// <summary>For each channel of a pixel, the plane that it shows; -1 for none.</summary>
    public int[] PlaneOf { get; }

    /// <summary>For each plane, how many of a pixel's channels show it.</summary>
    public int[] Uses { get; }

    protected Gamma Gamma { get; }

    /// <summary>As <see cref="Uses"/>, and 0 beyond the last plane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int UsesOf(int plane) => plane < Uses.Length ? Uses[plane] : 0;

    /// <summary>
    /// Converts pixels from <paramref name="start"/> in the frame to those from <paramref name="at"/> in the block. It overwrites up to a
    /// vector more, so the parts of a block go in rising order.
    /// </summary>
    public abstract void Convert(Frame frame, int start, int count, float brightness, LevelBlock block, int at);

    /// <summary>The most that one pixel's channel values can add up to.</summary>
    public int MostSteps(bool dithered) =>
        ExtremeLevels().Max(levels => levels.Zip(Uses, (level, uses) => uses * (int)(level + (dithered ? 0.99f : 0.5f))).Sum());

    /// <summary>The levels of some pixels, a plane after another, among which is the one that draws the most.</summary>
    protected abstract IEnumerable<float[]> ExtremeLevels();

    /// <summary>The factor on levels that takes full brightness to a white point's display value.</summary>
    protected float GainFor(float display) =>
        Gamma.LevelOf(1) is > 0 and var full ? Math.Clamp(Gamma.LevelOf(Math.Min(display, 1)) / full, 0, 1) : 1;

    /// <summary>The display values of some pixels, multiplied by the white point's, as a cool share.</summary>
    protected static Floats CoolShareAt(Frame frame, int pixel, Colour whitePoint, TunableWhite whites) => whites.CoolShareOf(
        Load(frame.R, pixel) * whitePoint.R,
        Load(frame.G, pixel) * whitePoint.G,
        Load(frame.B, pixel) * whitePoint.B);
}
