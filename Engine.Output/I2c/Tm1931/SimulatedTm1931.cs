using Cascade.Outputs.I2c.Buses;

namespace Cascade.Outputs.I2c.Tm1931;

/// <summary>A TM1931 or a TM19316 as its datasheet describes it. It shares nothing with the driver, and so can prove it wrong.</summary>
internal sealed class SimulatedTm1931(bool isTm19316) : SimulatedI2cChip(0x54)
{
    private readonly byte[] pending = new byte[0x16], live = new byte[0x16];
    private bool isRunning;

    public override void Reset()
    {
        Array.Clear(pending);
        Array.Clear(live);
        isRunning = false;
    }

    protected override void WriteRegister(int register, byte value)
    {
        switch (register)
        {
            case 0x00: isRunning = (value & 1) == 1; break;
            case <= 0x15: pending[register] = value; break;
            case 0x16: pending.CopyTo(live, 0); break;
            case 0x17: Reset(); break;
        }
    }

    protected override byte Duty(int channel)
    {
        int output = channel + (isTm19316 ? 2 : 1);
        var (group, bit) = Math.DivRem(output - 1, 6);
        return isRunning && (live[0x13 + group] >> bit & 1) == 1 ? live[output] : (byte)0;
    }
}
