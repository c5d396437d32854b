using Cascade.Core;
using Cascade.Outputs.Catalogue;
using Cascade.Outputs.Chains;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.I2c;
using Cascade.Outputs.Network;

namespace Cascade.Outputs;

/// <summary>The chips and protocols that come with Cascade.</summary>
public static class BuiltInOutputs
{
    /// <summary>Every <c>chip</c> and <c>protocol</c>, on this machine's buses or simulated.</summary>
    public static Library Library { get; } = new()
    {
        Outputs = [.. ChainOutputs.Types, .. I2cOutputs.Types, .. NetworkOutputs.Types],
        OpenDevices = simulate => simulate ? new Simulation() : new HardwareDriverFactory(new LinuxHardware()),
    };
}
