using System.Numerics;
using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Outputs.Catalogue;
using Cascade.Outputs.Chains;
using Cascade.Outputs.Chains.Spi;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Catalogue;

/// <summary>In a link, <c>Auto</c> is left only where the safe waveform is too slow: fast if the host can send it in one piece.</summary>
internal enum TimingMode { Auto, Safe, Fast }

/// <summary>The keys of a chain.</summary>
internal sealed class ChainWiring(SingleWireChip chip, SpiNode device, SpiNode? backup, TimingMode timing, IReadOnlyList<int> dead) : OutputWiring
{
    public static ChainWiring? Read(SectionReader output, SingleWireChip chip)
    {
        SpiNode? device =
            output.Required("device", SpiNode.Parser, "The SPI device whose MOSI pin feeds the first chip, as in /dev/spidev0.0.")?.Value;
        TimingMode timing = output.Get("timing", ScalarParsers.Choice<TimingMode>(), "auto",
            "The waveform: safe, or fast at twice the bytes. Auto is safe unless fast gets nearer to fps and fits one transfer.");
        SpiNode? backup = chip.HasBackupInput
            ? output.Optional("backup", SpiNode.Parser, "The SPI device, on another bus, that feeds the first chip's FDIN.")?.Value
            : null;
        var dead = output.Optional("simulate-dead", NestedParsers.List(ScalarParsers.Integer(1, int.MaxValue), Limits.DeadChips),
            "Chips, counted from 1, that are dead under --simulate. Real outputs ignore it.")?.Value;
        return device is null ? null : new(chip, device, backup, timing, dead ?? []);
    }

    public override OutputLink Complete(OutputPlan plan)
    {
        ClaimMosi(plan, "device", device, Spelling.Quote(plan.Name));
        if (backup is not null)
            ClaimMosi(plan, "backup", backup, $"the backup line of {Spelling.Quote(plan.Name)}");

        SingleWireChip variant = chip.For(plan.Order);
        var link = new SpiChainLink(variant, variant.ChipsFor(plan.Map.Channels), device, backup, TimingMode.Safe);
        if (dead.Any(number => number > link.Chips))
            plan.Section.Fault("simulate-dead", $"this chain has no chip {dead.Max()}; write numbers from 1 to {link.Chips}");
        else
            link = link with { SimulatedDead = dead.Aggregate(BigInteger.Zero, (all, number) => all | (BigInteger.One << (number - 1))) };

        if (chip.FastWaveform is not null && (timing != TimingMode.Auto || link.WireTime.TotalSeconds * plan.Fps > 1))
            link = link with { Timing = timing };

        int length = link.TransferLength(link.PlannedWaveform);
        if (length > SpiTransferLimit.MaxUnsplitBytes)
        {
            bool safeFits = link.TransferLength(chip.Waveform) <= SpiTransferLimit.MaxUnsplitBytes;
            string remedy = safeFits ? "write timing: safe" : "move some pixels to another bus";
            plan.Section.Diagnostics.Warn(plan.Section.PlaceOf("pixels"), $"a frame of {Spelling.Quote(plan.Name)} is {length} bytes, and "
                + $"only a Pi 5 with a raised spidev.bufsiz sends more than {SpiTransferLimit.MaxUnsplitBytes} in one piece; {remedy}");
        }
        return link;
    }

    private static void ClaimMosi(OutputPlan plan, string key, SpiNode node, string user)
    {
        ResourceClaims claims = plan.Section.Context.Claims;
        FilePosition place = plan.Section.PlaceOf(key);
        bool isFree = claims.Claim($"the MOSI pin of SPI{node.Bus}", user, place,
            $"all devices of a bus share it, so use another bus, such as {new SpiNode(node.Bus == 0 ? 1 : 0, 0).Path}");
        if (node.MosiPin is { } pin && isFree)
            claims.Claim($"GPIO {pin}", user, place, $"it is the MOSI pin of SPI{node.Bus}, so move the other use to a free pin");
    }
}
