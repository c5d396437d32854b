namespace Cascade.Outputs.Chips;

// The drivers read only a chip's waveforms and the simulator only its timing, so each checks the other.
public sealed partial record SingleWireChip
{
    /// <summary>Titan Micro's TM1934: one RGB pixel, with a backup input. It needs its frame again after 10 ms of idle line.</summary>
    // The datasheet's table of timing characteristics, but for the shortest 0 and the longest 1, which only users report.
    public static SingleWireChip Tm1934 { get; } = new("tm1934",
        new(zeroHigh: new(310, 410), oneHigh: new(650, 1000), period: new(1250, 2500), reset: TimeSpan.FromMicroseconds(200)),
        new(2_800_000, "1000", "1100"))
    {
        Help = "A chain of three-channel chips with a backup line.",
        FastWaveform = new(6_250_000, "11000000", "11111000"),
        ChannelMilliamps = 14,
        IdleMilliamps = 1.2,
        RepeatAfter = TimeSpan.FromMilliseconds(10), // A reset may last 20 ms; the rest is left for a busy host.
        HasBackupInput = true,
    };

    /// <summary>Titan Micro's TM1926D: twelve channels, or four RGB pixels. It glows blue until its first frame.</summary>
    // The datasheet's table of timing characteristics; the period is its 400 to 900 kHz.
    public static SingleWireChip Tm1926D { get; } = new("tm1926d",
        new(zeroHigh: new(250, 450), oneHigh: new(620, 900), period: new(1111, 2500), reset: TimeSpan.FromMicroseconds(24)),
        new(2_800_000, "1000", "1100"))
    {
        Help = "A chain of twelve-channel chips, four RGB pixels each.",
        FastWaveform = new(6_700_000, "11000000", "11111000"),
        Channels = 12,
        ChannelMilliamps = 17,
        IdleMilliamps = 3,
        PowerOnBlue = 64,
    };

    /// <summary>Worldsemi's WS2812B, in the order <c>grb</c>.</summary>
    // What both of Worldsemi's datasheets allow, as other projects quote them.
    public static SingleWireChip Ws2812B { get; } = new("ws2812b",
        new(zeroHigh: new(250, 380), oneHigh: new(650, 950), period: new(1160, 1850), reset: TimeSpan.FromMicroseconds(280)),
        new(3_080_000, "1000", "1100"))
    {
        Help = "A chain of WS2812B pixels.",
        Order = "grb",
    };

    /// <summary>Worldsemi's WS2811, in its 800 kHz mode.</summary>
    // Worldsemi's later datasheet, as other projects quote it.
    public static SingleWireChip Ws2811 { get; } = new("ws2811",
        new(zeroHigh: new(220, 380), oneHigh: new(580, 1600), period: new(800, 1980), reset: TimeSpan.FromMicroseconds(280)),
        new(3_125_000, "1000", "1100"))
    {
        Help = "A chain of WS2811 chips, at 800 kHz.",
        ChannelMilliamps = 18.5,
    };

    /// <summary>The SK6812, in the order <c>grb</c>. RGBW pixels take the order <c>grbw</c>.</summary>
    // Its datasheet, as other projects quote it.
    public static SingleWireChip Sk6812 { get; } = new("sk6812",
        new(zeroHigh: new(150, 450), oneHigh: new(450, 750), period: new(650, 1850), reset: TimeSpan.FromMicroseconds(80)),
        new(3_125_000, "1000", "1100"))
    {
        Help = "A chain of SK6812 pixels; RGBW ones take order: grbw.",
        Order = "grb",
        HasWhiteVariant = true,
    };

    internal static IReadOnlyList<SingleWireChip> BuiltIn { get; } = [Tm1934, Tm1926D, Ws2812B, Ws2811, Sk6812];
}
