using System.Globalization;
using System.Text.RegularExpressions;
using Cascade.Core.Reading;

namespace Cascade.Outputs.Pins;

/// <summary>A device /dev/spidevB.C. All the chip selects of a bus share its MOSI pin.</summary>
internal sealed partial record SpiNode(int Bus, int ChipSelect) : BusNode(Bus)
{
    public static ValueParser<SpiNode> Parser { get; } = ScalarParsers.Word(
        new("text") { Words = ["/dev/spidev0.0", "/dev/spidev1.0"] },
        text => PathPattern().Match(text) is { Success: true, Groups: [_, var bus, var chipSelect] }
            ? new SpiNode(int.Parse(bus.Value, CultureInfo.InvariantCulture), int.Parse(chipSelect.Value, CultureInfo.InvariantCulture))
            : throw new BadInputException($"{Spelling.Quote(text)} is not an SPI device; write it like /dev/spidev0.0"));

    public override string Path => $"/dev/spidev{Bus}.{ChipSelect}";

    public override string BusName => $"SPI{Bus}";

    [GeneratedRegex(@"^/dev/spidev([0-9]{1,5})\.([0-9]{1,2})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PathPattern();
}
