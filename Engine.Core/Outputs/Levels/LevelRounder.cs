using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Outputs.Levels;

/// <summary>Turns a block's planes of levels into whole channel values, a pixel after another.</summary>
internal sealed class LevelRounder(ChannelSplit split)
{
    private readonly ChannelInterleaver interleaver = new(split.PlaneOf);

    /// <summary>
    /// Gives the sum of the values. It also overwrites some of those that follow the block's own, so blocks go in rising order.
    /// </summary>
    /// <param name="block">The levels.</param>
    /// <param name="gain">Multiplies them.</param>
    /// <param name="dither">Of this refresh.</param>
    /// <param name="values">Of the whole output.</param>
    [SkipLocalsInit]
    public int Round(LevelBlock block, float gain, in Dither dither, Span<byte> values)
    {
        Span<int> firstWords = stackalloc int[LevelBlock.Capacity], secondWords = stackalloc int[LevelBlock.Capacity];
        int steps = RoundThreePlanes(block, 0, gain, dither, firstWords);
        if (block.Planes > 3)
            steps += RoundThreePlanes(block, 3, gain, dither, secondWords);
        interleaver.Interleave(firstWords[..block.Count], secondWords[..block.Count], values[(block.Start * split.PlaneOf.Length)..]);
        return steps;
    }

    // Makes a word for each pixel, with the first plane in its lowest byte.
    private int RoundThreePlanes(LevelBlock block, int from, float gain, in Dither dither, Span<int> words)
    {
        LevelBlock.ThreePlanes planes = block.Three(from);
        ref Ints word = ref Unsafe.As<int, Ints>(ref MemoryMarshal.GetReference(words));
        Floats gains = All(gain);
        Ints firstSum = default, secondSum = default, thirdSum = default;
        for (nint i = 0, vectors = block.Vectors; i < vectors; i++)
        {
            Floats offsets = dither.OffsetsOf(i);
            Ints first = ToInts(MulAdd(planes.First(i), gains, offsets));
            Ints second = ToInts(MulAdd(planes.Second(i), gains, offsets));
            Ints third = ToInts(MulAdd(planes.Third(i), gains, offsets));
            Unsafe.Add(ref word, i) = first | (second << 8) | (third << 16);
            firstSum += first;
            secondSum += second;
            thirdSum += third;
        }
        return Vector.Sum((firstSum * split.UsesOf(from)) + (secondSum * split.UsesOf(from + 1)) + (thirdSum * split.UsesOf(from + 2)));
    }
}
