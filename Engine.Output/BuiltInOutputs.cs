using Cascade.Core.Outputs;
using Cascade.Outputs.Chains;
using Cascade.Outputs.I2c;
using Cascade.Outputs.Network;

namespace Cascade.Outputs;

internal static class BuiltInOutputs
{
    public static IReadOnlyList<OutputType> All { get; } = [.. ChainOutputs.Types, .. I2cOutputs.Types, .. NetworkOutputs.Types];
}
