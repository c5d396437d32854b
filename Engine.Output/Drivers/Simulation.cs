using System.Collections.Concurrent;
using Cascade.Core.Outputs;

namespace Cascade.Outputs.Drivers;

/// <summary>What someone in front of an output would see.</summary>
internal interface ISimulatedLights
{
    /// <summary>The duty of the first channels now, in the chip's order. Any thread may ask.</summary>
    void Read(Span<byte> channels);
}

/// <summary>Runs the real drivers against models of the chips. It opens no device and sends no packet.</summary>
internal sealed class Simulation : DriverFactory
{
    private readonly ConcurrentDictionary<OutputLink, ISimulatedLights> lights = [];

    public override bool AreSimulated => true;

    public override IOutputDriver Open(Output output)
    {
        var (driver, model) = ((DeviceLink)output.Link).Simulate(this);
        lights[output.Link] = model;
        return driver;
    }

    /// <summary>Null until the output has been opened.</summary>
    public ISimulatedLights? LightsOf(Output output) => lights.GetValueOrDefault(output.Link);
}
