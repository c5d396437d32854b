using Cascade.Core.Outputs;

namespace Cascade.Outputs.Network;

internal static class NetworkOutputs
{
    public static IReadOnlyList<OutputType> Types { get; } = [];
}
