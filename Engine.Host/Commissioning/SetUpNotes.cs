using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Outputs.Chains.Lanes;
using Cascade.Outputs.Chains.Spi;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.Network;
using Cascade.Outputs.Pins;

namespace Cascade.Host.Commissioning;

/// <summary>
/// What <c>check</c> tells of the Pi and the receivers that a show needs. None is a warning, since they may be set up already.
/// </summary>
internal static class SetUpNotes
{
    // Other programs that use the PIO stay below this size of buffer.
    private const int ProvenLaneBytes = 64 << 10;

    public static IEnumerable<string> Of(Show show) =>
        show.Rig.Outputs.Select(OfSpiBuffer).Append(OfSpiBuses(show)).Append(OfLanes(show)).Append(OfNetworkGamma(show)).OfType<string>()
            .Concat(ShowPins.Of(show.Context).Notes.Select(conflict => $"{conflict}."));

    private static string? OfSpiBuffer(Output output)
    {
        const int Default = SpiTransferLimit.DefaultBuffer;
        if (output.Link is not SpiChainLink chain || chain.TransferOf(chain.PlannedWaveform).Bytes is not (> Default and int bytes))
            return null;
        bool fallsBack = chain.Timing == TimingMode.Auto && chain.TransferOf(chain.Chip.Waveform).Bytes <= Default;
        return $"a frame of {Spelling.Quote(output.Name)} is {bytes} bytes, and a Pi's SPI buffer holds {Default} as it comes. "
            + $"The chain {(fallsBack ? "is slower than this" : "cannot start")} "
            + $"until you add {SpiTransferLimit.SettingFor(bytes)} to the one line of /boot/firmware/cmdline.txt and reboot.";
    }

    private static string? OfSpiBuses(Show show) =>
        ShowPins.Of(show.Context).Claims.Any(claim => claim is BusClaim { Node: SpiNode { Bus: not 0 } })
            ? $"before the Pi 5 only SPI0 has DMA, and a chain on another bus may garble pixels; {PinPlan.LanesAdvice}."
            : null;

    private static string? OfNetworkGamma(Show show)
    {
        string[] names = [.. from output in show.Rig.Outputs where output.Link is NetworkLink { HasStatedGamma: false } select output.Name];
        return names.Length == 0 ? null : $"{Spelling.Quote(names[0])}{(names.Length > 1 ? $" and {names.Length - 1} more are" : " is")} "
            + "sent without gamma. WLED, FPP and most controllers apply none as they come, so colours look washed out: write gamma: 2.2. "
            + "Write gamma: 1 if the receiver has its own, as another Cascade does.";
    }

    private static string? OfLanes(Show show) => show.Rig.Outputs.Max(output => (output.Link as LaneLink)?.FrameBytes) switch
    {
        null => null,
        <= ProvenLaneBytes => "lanes need a Pi 5 with a kernel of April 2025 or later.",
        var bytes => $"lanes need a Pi 5 with a kernel of April 2025 or later. A frame is {bytes} bytes, and more than {ProvenLaneBytes} "
            + "(682 RGB pixels a lane) is the least proven part of its driver; if it fails, use more and shorter lanes.",
    };
}
