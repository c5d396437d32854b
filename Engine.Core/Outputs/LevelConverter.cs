using System.Buffers;
using System.Numerics;
using Cascade.Core.Frames;
using Cascade.Core.Outputs.Levels;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Outputs;

/// <summary>Brightness, gamma, white point and the split into channels: from an output's pixels in a frame to their levels.</summary>
internal sealed class LevelConverter(Output output)
{
    private readonly int pixels = output.Pixels;

    // Pixels whose values are 0 whatever the frame holds, in rising order. Those of no fixture are black in the frame, which is enough
    // unless the gamma table lifts black.
    private readonly int[] blanks = [.. output.SelfLit.Union(output.Colour.Gamma.LevelOf(0) > 0 ? output.Unplaced : []).Order()];

    /// <summary>How much of a frame's <see cref="Dimming"/> is applied.</summary>
    public enum Dimmers
    {
        All,

        /// <summary>The picture as the current limit sees it.</summary>
        OfTheFile,

        /// <summary>Whatever is on at all is at full brightness.</summary>
        OnOrOff,
    }

    public ChannelSplit Split { get; } = output.Colour.NewSplit();

    /// <summary>The floats that a <see cref="LevelBlock"/> of this output takes.</summary>
    public int BlockLength => Split.Planes * LevelBlock.PlaneLength;

    /// <summary>The block that begins at a pixel of the output, in some memory of at least <see cref="BlockLength"/>.</summary>
    public LevelBlock BlockAt(int first, Span<float> memory) =>
        new(memory, Split.Planes, first, Math.Min(LevelBlock.Capacity, pixels - first));

    /// <summary>Fills a block. The output's pixels begin at <paramref name="start"/> in the frame.</summary>
    public void Convert(Frame frame, int start, LevelBlock block, Dimmers dimmers = Dimmers.All)
    {
        int first = start + block.Start;
        for (int done = 0, count; done < block.Count; done += count)
        {
            Dimming dimming = frame.DimmingAt(first + done, out int end);
            count = Math.Min(end - first, block.Count) - done;
            if (BrightnessOf(dimming, dimmers) is { } brightness)
                Split.Convert(frame, first + done, count, brightness, block, done);
            else
                block.Clear(done, count);
        }

        // The last vector may hold the next output's pixels, which must not count towards this one's current.
        block.Clear(block.Count, -block.Count & (Floats.Count - 1));
        int found = blanks.AsSpan().BinarySearch(block.Start);
        for (int i = found < 0 ? ~found : found; i < blanks.Length && blanks[i] < block.Start + block.Count; i++)
            block.Clear(blanks[i] - block.Start, 1);
        for (int plane = 0; plane < block.Planes; plane++)
        {
            if (Split.Uses[plane] == 0)
                block.Plane(plane).Clear();
        }
    }

    /// <summary>
    /// What the channels of a block add up to before rounding, and a level that every pixel reaches in some channel. They are found
    /// together, since both take little more than reading the block.
    /// </summary>
    public (double Steps, float Dimmest) Survey(LevelBlock block)
    {
        LevelBlock.ThreePlanes planes = block.Three(0);
        Floats first = default, second = default, third = default, dimmest = All(float.MaxValue), strongest = dimmest;
        for (nint i = 0, vectors = block.Vectors; i < vectors; i++)
        {
            Floats a = planes.First(i), b = planes.Second(i), c = planes.Third(i);
            first += a;
            second += b;
            third += c;
            dimmest = Min(dimmest, strongest);
            strongest = Max(a, Max(b, c));
        }
        // The last vector ends in zeros that are no pixels.
        int inLast = block.Count - ((block.Vectors - 1) * Floats.Count);
        dimmest = Min(dimmest, Select(Floats.Indices < inLast, strongest, dimmest));

        Floats sum = (first * Split.UsesOf(0)) + (second * Split.UsesOf(1)) + (third * Split.UsesOf(2));
        for (int plane = 3; plane < block.Planes; plane++)
        {
            for (int i = 0; i < block.Count; i += Floats.Count)
                sum += block[plane, i] * Split.Uses[plane];
        }
        return (Vector.Sum(sum), Least(dimmest));
    }

    /// <summary>What all the output's channels add up to as the current limit sees them.</summary>
    public double StepsToLimit(Frame frame, int start)
    {
        float[] memory = ArrayPool<float>.Shared.Rent(BlockLength);
        double steps = 0;
        for (int first = 0; first < pixels; first += LevelBlock.Capacity)
        {
            LevelBlock block = BlockAt(first, memory);
            Convert(frame, start, block, Dimmers.OfTheFile);
            steps += Survey(block).Steps;
        }
        ArrayPool<float>.Shared.Return(memory);
        return steps;
    }

    // Null for no light at all, even from a gamma table that lifts black.
    private static float? BrightnessOf(Dimming dimming, Dimmers dimmers) => dimming.IsDark ? null : dimmers switch
    {
        Dimmers.All => dimming.Factor,
        Dimmers.OfTheFile => dimming.Brightness,
        _ => dimming is { Brightness: > 0, LiveBrightness: > 0 } ? 1 : null,
    };
}
