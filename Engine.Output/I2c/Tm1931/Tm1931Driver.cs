namespace Cascade.Outputs.I2c.Tm1931;

/// <summary>Drives a TM1931 or a TM19316. Neither can be read.</summary>
internal sealed class Tm1931Driver(I2cChipConnection connection, Tm1931Variant variant) : I2cDriver(connection, variant.Channels)
{
    // Table 1 of either datasheet lists the registers. The duties, in table 3, are at the numbers of their outputs.
    private const int RunRegister = 0x00; // Table 2
    private const int EnableRegisters = 0x13; // Tables 4 to 6
    private const int UpdateRegister = 0x16; // Any write applies the duties and the enables.
    private const int ResetRegister = 0x17; // Any write resets the chip, so no burst may run into it.

    // A bit for each output that exists, from OUT1.
    private readonly int outputs = ((1 << variant.Channels) - 1) << (variant.FirstOutput - 1);
    private bool needsUpdate;

    protected override void ResetOrTakeOver(I2cDriver? previous) => Chip.Write(ResetRegister, 0);

    protected override void Ping() => Enable();

    protected override void SetUp(ReadOnlySpan<byte> picture, bool isStarting)
    {
        WriteDuties(0, picture);
        Enable();
        Chip.Write(RunRegister, 1);
    }

    protected override void WriteDuties(int firstChannel, ReadOnlySpan<byte> duties)
    {
        Chip.Write(variant.FirstOutput + firstChannel, duties);
        needsUpdate = true;
    }

    protected override void Apply()
    {
        if (needsUpdate)
            Chip.Write(UpdateRegister, 0);
        needsUpdate = false;
    }

    protected override void ShutDown() => Chip.Write(RunRegister, 0);

    // Six outputs to a register.
    private void Enable() => Chip.Write(EnableRegisters, (byte)(outputs & 0x3F), (byte)(outputs >> 6 & 0x3F), (byte)(outputs >> 12));
}
