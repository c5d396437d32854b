using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static Cascade.Outputs.Chains.Lanes.VectorZip;

namespace Cascade.Outputs.Chains.Lanes;

/// <summary>
/// Holds a row of channel values for each GPIO, and turns them into the words of <see cref="LaneWaveform"/>: a transposition of a bit
/// matrix. It takes 16 channels of all 32 rows at a time. Bytes are interleaved so that a 32-bit element has one channel of rows j, j + 8,
/// j + 16 and j + 24; then eight such vectors are transposed bit by bit, by swapping ever smaller blocks (Hacker's Delight, section 7-3).
/// </summary>
internal sealed class LanePacker
{
    private const int Rows = 32, BlockChannels = 16;

    // Rows that no GPIO has asked for share one array of zeros.
    private readonly byte[][] rows = [.. Enumerable.Repeat(Array.Empty<byte>(), Rows)];
    private byte[] zeros = [];
    private uint[] words = [];

    /// <summary>The values of a GPIO for which room has been reserved. They stay until they are overwritten.</summary>
    public Span<byte> this[int gpio] => rows[gpio];

    /// <summary>Gives a GPIO a row of its own, of at least this length. No row loses its values.</summary>
    public void Reserve(int gpio, int channels)
    {
        if (channels > zeros.Length)
            Grow((channels + BlockChannels - 1) / BlockChannels * BlockChannels);
        if (rows[gpio] == zeros)
            rows[gpio] = new byte[zeros.Length];
    }

    /// <summary>Sends zeros on every GPIO whose bit is not in <paramref name="gpios"/>.</summary>
    public void ReleaseAllBut(uint gpios)
    {
        for (int row = 0; row < LaneWaveform.DataMark; row++)
        {
            if ((gpios >> row & 1) == 0)
                rows[row] = zeros;
        }
    }

    /// <summary>The words of the first channels of every row. They are overwritten by the next call.</summary>
    public ReadOnlySpan<uint> Pack(int channels)
    {
        ReadOnlySpan<uint> packed = words.AsSpan(0, channels * LaneWaveform.WordsPerChannel);
        // For each of the block's four sets of four channels, eight vectors.
        Span<Vector128<uint>> block = stackalloc Vector128<uint>[Rows];
        ref Vector128<uint> sets = ref MemoryMarshal.GetReference(block);
        ref byte[] firstRow = ref MemoryMarshal.GetArrayDataReference(rows);
        ref Vector128<uint> to = ref Unsafe.As<uint, Vector128<uint>>(ref MemoryMarshal.GetArrayDataReference(words));
        for (nuint at = 0; at < (nuint)channels; at += BlockChannels)
        {
            for (nuint j = 0; j < 8; j++)
                Interleave(ref Unsafe.Add(ref firstRow, j), at, ref Unsafe.Add(ref sets, j));
            for (nuint set = 0; set < Rows; set += 8)
                Transpose(ref Unsafe.Add(ref sets, set), ref Unsafe.Add(ref to, set));
            to = ref Unsafe.Add(ref to, Rows);
        }
        return packed;
    }

    private void Grow(int length)
    {
        byte[] longerZeros = new byte[length];
        for (int row = 0; row < Rows; row++)
            rows[row] = rows[row] == zeros ? longerZeros : [.. rows[row], .. new byte[length - rows[row].Length]];
        zeros = longerZeros;
        rows[LaneWaveform.DataMark] = [.. Enumerable.Repeat(byte.MaxValue, length)];
        words = new uint[length * LaneWaveform.WordsPerChannel];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Interleave(ref byte[] row, nuint at, ref Vector128<uint> sets)
    {
        var (lowFirst, lowSecond) = Zip(Load(row, at), Load(Unsafe.Add(ref row, 8), at));
        var (highFirst, highSecond) = Zip(Load(Unsafe.Add(ref row, 16), at), Load(Unsafe.Add(ref row, 24), at));
        var (set0, set1) = Zip(lowFirst.AsUInt16(), highFirst.AsUInt16());
        var (set2, set3) = Zip(lowSecond.AsUInt16(), highSecond.AsUInt16());
        sets = set0.AsUInt32();
        Unsafe.Add(ref sets, 8) = set1.AsUInt32();
        Unsafe.Add(ref sets, 16) = set2.AsUInt32();
        Unsafe.Add(ref sets, 24) = set3.AsUInt32();
    }

    // Afterwards vector b has, for each of four channels, the word of bit b. They are stored channel by channel, from bit 7 down.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Transpose(ref Vector128<uint> set, ref Vector128<uint> to)
    {
        Vector128<uint> v0 = set, v1 = Unsafe.Add(ref set, 1), v2 = Unsafe.Add(ref set, 2), v3 = Unsafe.Add(ref set, 3);
        Vector128<uint> v4 = Unsafe.Add(ref set, 4), v5 = Unsafe.Add(ref set, 5), v6 = Unsafe.Add(ref set, 6), v7 = Unsafe.Add(ref set, 7);
        SwapBlocks(ref v0, ref v4, 4, 0x0F0F0F0F);
        SwapBlocks(ref v1, ref v5, 4, 0x0F0F0F0F);
        SwapBlocks(ref v2, ref v6, 4, 0x0F0F0F0F);
        SwapBlocks(ref v3, ref v7, 4, 0x0F0F0F0F);
        SwapBlocks(ref v0, ref v2, 2, 0x33333333);
        SwapBlocks(ref v1, ref v3, 2, 0x33333333);
        SwapBlocks(ref v4, ref v6, 2, 0x33333333);
        SwapBlocks(ref v5, ref v7, 2, 0x33333333);
        SwapBlocks(ref v0, ref v1, 1, 0x55555555);
        SwapBlocks(ref v2, ref v3, 1, 0x55555555);
        SwapBlocks(ref v4, ref v5, 1, 0x55555555);
        SwapBlocks(ref v6, ref v7, 1, 0x55555555);
        StoreByChannel(v7, v6, v5, v4, ref to);
        StoreByChannel(v3, v2, v1, v0, ref Unsafe.Add(ref to, 1));
    }

    // Exchanges the upper block of bits in the lower row with the lower block in the upper row.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SwapBlocks(ref Vector128<uint> lower, ref Vector128<uint> upper, int size, uint lowerBlocks)
    {
        Vector128<uint> mask = Vector128.Create(lowerBlocks), fromLower = lower >>> size;
        lower = Vector128.ConditionalSelect(mask, lower, upper << size);
        upper = Vector128.ConditionalSelect(mask, fromLower, upper);
    }

    // A transposition of four by four words, into every other vector.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreByChannel(Vector128<uint> a, Vector128<uint> b, Vector128<uint> c, Vector128<uint> d, ref Vector128<uint> to)
    {
        var (acFirst, acSecond) = Zip(a, c);
        var (bdFirst, bdSecond) = Zip(b, d);
        var (channel0, channel1) = Zip(acFirst, bdFirst);
        var (channel2, channel3) = Zip(acSecond, bdSecond);
        to = channel0;
        Unsafe.Add(ref to, 2) = channel1;
        Unsafe.Add(ref to, 4) = channel2;
        Unsafe.Add(ref to, 6) = channel3;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Load(byte[] row, nuint at) => Vector128.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(row), at);
}
