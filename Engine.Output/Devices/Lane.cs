using Cascade.Outputs.Chains.Lanes;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Devices;

/// <summary>One of the chains of <see cref="PioLanes"/>.</summary>
public sealed class Lane
{
    /// <summary>Describes a chain. Nothing is opened yet.</summary>
    /// <param name="pin">The GPIO that feeds the first chip, from 0 to 27. It is not the pin's place on the header.</param>
    /// <param name="chip">The kind of chip.</param>
    /// <param name="pixels">How many pixels the chain has.</param>
    /// <param name="order">A letter for each channel of a pixel, such as <c>grbw</c>. The default is the chip's own.</param>
    /// <param name="backupPin">For a TM1934, the GPIO that feeds the first chip's FDIN.</param>
    /// <exception cref="ArgumentException">The chip does not accept the pulses of a lane, or the chain is too long for one.</exception>
    public Lane(int pin, SingleWireChip chip, int pixels, string? order = null, int? backupPin = null)
    {
        Layout = DevicePixels.OfChain(chip, pixels, order);
        RequireGpio(pin, nameof(pin));
        RequireGpio(backupPin, nameof(backupPin));
        if (backupPin is not null && !chip.HasBackupInput)
            throw new ArgumentException($"A {chip.Name} has no backup input.", nameof(backupPin));
        chip = chip.For(Layout.Order);
        Link = new(chip, chip.ChipsFor(Layout.Channels), pin, backupPin);
        if (Link.WhyImpossible is { } problem)
            throw new ArgumentException($"GPIO {pin}: {problem}.");
    }

    /// <summary>The GPIO that feeds the first chip.</summary>
    public int Pin => Link.Pin;

    /// <summary>How many pixels the chain has.</summary>
    public int Pixels => Layout.Pixels;

    internal DevicePixels Layout { get; }

    internal LaneLink Link { get; }

    private static void RequireGpio(int? gpio, string parameter)
    {
        if (gpio is < 0 or >= GpioHeader.Gpios)
            throw new ArgumentOutOfRangeException(parameter, gpio, $"A GPIO of the header is from 0 to {GpioHeader.Gpios - 1}.");
    }
}
