using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Outputs.Chains.Lanes;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Hardware;

namespace Cascade.Outputs.Devices;

/// <summary>
/// Up to 28 chains of single-wire chips, sent in parallel through the PIO of a Raspberry Pi 5. Its pixels are those of the first lane, then
/// those of the second, and so on. If a chip has a <see cref="SingleWireChip.RepeatAfter"/>, as the TM1934 has, a background thread keeps
/// the last frame alive.
/// </summary>
public sealed class PioLanes : LedDevice
{
    private readonly (IOutputDriver Driver, int Channels)[] lanes;

    /// <summary>Opens /dev/pio0, takes the lanes' pins from whatever had them, and darkens the chains.</summary>
    /// <exception cref="ArgumentException">There is no lane, or a GPIO is named twice.</exception>
    /// <exception cref="OutputException">This is no Pi 5, or its PIO cannot be had. The message says what to do.</exception>
    public PioLanes(params IEnumerable<Lane> lanes)
        : this(Checked(lanes), new LinuxHardware().OpenPio)
    {
    }

    internal PioLanes(Lane[] lanes, Func<IPioDevice> open)
        : base([.. lanes.Select(lane => lane.Layout)])
    {
        var bus = new LaneBus(open);
        this.lanes = [.. lanes.Select(lane => (bus.Attach(lane.Link), lane.Layout.Channels))];
        Start(lanes.Min(lane => lane.Link.Chip.RepeatAfter));
    }

    private protected override void Send(ReadOnlySpan<byte> channels)
    {
        foreach (var (driver, count) in lanes)
        {
            driver.Send(channels[..count]);
            channels = channels[count..];
        }
        lanes[0].Driver.Latch();
    }

    private protected override void SendDark()
    {
        foreach (var (driver, _) in lanes)
            driver.SendDark();
        lanes[0].Driver.Latch();
    }

    private protected override void Close() => Array.ForEach(lanes, lane => lane.Driver.Dispose());

    private static Lane[] Checked(IEnumerable<Lane> lanes)
    {
        ArgumentNullException.ThrowIfNull(lanes);
        Lane[] all = [.. lanes];
        if (all.Length == 0 || all.Contains(null))
            throw new ArgumentException("Give one lane or more, and no null.", nameof(lanes));
        return all.SelectMany(lane => lane.Link.Gpios).GroupBy(gpio => gpio).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw new ArgumentException($"GPIO {twice.Key} is named twice.", nameof(lanes))
            : all;
    }
}
