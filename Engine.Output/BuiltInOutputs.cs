using Cascade.Core;
using Cascade.Outputs.Catalogue;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.Network;
using Cascade.Outputs.Network.MultiSync;

namespace Cascade.Outputs;

/// <summary>The chips and protocols that come with Cascade.</summary>
public static class BuiltInOutputs
{
    /// <summary>Every <c>chip</c> and <c>protocol</c>, on this machine's buses or simulated.</summary>
    public static Library Library { get; } = new()
    {
        Outputs = [.. SingleWireChip.BuiltIn.Select(ChainWiring.TypeOf), .. I2cOutputs.Types, .. NetworkOutputs.Types],
        OutputDefinitions = ChipDefinitions.Definitions,
        Readers = [(show, _) => MultiSyncPlayerSettings.ReadPlayer(show)],
        OpenDevices = simulate => simulate ? new Simulation() : new HardwareDriverFactory(new LinuxHardware()),
    };

    /// <summary>
    /// <see cref="Library"/> with single-wire chips of your own, which an output picks with <c>chip: name</c>. One of them replaces a
    /// built-in chip of the same name.
    /// </summary>
    public static Library With(params SingleWireChip[] chips)
    {
        ArgumentNullException.ThrowIfNull(chips);
        Array.ForEach(chips, chip => ArgumentNullException.ThrowIfNull(chip, nameof(chips)));
        return new()
        {
            Outputs = [.. Library.Outputs, .. chips.Select(ChainWiring.TypeOf)],
            OutputDefinitions = Library.OutputDefinitions,
            Readers = Library.Readers,
            OpenDevices = Library.OpenDevices,
        };
    }
}
