using System.Numerics;
using System.Runtime.CompilerServices;
using Cascade.Core.Frames;
using Cascade.Core.Outputs.Levels;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Outputs;

/// <summary>
/// Rounds the channels of a dim pixel together, so that it keeps its hue and does not go out. It counts in the smallest level that the
/// output can show, of which there are <c>levelsInStep</c> in a step.
/// </summary>
internal sealed class DimPixelRounder(LevelConverter levels, int levelsInStep)
{
    // From here on an eighth of the strongest channel rounds up by itself.
    private const float DimBelow = 4;

    // A hair under an eighth and a half, for the error of floats.
    private const float LeastShareShown = 0.1249f, LeastDisplayLit = 0.4999f;

    // Below this, a level at full brightness is only the error of the gamma curve.
    private const float LeastFullLevel = 0.005f;

    /// <summary>On the wire, unless <c>dither: off</c> asks for plain rounding.</summary>
    public static bool AreKept(Output output, double refreshRate) => refreshRate > 0 && output.Colour.Dither != DitherMode.Off;

    /// <summary>Whether a pixel whose strongest level is this, before the gain, would be moved.</summary>
    public bool IsDim(float level, float gain) => level * gain * levelsInStep < DimBelow;

    /// <summary>Moves the levels of the block's dim pixels to where, times <paramref name="gain"/>, they can be shown exactly.</summary>
    /// <param name="frame">What the block was converted from.</param>
    /// <param name="start">Where the output's pixels begin in it.</param>
    /// <param name="block">The levels.</param>
    /// <param name="gain">Above 0.</param>
    /// <param name="scratch">Room for another block.</param>
    public void Round(Frame frame, int start, LevelBlock block, float gain, Span<float> scratch)
    {
        float unit = 1 / (gain * levelsInStep);
        LevelBlock full = levels.BlockAt(block.Start, scratch);
        bool hasFull = false;
        for (int i = 0; (i = NextDim(frame, start, block, i, unit)) < block.Count; i += Floats.Count)
        {
            Floats strongest = StrongestAt(block, i), rounded = Floor((strongest / unit) + 0.5f);
            Ints goesOut = (rounded < 1) & IsOn(frame, start + block.Start + i);
            Rescale(block, block, i, strongest < DimBelow * unit, rounded, unit);
            if (goesOut == Ints.Zero)
                continue;

            // So near to black the levels say little of the hue, and under a gamma table nothing.
            if (!hasFull)
                levels.Convert(frame, start, full, LevelConverter.Dimmers.OnOrOff);
            hasFull = true;
            Rescale(full, block, i, goesOut & (StrongestAt(full, i) > LeastFullLevel), Floats.One, unit);
        }
    }

    // The first vector, from a pixel on, with anything to change; it passes quickly over bright pixels and black ones.
    private static int NextDim(Frame frame, int start, LevelBlock block, int pixel, float unit)
    {
        LevelBlock.ThreePlanes planes = block.Three(0), others = block.Three(Math.Max(block.Planes - 3, 0));
        Floats dim = All(DimBelow * unit), shown = All(0.5f * unit);
        for (nint i = pixel / Floats.Count, vectors = block.Vectors; i < vectors; i++)
        {
            Floats strongest = Max(planes.First(i), Max(planes.Second(i), planes.Third(i)));
            if (!Vector.LessThanAny(strongest, dim))
                continue;
            strongest = Max(strongest, Max(others.Second(i), others.Third(i)));
            Ints matters = ~(strongest < shown) | IsOn(frame, start + block.Start + ((int)i * Floats.Count));
            if ((matters & (strongest < dim)) != Ints.Zero)
                return (int)i * Floats.Count;
        }
        return block.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Ints IsOn(Frame frame, int pixel) =>
        Max(Load(frame.R, pixel), Max(Load(frame.G, pixel), Load(frame.B, pixel))) > LeastDisplayLit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats StrongestAt(LevelBlock block, int pixel)
    {
        Floats strongest = block[0, pixel];
        for (int plane = 1; plane < block.Planes; plane++)
            strongest = Max(strongest, block[plane, pixel]);
        return strongest;
    }

    // Gives the chosen pixels the proportions that they have in `from`, with their strongest channel at a whole number of units.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Rescale(LevelBlock from, LevelBlock to, int pixel, Ints chosen, Floats units, float unit)
    {
        Floats perLevel = 1 / StrongestAt(from, pixel);
        for (int plane = 0; plane < to.Planes; plane++)
        {
            Floats share = Saturate(from[plane, pixel] * perLevel);
            Floats least = Where((units > 1) & (share > LeastShareShown), Floats.One);
            to[plane, pixel] = Select(chosen, Max(Floor(MulAdd(share, units, All(0.5f))), least) * unit, to[plane, pixel]);
        }
    }
}
