using static Cascade.Outputs.Pins.PiGeneration;

namespace Cascade.Outputs.Pins;

/// <summary>Which GPIOs each bus takes on each Pi, and the line of config.txt that enables it, by Raspberry Pi's overlays.</summary>
internal static class BusPins
{
    private static readonly PiGeneration[] EveryPi = [Pi2, Pi3, Pi4, Pi5];

    // MISO and SCLK are the GPIOs just below and above MOSI.
    private static readonly (PiGeneration[] Boards, int Bus, int Mosi, int[] ChipSelects, string Suffix)[] Spi =
    [
        (EveryPi, 0, 10, [8, 7], ""),
        (EveryPi, 1, 20, [18, 17, 16], ""),
        ([Pi4], 3, 2, [0, 24], ""),
        ([Pi4], 4, 6, [4, 25], ""),
        ([Pi4], 5, 14, [12, 26], ""),
        ([Pi4], 6, 20, [18, 27], ""),
        ([Pi5], 2, 2, [0, 24], "-pi5"),
        ([Pi5], 3, 6, [4, 25], "-pi5"),
        ([Pi5], 5, 14, [12, 26], "-pi5"),
    ];

    // SCL is the GPIO above SDA. The first position is the default, and a parameter pins_A_B picks another.
    private static readonly (PiGeneration[] Boards, int Bus, string Line, int[] Sda)[] I2c =
    [
        ([Pi2, Pi3, Pi4], 0, "dtoverlay=i2c0", [0]),
        (EveryPi, 1, "dtparam=i2c_arm=on", [2]),
        ([Pi4], 3, "dtoverlay=i2c3", [4, 2]),
        ([Pi4], 4, "dtoverlay=i2c4", [8, 6]),
        ([Pi4], 5, "dtoverlay=i2c5", [12, 10]),
        ([Pi4], 6, "dtoverlay=i2c6", [22, 0]),
        ([Pi5], 0, "dtoverlay=i2c0-pi5", [0, 8]),
        ([Pi5], 2, "dtoverlay=i2c2-pi5", [4, 12]),
        ([Pi5], 3, "dtoverlay=i2c3-pi5", [6, 22, 14]),
    ];

    // The overlay's default, and then pins that the usual buses leave free.
    private static readonly (int Sda, int Scl)[] SoftwareI2cPins = [(23, 24), (17, 27), (5, 6), (22, 25), (16, 26)];

    /// <summary>The boards that <c>check</c> reckons with. Older ones have the pins of the Pi 3.</summary>
    public static IReadOnlyList<PiGeneration> Boards { get; } = [Pi3, Pi4, Pi5];

    public static string NameOf(PiGeneration board) => $"Pi {board.ToString()[2..]}";

    /// <summary>Every bus on a board's header, by its first node.</summary>
    public static IEnumerable<BusNode> BusesOf(PiGeneration board) =>
    [
        .. from row in Spi where row.Boards.Contains(board) select new SpiNode(row.Bus, 0),
        .. from row in I2c where row.Boards.Contains(board) orderby row.Bus select new I2cNode(row.Bus),
    ];

    /// <summary>Where the bus of a node can be, the default first; empty if the board has no such node on its header.</summary>
    public static IReadOnlyList<PinGroup> PositionsOf(BusNode node, PiGeneration board) =>
        node is SpiNode spi ? [.. SpiPositions(spi, board)] : [.. I2cPositions(node, board)];

    /// <summary>Positions for a bus that the kernel drives bit by bit, which works on any pins.</summary>
    public static IReadOnlyList<PinGroup> SoftwarePositionsOf(I2cNode node) =>
    [
        .. from pins in SoftwareI2cPins
           let parameters = pins == SoftwareI2cPins[0] ? "" : $",i2c_gpio_sda={pins.Sda},i2c_gpio_scl={pins.Scl}"
           select I2cGroup(node, pins.Sda, pins.Scl, $"dtoverlay=i2c-gpio,bus={node.Bus}{parameters}"),
    ];

    private static IEnumerable<PinGroup> SpiPositions(SpiNode node, PiGeneration board)
    {
        foreach (var (_, bus, mosi, chipSelects, suffix) in Spi.Where(row => row.Bus == node.Bus && row.Boards.Contains(board)))
        {
            if (node.ChipSelect >= chipSelects.Length)
                yield break;
            if (bus == 0)
                yield return SpiGroup(node, mosi, chipSelects, "dtparam=spi=on");
            yield return SpiGroup(node, mosi, chipSelects[..(node.ChipSelect + 1)], $"dtoverlay=spi{bus}-{node.ChipSelect + 1}cs{suffix}");
        }
    }

    private static IEnumerable<PinGroup> I2cPositions(BusNode node, PiGeneration board) =>
        from row in I2c
        where row.Bus == node.Bus && row.Boards.Contains(board)
        from sda in row.Sda
        select I2cGroup(node, sda, sda + 1, sda == row.Sda[0] ? row.Line : $"{row.Line},pins_{sda}_{sda + 1}");

    private static PinGroup SpiGroup(SpiNode node, int mosi, int[] chipSelects, string line) => new(node.BusName,
    [
        new(mosi, "MOSI", IsWired: true), new(mosi - 1, "MISO"), new(mosi + 1, "SCLK"),
        .. chipSelects.Select((gpio, index) => new PinSignal(gpio, $"chip select {index}")),
    ])
    {
        Node = node,
        ConfigLine = line,
    };

    private static PinGroup I2cGroup(BusNode node, int sda, int scl, string line) =>
        new(node.BusName, [new(sda, "SDA", IsWired: true), new(scl, "SCL", IsWired: true)]) { Node = node, ConfigLine = line };
}
