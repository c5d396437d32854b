namespace Cascade.Outputs.I2c.Tm1931;

/// <summary>Drives a TM1931 or a TM19316. Neither can be read.</summary>
internal sealed class Tm1931Driver(I2cChipConnection connection, Tm1931Variant variant) : I2cDriver(connection, variant.Channels)
{
    private const int RunRegister = 0x00, EnableRegisters = 0x13, UpdateRegister = 0x16, ResetRegister = 0x17;

    // A bit for each output that exists, from OUT1.
    private readonly int outputs = ((1 << variant.Channels) - 1) << (variant.FirstOutput - 1);
    private bool isStaged;

    protected override void Start(I2cLink? before) => Chip.Write(ResetRegister, 0);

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
        isStaged = true;
    }

    protected override void Apply()
    {
        if (isStaged)
            Chip.Write(UpdateRegister, 0);
        isStaged = false;
    }

    protected override void ShutDown() => Chip.Write(RunRegister, 0);

    // Six outputs to a register.
    private void Enable() => Chip.Write(EnableRegisters, (byte)(outputs & 0x3F), (byte)(outputs >> 6 & 0x3F), (byte)(outputs >> 12));
}
