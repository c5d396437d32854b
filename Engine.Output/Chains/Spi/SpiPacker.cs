using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Cascade.Outputs.Chips;

namespace Cascade.Outputs.Chains.Spi;

/// <summary>
/// Turns channel values into a waveform's SPI bytes, most significant bit first. Each element of a vector fetches the nibble that holds
/// its one or two bits, masks them, and looks its byte up in a table of sixteen: two shuffles, which SSSE3 and NEON both have.
/// </summary>
internal sealed class SpiPacker
{
    private const int Step = sizeof(ulong), VectorBytes = 16;

    private readonly int bytesPerChannel;
    private readonly Vector128<byte> nibbleOfElement, bitsOfElement, symbols;

    public SpiPacker(SpiWaveform waveform)
    {
        bytesPerChannel = waveform.BytesPerChannel;
        int bitsPerByte = 8 / bytesPerChannel, elementsPerNibble = bytesPerChannel / 2;
        string SymbolOf(int bit) => bit == 0 ? waveform.Zero : waveform.One;

        nibbleOfElement = Table(at => (at / bytesPerChannel) + (at / elementsPerNibble % 2 * Step));
        bitsOfElement = Table(at => ((1 << bitsPerByte) - 1) << (4 - (bitsPerByte * (1 + (at % elementsPerNibble)))));
        symbols = Table(bits => Convert.ToByte(bitsPerByte == 1 ? SymbolOf(bits) : SymbolOf(bits & 0b1010) + SymbolOf(bits & 0b0101), 2));
    }

    /// <summary>Every byte of a channel at 0.</summary>
    public byte Dark => symbols[0];

    /// <summary>Fills the start of <paramref name="wire"/>, and tells how many bytes that took.</summary>
    public int Pack(ReadOnlySpan<byte> channels, Span<byte> wire)
    {
        int whole = channels.Length / Step * Step;
        PackSteps(channels[..whole], wire[..(whole * bytesPerChannel)]);

        Span<byte> rest = stackalloc byte[Step], packed = stackalloc byte[Step * 8];
        channels[whole..].CopyTo(rest);
        PackSteps(rest, packed);
        packed[..((channels.Length - whole) * bytesPerChannel)].CopyTo(wire[(whole * bytesPerChannel)..]);
        return channels.Length * bytesPerChannel;
    }

    private void PackSteps(ReadOnlySpan<byte> channels, Span<byte> wire)
    {
        Vector128<byte> bits = bitsOfElement, table = symbols, next = Vector128.Create((byte)(VectorBytes / bytesPerChannel));
        Vector128<byte> first = nibbleOfElement, second = first + next, third = second + next, fourth = third + next;
        ref byte to = ref MemoryMarshal.GetReference(wire);
        if (bytesPerChannel == 4)
        {
            foreach (ulong eight in MemoryMarshal.Cast<byte, ulong>(channels))
            {
                Vector128<byte> nibbles = Nibbles(eight);
                Encode(nibbles, first, bits, table).StoreUnsafe(ref to);
                Encode(nibbles, second, bits, table).StoreUnsafe(ref to, VectorBytes);
                to = ref Unsafe.Add(ref to, 2 * VectorBytes);
            }
            return;
        }
        foreach (ulong eight in MemoryMarshal.Cast<byte, ulong>(channels))
        {
            Vector128<byte> nibbles = Nibbles(eight);
            Encode(nibbles, first, bits, table).StoreUnsafe(ref to);
            Encode(nibbles, second, bits, table).StoreUnsafe(ref to, VectorBytes);
            Encode(nibbles, third, bits, table).StoreUnsafe(ref to, 2 * VectorBytes);
            Encode(nibbles, fourth, bits, table).StoreUnsafe(ref to, 3 * VectorBytes);
            to = ref Unsafe.Add(ref to, 4 * VectorBytes);
        }
    }

    // The high nibbles of eight channels in bytes 0-7 and their low ones in bytes 8-15, each under four bits that are masked off later.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Nibbles(ulong eight)
    {
        Vector128<ulong> twice = Vector128.Create(eight);
        return Vector128.ConditionalSelect(Vector128.Create(ulong.MaxValue, 0), twice >>> 4, twice).AsByte();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Encode(Vector128<byte> nibbles, Vector128<byte> which, Vector128<byte> bits, Vector128<byte> table) =>
        Vector128.ShuffleNative(table, Vector128.ShuffleNative(nibbles, which) & bits);

    private static Vector128<byte> Table(Func<int, int> entry) =>
        Vector128.Create([.. Enumerable.Range(0, VectorBytes).Select(at => (byte)entry(at))]);
}
