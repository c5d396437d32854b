using Cascade.Core.Outputs;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.I2c.Tm2675;

/// <summary>Drives a TM2675. While it is lit the page of duties stays selected, so a frame costs no change of page.</summary>
internal sealed class Tm2675Driver(I2cChipConnection connection, Tm2675Settings settings) : I2cDriver(connection, Tm2675Matrix.Leds)
{
    // On every page.
    private const int InterruptMask = 0xF0, Status = 0xF1, PageRegister = 0xFD, PageLock = 0xFE;
    private const byte Unlock = 0xC5, SomeOpen = 1, SomeShorted = 2;

    // On the page of LEDs, each with a bit for every LED.
    private const int Enables = 0x00, OpenLeds = 0x18, ShortedLeds = 0x30, BitmapBytes = Tm2675Matrix.Leds / 8;

    // On the page of functions.
    private const int Configuration = 0x00, Gcc = 0x01, Patterns = 0x02, LoadPatterns = 0x0E, PullResistors = 0x0F, ResetRegister = 0x11;
    private const byte Run = 1, Breathe = 2, Detect = 4;

    // The datasheet asks for 10 ms at least.
    private static readonly TimeSpan DetectionTime = TimeSpan.FromMilliseconds(12);
    private static readonly byte[] AllOn = [.. Enumerable.Repeat(byte.MaxValue, Tm2675Matrix.Leds)];

    private enum Page : byte { Leds, Duties, Modes, Functions }

    // After an edit the picture stays. It takes the lower of the two currents until the new one is there, so both limits hold.
    protected override void Start(I2cLink? before)
    {
        Select(Page.Functions);
        if (before is Tm2675Link edited)
            Chip.Write(Gcc, Math.Min(edited.Settings.Gcc, settings.Gcc));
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
        Chip.Write(PullResistors, settings.PullUp, settings.PullDown);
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

    // Only the LEDs of fixtures are tested: a place where none is fitted would read as open.
    protected override IReadOnlyList<DoctorFinding> TestLeds(Output output, bool isLit)
    {
        MatrixLed[] leds = [.. Tm2675Matrix.LedsOf(output.Fixtures, output.Colour.Order, output.Map).OrderBy(led => led.Channel)];
        byte status = RunDetection(leds, isLit && settings.Breathes ? (byte)(Run | Breathe) : Run);

        Select(Page.Leds);
        var open = Marked(leds, OpenLeds, status & SomeOpen)
            .Select(led => Report(output, led, "open", "is open; check its solder and its polarity"));
        var shorted = Marked(leds, ShortedLeds, status & SomeShorted)
            .Select(led => Report(output, led, "short", "is shorted; look for a bridge of solder"));
        return [.. open, .. shorted];
    }

    private static DoctorFinding Report(Output output, MatrixLed led, string kind, string what)
    {
        var (row, column) = Math.DivRem(led.Channel, Tm2675Matrix.Columns);
        string colour = led.Letter switch { 'r' => "red ", 'g' => "green ", 'b' => "blue ", _ => "" };
        string where = $"pixel {led.Pixel + 1} of {Spelling.Quote(led.Fixture.Name)} (SW{row + 1}, CS{column + 1})";
        return new(output.Name, kind, $"the {colour}LED of {where} {what}, or replace it") { Sw = row + 1, Cs = column + 1 };
    }

    // The patterns start when Breathe rises. Once they run it is never cleared, and it rises by itself on a chip that lost power.
    private void SetUpBreathing(bool isStarting)
    {
        Chip.Write(Patterns, settings.Patterns);
        if (isStarting)
            Chip.Write(Configuration, Run);
        Chip.Write(Configuration, Run | Breathe);
        Chip.Write(LoadPatterns, 0);
    }

    // The current goes down before the duties go up, and the set-up afterwards undoes it in the opposite order, so nothing flashes.
    private byte RunDetection(MatrixLed[] leds, byte running)
    {
        byte[] enables = new byte[BitmapBytes];
        foreach (MatrixLed led in leds)
            enables[led.Channel / 8] |= (byte)(1 << (led.Channel % 8));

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
    private IEnumerable<MatrixLed> Marked(MatrixLed[] leds, int bitmap, int statusBit)
    {
        byte[] bits = [.. Enumerable.Range(bitmap, BitmapBytes).Select(register => statusBit == 0 ? (byte)0 : Chip.Read(register))];
        return leds.Where(led => (bits[led.Channel / 8] >> (led.Channel % 8) & 1) == 1);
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
