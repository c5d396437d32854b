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
    private const byte Nothing = 0xFF;

    private readonly byte[] firstPicks = PicksFrom(planeOf, word: 0), secondPicks = PicksFrom(planeOf, word: 1);
    private readonly bool usesSecondWord = planeOf.Max() >= PlanesInWord;

    /// <summary>Also overwrites some of what follows the pixels' own values.</summary>
    public void Interleave(ReadOnlySpan<int> firstWords, ReadOnlySpan<int> secondWords, Span<byte> values)
    {
        int channels = planeOf.Length, stride = Group * channels;
        int groups = Math.Clamp((values.Length - firstPicks.Length + stride) / stride, 0, firstWords.Length / Group);
        ref byte first = ref MemoryMarshal.GetReference(MemoryMarshal.AsBytes(firstWords));
        ref byte second = ref MemoryMarshal.GetReference(MemoryMarshal.AsBytes(secondWords[..firstWords.Length]));
        ref byte to = ref MemoryMarshal.GetReference(values);
        bool usesBoth = usesSecondWord;

        // A group's last vector runs over into the next group, so it is written before that one's first.
        for (int part = firstPicks.Length - VectorBytes; part >= 0; part -= VectorBytes)
        {
            Vector128<byte> ofFirst = Vector128.Create(firstPicks, part), ofSecond = Vector128.Create(secondPicks, part);
            nuint end = (uint)(groups * VectorBytes);
            for (nuint read = 0, written = (uint)part; read < end; read += VectorBytes, written += (uint)stride)
            {
                Vector128<byte> picked = Vector128.Shuffle(Vector128.LoadUnsafe(ref first, read), ofFirst);
                if (usesBoth)
                    picked |= Vector128.Shuffle(Vector128.LoadUnsafe(ref second, read), ofSecond);
                picked.StoreUnsafe(ref to, written);
            }
        }

        for (int value = groups * stride; value < firstWords.Length * channels; value++)
        {
            var (pixel, channel) = Math.DivRem(value, channels);
            var (word, place) = Math.DivRem(planeOf[channel], PlanesInWord);
            values[value] = place < 0 ? default : (byte)((word == 0 ? firstWords : secondWords)[pixel] >> (8 * place));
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
