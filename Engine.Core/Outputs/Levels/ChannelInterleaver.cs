using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Cascade.Core.Outputs.Levels;

/// <summary>Spells pixels, each an int with a byte for each plane and the first plane highest, as the channels of an order.</summary>
internal sealed class ChannelInterleaver
{
    private const int VectorBytes = 16, Group = VectorBytes / sizeof(int);
    private const byte Nothing = 0xFF;

    private readonly int channels;

    // For each value of a group of pixels, which of the group's bytes it is; filled up to whole vectors.
    private readonly byte[] sources;

    public ChannelInterleaver(int[] planeOf, int planes)
    {
        channels = planeOf.Length;
        sources = new byte[((Group * channels) + VectorBytes - 1) / VectorBytes * VectorBytes];
        Array.Fill(sources, Nothing);
        for (int value = 0; value < Group * channels; value++)
        {
            if (planeOf[value % channels] is >= 0 and int plane)
                sources[value] = (byte)((value / channels * sizeof(int)) + planes - 1 - plane);
        }
    }

    /// <summary>Also scribbles on what follows the pixels' own values in <paramref name="values"/>, so blocks go in rising order.</summary>
    public void Interleave(ReadOnlySpan<int> pixels, Span<byte> values)
    {
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(pixels);
        int stride = Group * channels, groups = Math.Clamp((values.Length - sources.Length + stride) / stride, 0, pixels.Length / Group);
        ref byte from = ref MemoryMarshal.GetReference(bytes), to = ref MemoryMarshal.GetReference(values);
        // A group's last vector runs over into the next group, so it is written before that one's first.
        for (int part = sources.Length - VectorBytes; part >= 0; part -= VectorBytes)
        {
            var picks = Vector128.Create(sources, part);
            nuint end = (uint)(groups * VectorBytes);
            for (nuint read = 0, written = (uint)part; read < end; read += VectorBytes, written += (uint)stride)
                Vector128.Shuffle(Vector128.LoadUnsafe(ref from, read), picks).StoreUnsafe(ref to, written);
        }

        for (int pixel = groups * Group; pixel < pixels.Length; pixel++)
        {
            for (int channel = 0; channel < channels; channel++)
                values[(pixel * channels) + channel] =
                    sources[channel] == Nothing ? default : bytes[(pixel * sizeof(int)) + sources[channel]];
        }
    }
}
