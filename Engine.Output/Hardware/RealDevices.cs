using Cascade.Core.Outputs;

namespace Cascade.Outputs.Hardware;

internal sealed class RealDevices(IHardware hardware) : Devices
{
    public IHardware Hardware => hardware;

    public override bool AreSimulated => false;

    public override IDriver Open(Output output) => ((DeviceLink)output.Link).Open(this);
}
