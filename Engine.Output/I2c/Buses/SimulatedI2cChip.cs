using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.I2c.Buses;

/// <summary>
/// A simulated chip: registers behind a pointer, which a message's first byte sets and each further byte advances. The bus's thread
/// transfers and a preview's thread reads, under one lock.
/// </summary>
internal abstract class SimulatedI2cChip(int address) : ISimulatedLights
{
    private readonly Lock gate = new();
    private byte pointer;

    public int Address => address;

    /// <summary>False where the chip does not acknowledge.</summary>
    public bool Transfer(ReadOnlySpan<byte> written, Span<byte> read)
    {
        lock (gate)
        {
            if (written is [var register, .. var values])
            {
                pointer = register;
                foreach (byte value in values)
                    WriteRegister(pointer++, value);
            }
            if (read.IsEmpty)
                return true;
            if (read.Length > 1 || ReadRegister(pointer) is not { } answer)
                return false;
            read[0] = answer;
            return true;
        }
    }

    public void Read(Span<byte> channels)
    {
        lock (gate)
        {
            for (int channel = 0; channel < channels.Length; channel++)
                channels[channel] = Duty(channel);
        }
    }

    /// <summary>Returns to the state at power-on.</summary>
    public abstract void Reset();

    protected abstract void WriteRegister(int register, byte value);

    /// <summary>Null for a register that cannot be read.</summary>
    protected virtual byte? ReadRegister(int register) => null;

    protected abstract byte Duty(int channel);
}
