using Cascade.Core.Outputs;

namespace Cascade.Outputs.I2c;

internal static class I2cOutputs
{
    public static IReadOnlyList<OutputType> Types { get; } = [];
}
