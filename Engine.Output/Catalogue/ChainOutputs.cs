using Cascade.Core.Outputs;
using Cascade.Outputs.Catalogue;
using Cascade.Outputs.Chains;
using Cascade.Outputs.Chips;

namespace Cascade.Outputs.Catalogue;

/// <summary>The single-wire chips. Another is one more entry: the tests prove its waveforms against its windows on every Pi.</summary>
internal static class ChainOutputs
{
    private static readonly SpiWaveform TitanSafe = new(2_800_000, "1000", "1100");

    public static IReadOnlyList<SingleWireChip> Chips { get; } =
    [
        new("tm1934", "A chain of three-channel chips with a backup line.", Channels: 3, ChannelMilliamps: 14, IdleMilliamps: 1.2,
            new(ZeroHigh: new(310, 410), OneHigh: new(650, 1000), Period: new(1250, 2500), Reset: 200_000,
                Source: "Titan Micro's TM1934 datasheet"),
            TitanSafe)
        {
            FastWaveform = new(6_250_000, "11000000", "11111000"),
            RepeatAfter = TimeSpan.FromMilliseconds(10), // A reset may last 20 ms; the rest is left for a busy host.
            HasBackupInput = true,
        },
        new("tm1926d", "A chain of twelve-channel chips, four RGB pixels each.", Channels: 12, ChannelMilliamps: 17, IdleMilliamps: 3,
            new(ZeroHigh: new(250, 450), OneHigh: new(620, 900), Period: new(1111, 2500), Reset: 24_000,
                Source: "Titan Micro's TM1926D datasheet"),
            TitanSafe)
        {
            FastWaveform = new(6_700_000, "11000000", "11111000"),
            PowerOnBlue = 64,
        },
        new("ws2812b", "A chain of WS2812B pixels.", Channels: 3, ChannelMilliamps: 20, IdleMilliamps: 1,
            new(ZeroHigh: new(250, 380), OneHigh: new(650, 950), Period: new(1160, 1850), Reset: 280_000,
                Source: "Worldsemi's two WS2812B datasheets, as other projects quote them"),
            new(3_080_000, "1000", "1100") { Quiet = 300 })
        {
            Order = "grb",
        },
        new("ws2811", "A chain of WS2811 chips, at 800 kHz.", Channels: 3, ChannelMilliamps: 18.5, IdleMilliamps: 1,
            new(ZeroHigh: new(220, 380), OneHigh: new(580, 1600), Period: new(800, 1980), Reset: 280_000,
                Source: "Worldsemi's later WS2811 datasheet, as other projects quote it"),
            new(3_125_000, "1000", "1100") { Quiet = 300 }),
        new("sk6812", "A chain of SK6812 pixels; RGBW ones take order: grbw.", Channels: 3, ChannelMilliamps: 20, IdleMilliamps: 1,
            new(ZeroHigh: new(150, 450), OneHigh: new(450, 750), Period: new(650, 1850), Reset: 80_000,
                Source: "the SK6812 datasheet, as other projects quote it"),
            new(3_125_000, "1000", "1100"))
        {
            Order = "grb",
            HasWhiteVariant = true,
        },
    ];

    public static IReadOnlyList<OutputType> Types { get; } =
    [
        .. from chip in Chips
           select new OutputType("chip", chip.Name, chip.Help, section => ChainWiring.Read(section, chip)) { DefaultOrder = chip.Order },
    ];
}
