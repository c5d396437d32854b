using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Outputs.I2c.Tm1931;
using Cascade.Outputs.I2c.Tm2675;

namespace Cascade.Outputs.Catalogue;

/// <summary>The chips on I2C.</summary>
internal static class I2cOutputs
{
    public static IReadOnlyList<OutputType> Types { get; } =
    [
        Chip("tm1931", "18 constant-current channels on I2C.", output => Tm1931Wiring.Read(output, Tm1931Variant.Tm1931)),
        Chip("tm19316", "16 constant-current channels on I2C.", output => Tm1931Wiring.Read(output, Tm1931Variant.Tm19316)),
        Chip("tm2675", "A matrix of 9 by 16 LEDs on I2C.", Tm2675Wiring.Read),
    ];

    private static OutputType Chip(string name, string help, Func<SectionReader, OutputWiring?> read) =>
        new("chip", name, help, read) { DefaultOrder = "w" };
}
