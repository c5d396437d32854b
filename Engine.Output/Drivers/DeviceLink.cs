using Cascade.Core.Outputs;
using Cascade.Core.Shows;
using Cascade.Outputs.Hardware;

namespace Cascade.Outputs.Drivers;

/// <summary>A link that can be opened, simulated and examined. Every output of this project has one.</summary>
internal abstract record DeviceLink : OutputLink
{
    public abstract IOutputDriver Open(HardwareDriverFactory devices);

    /// <summary>The same driver with a model of the chips at the other end.</summary>
    public abstract (IOutputDriver Driver, ISimulatedLights Lights) Simulate(Simulation simulation);

    /// <summary>What is wrong with the host's settings or the chips, for <c>doctor</c>. It changes no file.</summary>
    public abstract IEnumerable<DoctorFinding> Examine(Output output, Show show, HardwareDriverFactory devices);

    /// <summary>
    /// A setting of the host that spoils the output without making it fail, for the log of <c>run</c>. It opens no device.
    /// </summary>
    public virtual string? WarningAtStart(Output output, Show show, IHardware hardware) => null;
}
