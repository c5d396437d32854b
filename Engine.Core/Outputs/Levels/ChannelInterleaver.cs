using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Cascade.Core.Outputs.Levels;

/// <summary>
/// Lays out pixels as the channels of an order. A pixel comes as a word with the values of the first three planes, from its lowest byte
/// up, and a second word with those of any others.
/// </summary>
internal sealed class ChannelInterleaver(int[] planeOf)
{
    private const int VectorBytes = 16, Group = VectorBytes / sizeof(int), PlanesInWord = 3;

    // Picks 0 with every processor's own shuffle.
    private const byte Nothing = 0xFF;

    private readonly byte[] firstPicks = PicksFrom(planeOf, word: 0), secondPicks = PicksFrom(planeOf, word: 1);
    private readonly bool usesSecondWord = planeOf.Max() >= PlanesInWord;

    /// <summary>Also overwrites some of what follows the pixels' own values.</summary>
    public void Interleave(ReadOnlySpan<int> firstWords, ReadOnlySpan<int> secondWords, Span<byte> values)
    {
        int channels = planeOf.Length, stride = Group * channels;
        int groups = Math.Clamp((values.Length - firstPicks.Length + stride) / stride, 0, firstWords.Length / Group);
        // A group's last vector runs over into the next group, so it is written before that one's first.
        for (int part = firstPicks.Length - VectorBytes; part >= 0 && groups > 0; part -= VectorBytes)
        {
            ref byte to = ref values[part];
            ReadOnlySpan<Vector128<byte>> first = AsGroups(firstWords)[..groups], second = AsGroups(secondWords)[..groups];
            if (usesSecondWord)
                Pick(first, Vector128.Create(firstPicks, part), second, Vector128.Create(secondPicks, part), ref to, stride);
            else
                Pick(first, Vector128.Create(firstPicks, part), ref to, stride);
        }

        for (int value = groups * stride; value < firstWords.Length * channels; value++)
        {
            var (pixel, channel) = Math.DivRem(value, channels);
            var (word, place) = Math.DivRem(planeOf[channel], PlanesInWord);
            values[value] = place < 0 ? default : (byte)((word == 0 ? firstWords : secondWords)[pixel] >> (8 * place));
        }
    }

    private static ReadOnlySpan<Vector128<byte>> AsGroups(ReadOnlySpan<int> words) => MemoryMarshal.Cast<int, Vector128<byte>>(words);

    private static void Pick(ReadOnlySpan<Vector128<byte>> groups, Vector128<byte> picks, ref byte to, nint stride)
    {
        nint at = 0;
        foreach (Vector128<byte> group in groups)
        {
            Vector128.ShuffleNative(group, picks).StoreUnsafe(ref to, (nuint)at);
            at += stride;
        }
    }

    private static void Pick(
        ReadOnlySpan<Vector128<byte>> first, Vector128<byte> ofFirst, ReadOnlySpan<Vector128<byte>> second, Vector128<byte> ofSecond,
        ref byte to, nint stride)
    {
        for (int i = 0; i < first.Length; i++)
        {
            Vector128<byte> picked = Vector128.ShuffleNative(first[i], ofFirst) | Vector128.ShuffleNative(second[i], ofSecond);
            picked.StoreUnsafe(ref to, (nuint)(i * stride));
        }
    }

    // For each value of a group of pixels, which byte of the group's words it is; filled up to whole vectors.
    private static byte[] PicksFrom(int[] planeOf, int word)
    {
        byte[] picks = new byte[((Group * planeOf.Length) + VectorBytes - 1) / VectorBytes * VectorBytes];
        Array.Fill(picks, Nothing);
        for (int value = 0; value < Group * planeOf.Length; value++)
        {
            if (planeOf[value % planeOf.Length] - (word * PlanesInWord) is >= 0 and < PlanesInWord and int place)
                picks[value] = (byte)((value / planeOf.Length * sizeof(int)) + place);
        }
        return picks;
    }
}
