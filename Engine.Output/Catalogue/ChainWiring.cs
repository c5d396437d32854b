using System.Numerics;
using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Outputs.Chains;
using Cascade.Outputs.Chains.Lanes;
using Cascade.Outputs.Chains.Spi;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Catalogue;

/// <summary>The keys of a chain, which is on an SPI bus if it has <c>device</c>, and on a lane if it has <c>pin</c>.</summary>
internal sealed class ChainWiring : OutputWiring
{
    private readonly SingleWireChip chip;
    private readonly SpiNode? device, backup;
    private readonly int? pin, backupPin;
    private readonly TimingMode timing;
    private readonly IReadOnlyList<int> dead;

    private ChainWiring(SectionReader output, SingleWireChip chip)
    {
        device = output.RequiredUnless("device", "pin", SpiNode.Parser,
            "The SPI device whose MOSI pin feeds the first chip, as in /dev/spidev0.0. On a Pi 5, 'pin' can take its place.")?.Value;
        pin = output.Optional("pin", HeaderGpio.Pin,
            "The GPIO of a Pi 5 that feeds the first chip as a lane, in place of 'device'.")?.Value;
        timing = output.Get("timing", ScalarParsers.Choice<TimingMode>(), "auto",
            "The waveform on SPI: safe, or fast at twice the bytes. Auto is safe unless fast gets nearer to fps and fits one transfer.");
        if (chip.HasBackupInput)
        {
            backup = output.Optional("backup", SpiNode.Parser, "The SPI device, on another bus, that feeds the first chip's FDIN.")?.Value;
            backupPin = output.Optional("backup-pin", HeaderGpio.Pin, "For a lane, the GPIO that feeds the first chip's FDIN.")?.Value;
        }
        double? milliamps = output.Optional("channel-current", ChipDefinitions.ChannelCurrent,
            "What one channel draws at full, for max-current and supplies. Default: the chip's figure.")?.Value;
        dead = output.Optional("simulate-dead", NestedParsers.List(ScalarParsers.Integer(1, int.MaxValue), Limits.DeadChips),
            "Chips, counted from 1, that are dead under --simulate. Real outputs ignore it.")?.Value ?? [];
        this.chip = chip with { ChannelMilliamps = milliamps ?? chip.ChannelMilliamps };
    }

    public static OutputType TypeOf(SingleWireChip chip) =>
        new("chip", chip.Name, chip.Help, output => Read(output, chip)) { DefaultOrder = chip.Order };

    public override OutputLink Complete(OutputPlan plan)
    {
        SingleWireChip variant = chip.For(plan.Order);
        int chips = variant.ChipsFor(plan.Map.Channels);
        ChainLink link = device is null
            ? CompleteLane(plan, new(variant, chips, pin!.Value, backupPin))
            : CompleteSpiChain(plan, new(variant, chips, device, backup, TimingMode.Safe));
        if (dead.All(number => number <= chips))
            return link with { SimulatedDead = dead.Aggregate(BigInteger.Zero, (all, number) => all | (BigInteger.One << (number - 1))) };
        plan.Section.Error("simulate-dead", $"this chain has no chip {dead.Max()}; write numbers from 1 to {chips}");
        return link;
    }

    private static ChainWiring? Read(SectionReader output, SingleWireChip chip)
    {
        var wiring = new ChainWiring(output, chip);
        if (output.Has("device") && output.Has("pin"))
            output.Error("pin", "a chain is on an SPI bus or on a lane; remove 'device' or 'pin'");
        else if (wiring.pin is not null && wiring.backup is not null)
            output.Error("backup", "the backup line of a lane is another lane; write 'backup-pin' with its GPIO");
        else if (wiring.device is not null && wiring.backupPin is not null)
            output.Error("backup-pin", "the backup line of a chain on SPI is another SPI bus; write 'backup' with its device");
        return wiring.device is null && wiring.pin is null ? null : wiring;
    }

    private static LaneLink CompleteLane(OutputPlan plan, LaneLink link)
    {
        ShowPins pins = ShowPins.Of(plan.Section.Context);
        var owner = PinOwner.Output(plan.Name);
        string name = Spelling.Quote(plan.Name);
        pins.Claim(new(owner, "data", plan.Section.PlaceOf("pin"), link.Pin, $"the lane {name}") { IsLane = true }, "use a free pin");
        if (link.BackupPin is { } gpio)
        {
            pins.Claim(new(owner, "backup", plan.Section.PlaceOf("backup-pin"), gpio, $"the backup line of {name}") { IsLane = true },
                "use a free pin");
        }
        if (link.WhyImpossible is { } problem)
            plan.Section.Error("pin", problem);
        return link;
    }

    private SpiChainLink CompleteSpiChain(OutputPlan plan, SpiChainLink link)
    {
        ShowPins pins = ShowPins.Of(plan.Section.Context);
        var owner = PinOwner.Output(plan.Name);
        pins.Claim(new BusClaim(owner, "data", plan.Section.PlaceOf("device"), link.Device));
        if (link.Backup is not null)
            pins.Claim(new BusClaim(owner, "backup", plan.Section.PlaceOf("backup"), link.Backup));

        if (chip.FastWaveform is not null && (timing != TimingMode.Auto || link.WireTime.TotalSeconds * plan.Fps > 1))
            link = link with { Timing = timing };

        const int Unsplit = SpiTransferLimit.MaxUnsplitBytes;
        if (link.TransferOf(link.PlannedWaveform).Bytes is > Unsplit and int bytes)
        {
            string remedy = link.TransferOf(chip.Waveform).Bytes <= Unsplit ? "write timing: safe" : "move some pixels to another bus";
            plan.Section.Diagnostics.Warn(plan.Section.PlaceOf("pixels"), $"a frame of {Spelling.Quote(plan.Name)} is {bytes} bytes, and "
                + $"only a Pi 5 with a raised spidev.bufsiz sends more than {Unsplit} in one piece; {remedy}");
        }
        return link;
    }
}
