using System.Buffers.Binary;
using System.Numerics;
using Cascade.Outputs.Chips;

namespace Cascade.Outputs.Chains;

/// <summary>Reads a line as a chip does, by timing its edges. <c>slot</c> is how long one SPI bit lasts, in ns.</summary>
internal sealed class PulseReader(ChipTiming chip, double slot)
{
    /// <summary>Decodes one transfer into as many of its bytes as there is room for, and tells how many those are.</summary>
    /// <exception cref="InvalidDataException">The datasheet does not allow the waveform.</exception>
    public int Read(ReadOnlySpan<byte> transfer, Span<byte> into)
    {
        // Times are in slots. The line is low while its last edge was a fall.
        long rose = -1, fell = 0, bits = 0;
        int value = 0;
        ulong level = 0;
        for (int at = 0; at < transfer.Length; at += sizeof(ulong))
        {
            ulong levels = LevelsAt(transfer[at..]);
            for (ulong edges = levels ^ ((levels >> 1) | (level << 63)); edges != 0;)
            {
                int offset = BitOperations.LeadingZeroCount(edges);
                edges ^= 1UL << (63 - offset);
                long now = (at * 8L) + offset;
                if (rose < fell)
                {
                    if (rose < 0)
                        Require(now * slot >= chip.Reset, "reset", now);
                    else
                        Require(chip.Period.Holds((now - rose) * slot), "bit period", now - rose);
                    rose = now;
                    continue;
                }
                fell = now;
                bool one = chip.OneHigh.Holds((fell - rose) * slot);
                Require(one | chip.ZeroHigh.Holds((fell - rose) * slot), "high time", fell - rose);
                value = (value << 1) | (one ? 1 : 0);
                if (++bits % 8 == 0 && bits / 8 <= into.Length)
                    into[(int)(bits / 8) - 1] = (byte)value;
            }
            level = levels & 1;
        }
        long low = rose < fell ? (transfer.Length * 8L) - fell : 0;
        Require(low * slot >= chip.Reset, "reset", low);
        return (int)Math.Min(bits / 8, into.Length);
    }

    private static ulong LevelsAt(ReadOnlySpan<byte> rest)
    {
        if (BinaryPrimitives.TryReadUInt64BigEndian(rest, out ulong levels))
            return levels;
        for (int i = 0; i < rest.Length; i++)
            levels |= (ulong)rest[i] << (56 - (8 * i));
        return levels;
    }

    private void Require(bool allowed, string what, long slots)
    {
        if (!allowed)
            throw Refusal(what, slots);
    }

    private InvalidDataException Refusal(string what, long slots) =>
        new($"a {what} of {slots * slot:0} ns is not allowed by {chip.Source}");
}
