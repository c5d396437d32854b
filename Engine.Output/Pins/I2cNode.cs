using System.Globalization;
using System.Text.RegularExpressions;
using Cascade.Core.Reading;

namespace Cascade.Outputs.Pins;

/// <summary>A device /dev/i2c-N.</summary>
internal sealed partial record I2cNode(int Bus) : BusNode(Bus)
{
    public static ValueParser<I2cNode> Parser { get; } = ScalarParsers.Word(new("text") { Words = ["/dev/i2c-1"] }, text =>
        PathPattern().Match(text) is { Success: true, Groups: [_, var bus] }
            ? new I2cNode(int.Parse(bus.Value, CultureInfo.InvariantCulture))
            : throw new BadInputException($"{Spelling.Quote(text)} is not an I2C device; write it like /dev/i2c-1"));

    public override string Path => $"/dev/i2c-{Bus}";

    public override string BusName => $"I2C{Bus}";

    [GeneratedRegex("^/dev/i2c-([0-9]{1,5})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PathPattern();
}
