using Cascade.Outputs.Chips;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.Chains;

/// <summary>
/// A simulated chain. Its chips know only their datasheet, and any of them can be killed. The threads that feed its two lines and those
/// that read it meet in one lock.
/// </summary>
internal sealed class SimulatedChain(SingleWireChip chip, int chips) : ISimulatedLights
{
    private readonly Lock gate = new();
    private readonly byte[] duties =
        [.. Enumerable.Range(0, chips * chip.Channels).Select(channel => channel % 3 == 2 ? chip.PowerOnBlue : (byte)0)];
    private readonly bool[] dead = new bool[chips];
    private bool mainLineIsLive;

    /// <summary>A decoder for one of its inputs. What that reads goes to <see cref="Latch"/>.</summary>
    public PulseDecoder NewDecoder(double tickNanoseconds) => new(chip, tickNanoseconds, duties.Length + chip.Channels);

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

    /// <summary>Shows what came in on one of the first chip's inputs.</summary>
    public void Latch(ReadOnlySpan<byte> stream, bool fromBackup)
    {
        lock (gate)
        {
            // The first chip uses its backup input only while the other is silent.
            if (fromBackup && mainLineIsLive)
                return;
            mainLineIsLive = !fromBackup;
            ReadOnlySpan<byte> frame = fromBackup ? stream[Math.Min(chip.Channels, stream.Length)..] : stream;

            // Whether there is a signal on this chip's input, and on that of the chip before it.
            bool atInput = !fromBackup, atInputBefore = fromBackup;
            for (int index = 0; index < Math.Min(frame.Length / chip.Channels, chips); index++)
            {
                bool works = !dead[index] && (atInput || (atInputBefore && chip.HasBackupInput));
                if (works)
                    frame.Slice(index * chip.Channels, chip.Channels).CopyTo(duties.AsSpan(index * chip.Channels));
                atInputBefore = atInput;
                atInput = works;
            }
        }
    }
}
