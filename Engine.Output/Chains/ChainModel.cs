using System.Device.Spi;
using Cascade.Core.Playback;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.Chains;

/// <summary>
/// A simulated chain, behind the SPI buses of a Pi 4. Its chips know only their datasheet, and any of them can be killed.
/// </summary>
internal sealed class ChainModel(SingleWireChip chip, int chips) : ISimulatedLights
{
    private const double SourceHz = 500e6;

    private readonly Lock gate = new();
    private readonly byte[] duties =
        [.. Enumerable.Range(0, chips * chip.Channels).Select(channel => channel % 3 == 2 ? chip.PowerOnBlue : (byte)0)];
    private readonly bool[] dead = new bool[chips];
    private bool mainLineIsLive;

    public SpiDevice MainLine(SpiConnectionSettings settings) => new DataLine(this, settings, chip.Timing, duties.Length, isBackup: false);

    public SpiDevice BackupLine(SpiConnectionSettings settings) =>
        new DataLine(this, settings, chip.Timing, duties.Length + chip.Channels, isBackup: true);

    /// <summary>The chip, counted from 0, goes dark and passes nothing on.</summary>
    public void Kill(int index)
    {
        lock (gate)
        {
            dead[index] = true;
            duties.AsSpan(index * chip.Channels, chip.Channels).Clear();
        }
    }

    public void Read(Span<byte> channels)
    {
        lock (gate)
            duties.AsSpan(0, Math.Min(channels.Length, duties.Length)).CopyTo(channels);
    }

    private void Latch(ReadOnlySpan<byte> stream, bool fromBackup)
    {
        lock (gate)
        {
            // The first chip turns to its backup input only while the other is silent.
            if (fromBackup && mainLineIsLive)
                return;
            mainLineIsLive = !fromBackup;
            ReadOnlySpan<byte> frame = fromBackup ? stream[Math.Min(chip.Channels, stream.Length)..] : stream;

            // Whether there is a signal on this chip's input, and on that of the chip before it.
            bool atInput = !fromBackup, atInputBefore = fromBackup;
            for (int index = 0; index < frame.Length / chip.Channels; index++)
            {
                bool works = !dead[index] && (atInput || (atInputBefore && chip.HasBackupInput));
                if (works)
                    frame.Slice(index * chip.Channels, chip.Channels).CopyTo(duties.AsSpan(index * chip.Channels));
                (atInput, atInputBefore) = (works, atInput);
            }
        }
    }

    private sealed class DataLine : SpiDevice
    {
        private readonly ChainModel chain;
        private readonly PulseReader reader;
        private readonly byte[] stream;
        private readonly double slot;
        private readonly bool isBackup;

        public DataLine(ChainModel chain, SpiConnectionSettings settings, ChipTiming signalling, int length, bool isBackup)
        {
            int divider = (int)Math.Ceiling(SourceHz / settings.ClockFrequency);
            slot = (divider + (divider % 2)) * 1e9 / SourceHz;
            (this.chain, ConnectionSettings, this.isBackup) = (chain, settings, isBackup);
            (reader, stream) = (new PulseReader(signalling, slot), new byte[length]);
        }

        public override SpiConnectionSettings ConnectionSettings { get; }

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            TimeSpan end = MonotonicClock.Now + TimeSpan.FromMicroseconds(buffer.Length * 8L * slot / 1000);
            int length = reader.Read(buffer, stream);
            MonotonicClock.SleepUntil(end);
            chain.Latch(stream.AsSpan(0, length), isBackup);
        }

        public override void Read(Span<byte> buffer) => throw new NotSupportedException("A chain has no line back.");

        public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => Read(readBuffer);
    }
}
