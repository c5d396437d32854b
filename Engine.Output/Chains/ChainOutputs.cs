using Cascade.Core.Outputs;
using Cascade.Core.Reading;

namespace Cascade.Outputs.Chains;

internal static class ChainOutputs
{
    public static IReadOnlyList<OutputType> Types { get; } =
        [new("chip", "tm1934", "A chain of three-channel chips.", section => section.Required("device", Kinds.Text, "Its SPI device.") is { } device ? new Chain(device.Value) : null)];

    private sealed class Chain(string device) : Wiring
    {
        public override Link Complete(OutputPlan plan) => new Line(device, plan.Map.Channels);
    }

    private sealed record Line(string Device, int Channels) : Link
    {
        public override string Bus => Device;

        public override TimeSpan WireTime => TimeSpan.FromMicroseconds(500 + (Channels * 8 * 1.44));

        public override PowerFigures Power => new(14.0 / 255, Channels / 3 * 1.2);
    }
}
