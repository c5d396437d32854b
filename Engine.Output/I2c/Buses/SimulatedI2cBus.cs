using System.Device.I2c;
using Cascade.Core.Threading;

namespace Cascade.Outputs.I2c.Buses;

/// <summary>
/// A simulated bus with its multiplexers and chips, for the bus's thread. <c>spend</c> is told how many clocks each transfer takes.
/// </summary>
internal sealed class SimulatedI2cBus(Action<int> spend)
{
    private readonly Dictionary<I2cRoute, SimulatedI2cChip> chips = [];
    private readonly Dictionary<int, byte> controls = [];

    /// <summary>A bus that takes as long as a real one.</summary>
    public static SimulatedI2cBus ClockedAt(int hertz)
    {
        TimeSpan free = TimeSpan.Zero, worthSleeping = TimeSpan.FromMilliseconds(0.5);
        return new(clocks =>
        {
            TimeSpan now = MonotonicClock.Now;
            free = (free > now ? free : now) + TimeSpan.FromSeconds((double)clocks / hertz);
            // A sleep overshoots by more than a short transfer lasts, so those are owed until they add up.
            if (free - now >= worthSleeping)
                MonotonicClock.SleepUntil(free);
        });
    }

    /// <summary>Wires up a chip, and its multiplexer if that is new.</summary>
    public void Connect(SimulatedI2cChip chip, MuxChannel? mux)
    {
        chips[new(chip.Address, mux)] = chip;
        if (mux is not null)
            controls.TryAdd(mux.Address, 0);
    }

    public I2cDevice Open(int address) => new Device(this, address);

    private void Transfer(int address, ReadOnlySpan<byte> written, Span<byte> read)
    {
        // A start, the address and each byte with its acknowledge, and a stop.
        spend(2 + (9 * (1 + written.Length)) + (read.IsEmpty ? 0 : 1 + (9 * (1 + read.Length))));
        if (controls.ContainsKey(address))
        {
            controls[address] = written[^1];
            return;
        }

        bool isAcknowledged = false;
        foreach (var (route, chip) in chips)
        {
            if (route.Address == address && (route.Mux is not { } mux || (controls[mux.Address] >> mux.Channel & 1) == 1))
                isAcknowledged |= chip.Transfer(written, read);
        }
        if (!isAcknowledged)
            throw new IOException($"no simulated chip answers at 0x{address:x2}");
    }

    private sealed class Device(SimulatedI2cBus bus, int address) : I2cDevice
    {
        public override I2cConnectionSettings ConnectionSettings => new(0, address);

        public override void Write(ReadOnlySpan<byte> buffer) => bus.Transfer(address, buffer, []);

        public override void Read(Span<byte> buffer) => bus.Transfer(address, [], buffer);

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) =>
            bus.Transfer(address, writeBuffer, readBuffer);
    }
}
