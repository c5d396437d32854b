using Cascade.Core.Outputs;
using Cascade.Core.Shows;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.Network;

/// <summary>An output that sends nothing. Its pixels keep their place in previews and sequences.</summary>
internal sealed record UnconnectedLink(string Name, int Channels) : DeviceLink
{
    public static OutputType Type { get; } =
        new("protocol", "none", "Sends nothing: for pixels that are not wired yet.", _ => new Wiring()) { DefaultGamma = "1" };

    public override string Bus => "none";

    public override TimeSpan WireTime => TimeSpan.FromMicroseconds(1);

    public override IOutputDriver Open(HardwareDriverFactory devices) => new Driver(Channels);

    public override (IOutputDriver Driver, ISimulatedLights Lights) Simulate(Simulation simulation)
    {
        var driver = new Driver(Channels);
        return (driver, driver);
    }

    public override IEnumerable<DoctorFinding> Examine(Output output, Show show, HardwareDriverFactory devices) => [];

    private sealed class Wiring : OutputWiring
    {
        public override bool HasAddresses => true;

        public override OutputLink Complete(OutputPlan plan) => new UnconnectedLink(plan.Name, plan.Map.Channels);
    }

    private sealed class Driver(int count) : IOutputDriver, ISimulatedLights
    {
        private readonly byte[] shown = new byte[count];

        public void Send(ReadOnlySpan<byte> channels) => channels.CopyTo(shown);

        public void SendDark() => Array.Clear(shown);

        public void Read(Span<byte> channels) => shown.AsSpan(0, Math.Min(channels.Length, shown.Length)).CopyTo(channels);

        public void Dispose()
        {
        }
    }
}
