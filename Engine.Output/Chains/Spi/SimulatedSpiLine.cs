using System.Buffers.Binary;
using System.Device.Spi;
using System.Numerics;
using Cascade.Core.Threading;

namespace Cascade.Outputs.Chains.Spi;

/// <summary>A simulated SPI bus of a Pi 4, whose MOSI pin feeds one input of a chain. A write takes as long as a real one.</summary>
internal sealed class SimulatedSpiLine(SimulatedChain chain, SpiConnectionSettings settings, bool isBackup = false) : SpiDevice
{
    private const double SourceHertz = 500e6;

    private readonly PulseDecoder decoder =
        chain.NewDecoder(2 * Math.Ceiling(SourceHertz / settings.ClockFrequency / 2) * 1e9 / SourceHertz);

    public override SpiConnectionSettings ConnectionSettings => settings;

    /// <summary>The frame in one transfer, which must begin and end with a reset. A tick of the decoder is one SPI bit.</summary>
    public static ReadOnlySpan<byte> Decode(ReadOnlySpan<byte> transfer, PulseDecoder decoder)
    {
        decoder.Restart();
        ulong lastLevel = 0;
        for (int at = 0; at < transfer.Length; at += sizeof(ulong))
        {
            ulong levels = LevelsAt(transfer[at..]);
            for (ulong edges = levels ^ ((levels >> 1) | (lastLevel << 63)); edges != 0;)
            {
                int offset = BitOperations.LeadingZeroCount(edges);
                ulong edge = 1UL << (63 - offset);
                edges ^= edge;
                if ((levels & edge) != 0)
                    decoder.Rise((at * 8L) + offset);
                else
                    decoder.Fall((at * 8L) + offset);
            }
            lastLevel = levels & 1;
        }
        return decoder.EndFrame(transfer.Length * 8L);
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        TimeSpan end = MonotonicClock.Now + TimeSpan.FromMicroseconds(buffer.Length * 8L * decoder.TickNanoseconds / 1000);
        ReadOnlySpan<byte> frame = Decode(buffer, decoder);
        MonotonicClock.SleepUntil(end);
        chain.Latch(frame, isBackup);
    }

    public override void Read(Span<byte> buffer) => throw new NotSupportedException("A chain has no line back.");

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => Read(readBuffer);

    private static ulong LevelsAt(ReadOnlySpan<byte> rest)
    {
        if (BinaryPrimitives.TryReadUInt64BigEndian(rest, out ulong levels))
            return levels;
        for (int i = 0; i < rest.Length; i++)
            levels |= (ulong)rest[i] << (56 - (8 * i));
        return levels;
    }
}
