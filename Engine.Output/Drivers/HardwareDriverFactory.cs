using Cascade.Core.Outputs;
using Cascade.Outputs.Hardware;

namespace Cascade.Outputs.Drivers;

/// <summary>The outputs on a host's own buses and network. It owns the hardware.</summary>
internal sealed class HardwareDriverFactory(IHardware hardware) : DriverFactory
{
    public IHardware Hardware => hardware;

    public override bool AreSimulated => false;

    public override IOutputDriver Open(Output output) => ((DeviceLink)output.Link).Open(this);

    public override void Dispose()
    {
        base.Dispose();
        hardware.Dispose();
    }
}
