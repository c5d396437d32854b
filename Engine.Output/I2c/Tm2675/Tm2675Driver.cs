using Cascade.Core.Threading;
using Cascade.Outputs.Chips;

namespace Cascade.Outputs.I2c.Tm2675;

/// <summary>Drives a TM2675. While it is lit the page of duties stays selected, so a frame costs no change of page.</summary>
internal sealed class Tm2675Driver(I2cChipConnection connection, Tm2675Settings settings) : I2cDriver(connection, Tm2675Matrix.Leds)
{
    // The datasheet does not number its tables. These are on every page: its first table of registers, and items (1) to (4) below that.
    private const int InterruptMask = 0xF0, Status = 0xF1, PageRegister = 0xFD, PageLock = 0xFE;
    private const byte Unlock = 0xC5, SomeOpen = 1, SomeShorted = 2;

    // Page 0, the rows PG0 of the table of pages, items 1 to 3. Each has a bit for every LED, laid out as on the IS31FL3733.
    private const int Enables = 0x00, OpenLeds = 0x18, ShortedLeds = 0x30, BitmapBytes = Tm2675Matrix.Leds / 8;

    // Page 3, the rows PG3 of that table: items 1, 2, 3 to 5, 6, 7 and the last.
    private const int Configuration = 0x00, Gcc = 0x01, Patterns = 0x02, LoadPatterns = 0x0E, PullResistors = 0x0F, ResetRegister = 0x11;
    private const byte Run = 1, Breathe = 2, Detect = 4;

    // The datasheet asks for 10 ms at least.
    private static readonly TimeSpan DetectionTime = TimeSpan.FromMilliseconds(12);
    private static readonly byte[] AllOn = [.. Enumerable.Repeat(byte.MaxValue, Tm2675Matrix.Leds)];

    private readonly Tm2675Settings settings = settings;

    private enum Page : byte { Leds, Duties, Modes, Functions }

    // After an edit the picture stays. It takes the lower of the two currents until the new one is there, so both limits hold.
    protected override void ResetOrTakeOver(I2cDriver? previous)
    {
        Select(Page.Functions);
        if (previous is Tm2675Driver edited)
            Chip.Write(Gcc, Math.Min(edited.settings.Gcc, settings.Gcc));
        else
            Chip.Read(ResetRegister);
    }

    protected override void Ping() => Select(Page.Duties);

    // Frames sent since a brown-out may have landed on any page, so whatever matters is written whole, zeros too.
    protected override void SetUp(ReadOnlySpan<byte> picture, bool isStarting)
    {
        Write(Page.Duties, 0, picture);
        Write(Page.Leds, Enables, AllOn.AsSpan(0, BitmapBytes));
        if (settings.Breathes)
            Write(Page.Modes, 0, settings.Modes);
        Write(Page.Functions, Gcc, settings.Gcc);
        Chip.Write(PullResistors, (byte)settings.PullUp, (byte)settings.PullDown);
        if (settings.Breathes)
            SetUpBreathing(isStarting);
        else
            Chip.Write(Configuration, Run);
        Select(Page.Duties);
    }

    protected override void WriteDuties(int firstChannel, ReadOnlySpan<byte> duties) => Chip.Write(firstChannel, duties);

    protected override void ShutDown() => Write(Page.Functions, Configuration, 0);

    protected override void ClearIgnoredChannels(Span<byte> picture)
    {
        for (int led = 0; settings.Breathes && led < picture.Length; led++)
        {
            if (settings.Modes[led] != 0)
                picture[led] = 0;
        }
    }

    protected override IReadOnlyList<(int Channel, LedFaultKind Kind)> FindFaults(IReadOnlyList<int> channels, bool isLit)
    {
        byte status = RunDetection(channels, isLit && settings.Breathes ? (byte)(Run | Breathe) : Run);
        Select(Page.Leds);
        var open = Marked(channels, OpenLeds, status & SomeOpen).Select(channel => (channel, LedFaultKind.Open));
        var shorted = Marked(channels, ShortedLeds, status & SomeShorted).Select(channel => (channel, LedFaultKind.Shorted));
        return [.. open, .. shorted];
    }

    // The patterns start when Breathe rises. Once they run it is never cleared, and it rises by itself on a chip that lost power.
    private void SetUpBreathing(bool isStarting)
    {
        Chip.Write(Patterns, settings.PatternRegisters);
        if (isStarting)
            Chip.Write(Configuration, Run);
        Chip.Write(Configuration, Run | Breathe);
        Chip.Write(LoadPatterns, 0);
    }

    // The current goes down before the duties go up, and the set-up afterwards undoes it in the opposite order, so nothing flashes.
    private byte RunDetection(IReadOnlyList<int> channels, byte running)
    {
        byte[] enables = new byte[BitmapBytes];
        foreach (int channel in channels)
            enables[channel / 8] |= (byte)(1 << (channel % 8));

        Write(Page.Functions, Gcc, 1);
        Write(Page.Leds, Enables, enables);
        Write(Page.Duties, 0, AllOn);
        if (settings.Breathes)
            Write(Page.Modes, 0, new byte[Tm2675Matrix.Leds]);
        Chip.Write(InterruptMask, SomeOpen | SomeShorted);
        Write(Page.Functions, Configuration, running);
        Chip.Write(Configuration, (byte)(running | Detect));
        MonotonicClock.SleepUntil(MonotonicClock.Now + DetectionTime);
        return Chip.Read(Status);
    }

    // The chip answers one byte at a time.
    private IEnumerable<int> Marked(IReadOnlyList<int> channels, int bitmap, int statusBit)
    {
        byte[] bits = [.. Enumerable.Range(bitmap, BitmapBytes).Select(register => statusBit == 0 ? (byte)0 : Chip.Read(register))];
        return channels.Where(channel => (bits[channel / 8] >> (channel % 8) & 1) == 1).Order();
    }

    private void Write(Page page, int register, params ReadOnlySpan<byte> values)
    {
        Select(page);
        Chip.Write(register, values);
    }

    // The lock closes after each change of page.
    private void Select(Page page)
    {
        Chip.Write(PageLock, Unlock);
        Chip.Write(PageRegister, (byte)page);
    }
}
