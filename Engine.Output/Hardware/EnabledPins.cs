using System.Globalization;
using System.Text.RegularExpressions;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Hardware;

/// <summary>The GPIOs that config.txt gives to buses, to the serial port, to I2S sound and to 1-Wire.</summary>
internal static partial class EnabledPins
{
    private const int UsualOneWireGpio = 4;

    /// <summary>Of two groups with one user, the later is in force.</summary>
    public static IEnumerable<PinGroup> In(BootConfig config, PiGeneration board)
    {
        foreach (string line in config.Switches)
        {
            PinGroup? group = line.Split('=')[1] switch
            {
                "spi" => Usual(new SpiNode(0, 1), board),
                "i2c_arm" or "i2c" or "i2c1" => Usual(new I2cNode(1), board),
                "i2c_vc" or "i2c0" => Usual(new I2cNode(0), board),
                "i2s" => new("I2S sound", [new(18, "CLK"), new(19, "FS"), new(20, "DIN"), new(21, "DOUT")]),
                "uart0" when board == PiGeneration.Pi5 => SerialPort,
                _ => null,
            };
            if (group is not null)
                yield return group with { ConfigLine = line };
        }
        if (board != PiGeneration.Pi5 && config.Number("enable_uart") > 0)
            yield return SerialPort with { ConfigLine = "enable_uart=1" };
        foreach (string line in config.Overlays)
        {
            if (OfOverlay(line["dtoverlay=".Length..].Split(',', ':'), board) is { } group)
                yield return group with { ConfigLine = line };
        }
    }

    private static PinGroup SerialPort => new("the serial port", [new(14, "TXD"), new(15, "RXD")]);

    private static PinGroup? Usual(BusNode node, PiGeneration board) => BusPins.PositionsOf(node, board) is [var usual, ..] ? usual : null;

    private static PinGroup? OfOverlay(string[] words, PiGeneration board)
    {
        if (SpiOverlay().Match(words[0]) is { Success: true, Groups: [_, var bus, var chipSelects] })
        {
            var positions = BusPins.PositionsOf(new SpiNode(Digit(bus), Digit(chipSelects) - 1), board);
            return positions is [.., var overlay] ? Moved(overlay, words) : null;
        }
        if (I2cOverlay().Match(words[0]) is { Success: true, Groups: [_, var number] })
        {
            var node = new I2cNode(Digit(number));
            return BusPins.PositionsOf(node, board).LastOrDefault(position => words.Contains($"pins_{string.Join('_', position.Gpios)}"))
                ?? Usual(node, board);
        }
        return words[0] switch
        {
            "i2c-gpio" when Parameter(words, "bus") is { } named => Moved(BusPins.SoftwarePositionsOf(new(named))[0], words),
            "uart0-pi5" => SerialPort,
            "w1-gpio" or "w1-gpio-pi5" => new("1-Wire", [new(Gpio(words, "gpiopin") ?? UsualOneWireGpio, "data")]),
            _ => null,
        };
    }

    // The parameters that move or free one of a bus's pins.
    private static PinGroup Moved(PinGroup group, string[] words) => group with
    {
        Signals =
        [
            .. from signal in @group.Signals
               where signal.Name != "MISO" || !words.Contains("no_miso")
               let parameter = signal.Name is "SDA" or "SCL" ? $"i2c_gpio_{signal.Name.ToLowerInvariant()}" : $"cs{signal.Name[^1]}_pin"
               select signal with { Gpio = Gpio(words, parameter) ?? signal.Gpio },
        ],
    };

    private static int? Gpio(string[] words, string name) => Parameter(words, name) is < GpioHeader.Gpios and var gpio ? gpio : null;

    private static int? Parameter(string[] words, string name) =>
        words.LastOrDefault(word => word.StartsWith($"{name}=", StringComparison.Ordinal)) is { } given
        && int.TryParse(given.AsSpan(name.Length + 1), NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : null;

    private static int Digit(Group digit) => digit.Value[0] - '0';

    [GeneratedRegex("^spi([0-9])-([1-3])cs(?:-pi5)?$")]
    private static partial Regex SpiOverlay();

    [GeneratedRegex("^i2c([0-9])(?:-pi5)?$")]
    private static partial Regex I2cOverlay();
}
