namespace Cascade.Outputs.Pins;

/// <summary>One pin of the header. <c>Name</c> is <c>GPIO 4</c>, <c>3.3 V</c>, <c>5 V</c> or <c>ground</c>.</summary>
internal sealed record HeaderPin(int Number, int? Gpio, string Name);

/// <summary>The 40-pin header, which is the same on every Pi that has one. Odd pins are the inner row.</summary>
internal static class GpioHeader
{
    public const int Gpios = 28;

    /// <summary>0 and 1 belong to a HAT's EEPROM, and 2 and 3 to I2C1, with fixed pull-ups.</summary>
    public const int FirstFreeGpio = 4;

    private static readonly int[] PinOfGpio =
        [27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13];

    public static IReadOnlyList<HeaderPin> Pins { get; } =
    [
        .. from number in Enumerable.Range(1, 40)
           let gpio = Array.IndexOf(PinOfGpio, number)
           select gpio >= 0
               ? new HeaderPin(number, gpio, $"GPIO {gpio}")
               : new HeaderPin(number, null, number switch { 1 or 17 => "3.3 V", 2 or 4 => "5 V", _ => "ground" }),
    ];

    public static int PinOf(int gpio) => PinOfGpio[gpio];

    /// <summary>Both numbers, since a show counts GPIOs and whoever holds the wire counts pins: <c>GPIO 10 (pin 19)</c>.</summary>
    public static string Describe(int gpio) => $"GPIO {gpio} (pin {PinOf(gpio)})";
}
