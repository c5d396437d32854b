using Cascade.Outputs.I2c.Buses;

namespace Cascade.Outputs.I2c.Tm2675;

/// <summary>A TM2675 as its datasheet describes it. It shares nothing with the driver, and so can prove it wrong.</summary>
internal sealed class SimulatedTm2675(Func<TimeSpan> clock) : SimulatedI2cChip(0x50)
{
    private readonly byte[][] pages = [new byte[0x18], new byte[0x90], new byte[0x90], new byte[0x11]];
    private readonly SimulatedBreathing[] patterns = new SimulatedBreathing[3];
    private readonly byte[] detected = new byte[0x30];
    private int? page;
    private byte pageLock, interruptMask;
    private TimeSpan breathingSince, detectedAt;

    /// <summary>Faulty LEDs, numbered like their duty registers.</summary>
    public HashSet<int> Open { get; } = [];

    public HashSet<int> Shorted { get; } = [];

    private bool IsBreathing => (pages[3][0x00] & 2) != 0;

    private ReadOnlySpan<byte> Detected => clock() >= detectedAt ? detected : [];

    public override void Reset()
    {
        Array.ForEach(pages, Array.Clear);
        Array.Clear(patterns);
        Array.Clear(detected);
        page = null;
        pageLock = 0;
        interruptMask = 0;
    }

    protected override void WriteRegister(int register, byte value)
    {
        switch (register)
        {
            case 0xFE: pageLock = value; break;
            case 0xFD: SelectPage(value); break;
            case 0xF0: interruptMask = value; break;
            case var _ when page is { } selected && register < pages[selected].Length: WritePageRegister(selected, register, value); break;
        }
    }

    protected override byte? ReadRegister(int register)
    {
        switch (page, register)
        {
            case (_, 0xFE): return pageLock;
            case (_, 0xF1): return Status();
            case (0, >= 0x18 and <= 0x47): return Detected.IsEmpty ? (byte)0 : Detected[register - 0x18];
            case (3, 0x11): Reset(); return 0;
            default: return null;
        }
    }

    protected override byte Duty(int channel) =>
        !IsOn(channel) ? (byte)0
        : IsBreathing && (pages[2][channel] & 3) is > 0 and var pattern ? patterns[pattern - 1].DutyAt(clock() - breathingSince)
        : pages[1][channel];

    private bool IsOn(int led) => (pages[3][0x00] & (pages[0][led / 8] >> (led % 8)) & 1) == 1;

    // The lock closes whether or not it was open.
    private void SelectPage(byte wanted)
    {
        if (pageLock == 0xC5 && wanted <= 3)
            page = wanted;
        pageLock = 0;
    }

    private void WritePageRegister(int selected, int register, byte value)
    {
        int raised = (selected, register) == (3, 0x00) ? value & ~pages[3][0x00] : 0;
        pages[selected][register] = value;
        if ((raised & 2) != 0)
            breathingSince = clock();
        if ((raised & 4) != 0)
            Detect();
        for (int pattern = 0; (selected, register, value) == (3, 0x0E, 0) && pattern < patterns.Length; pattern++)
            patterns[pattern] = SimulatedBreathing.Load(pages[3].AsSpan(0x02 + (4 * pattern), 4));
    }

    // It sees only LEDs that are on, and only at the lowest current but one.
    private void Detect()
    {
        Array.Clear(detected);
        detectedAt = clock() + TimeSpan.FromMilliseconds(10);
        foreach (int bit in Open.Where(IsOn).Concat(Shorted.Where(IsOn).Select(led => led + (8 * 0x18))).Where(_ => pages[3][0x01] == 1))
            detected[bit / 8] |= (byte)(1 << (bit % 8));
    }

    private byte Status()
    {
        int status = 0;
        for (int at = 0; at < Detected.Length; at++)
            status |= detected[at] == 0 ? 0 : interruptMask & (at < 0x18 ? 1 : 2);
        for (int pattern = 0; IsBreathing && (interruptMask & 4) != 0 && pattern < patterns.Length; pattern++)
            status |= patterns[pattern].IsOver(clock() - breathingSince) ? 4 << pattern : 0;
        return (byte)status;
    }
}
