using System.Globalization;
using System.Text.RegularExpressions;
using Cascade.Core.Reading;
using Cascade.Outputs.I2c.Buses;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Pins;

/// <summary>A device /dev/i2c-N.</summary>
internal sealed partial record I2cNode(int Bus)
{
    public static ValueParser<I2cNode> Parser { get; } = ScalarParsers.Word(new("text") { Words = ["/dev/i2c-1"] }, text =>
        PathPattern().Match(text) is { Success: true, Groups: [_, var bus] }
            ? new I2cNode(int.Parse(bus.Value, CultureInfo.InvariantCulture))
            : throw new BadInputException($"{Spelling.Quote(text)} is not an I2C device; write it like /dev/i2c-1"));

    public string Path => $"/dev/i2c-{Bus}";

    // The GPIOs of its two wires, where those are the same on every Pi.
    private (string Name, int Gpio)[] Pins => Bus == 1 ? [("SDA", 2), ("SCL", 3)] : [];

    /// <summary>Keeps the bus's pins from any other use. Every chip on it may ask.</summary>
    public void ClaimPins(ResourceClaims claims, FilePosition place)
    {
        foreach (var (wire, gpio) in Pins)
            claims.Claim($"GPIO {gpio}", $"the {wire} wire of {Path}", place, $"{Path} needs it for {wire}, so move that to a free pin");
    }

    [GeneratedRegex("^/dev/i2c-([0-9]{1,5})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PathPattern();
}
