using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Shows;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Chains.Spi;

/// <summary>What keeps a host from carrying a chain's waveform. A chain cannot answer, so nothing is sent to it.</summary>
internal static class SpiChainDiagnosis
{
    public static IEnumerable<DoctorFinding> Of(SpiChainLink link, Output output, Show show, IHardware hardware)
    {
        var board = new Board(hardware);
        List<DoctorFinding> findings = [];
        foreach (SpiNode node in new[] { link.Device, link.Backup }.OfType<SpiNode>())
        {
            try
            {
                hardware.OpenSpi(SpiChainLink.Settings(link.PlannedWaveform, node)).Dispose();
            }
            catch (OutputException error)
            {
                findings.Add(DoctorFinding.Unreachable(output, error));
            }
            if (board.IsPiBefore5 && node.Bus != 0)
                Note("dma", $"before the Pi 5 only SPI0 has DMA, so {node.Path} may garble pixels; {PinPlan.LanesAdvice}");
            else if (board.Generation == PiGeneration.Pi5)
                Note("dma", ShowPins.Of(show.Context).WithoutDma.FirstOrDefault(each => each.Bus.Node == node).Problem);
        }

        // Until SPI is enabled the kernel does not tell its buffer's size. Expecting the default saves a second reboot.
        var limit = new SpiTransferLimit(board, board.Generation == PiGeneration.Other ? null : SpiTransferLimit.DefaultBuffer);
        int bytes = link.TransferOf(link.PlannedWaveform).Bytes;
        if (limit.WhyTooLong(bytes) is { } problem)
        {
            bool fallsBack = limit.WhyTooLong(link.TransferOf(link.WaveformWithin(limit)).Bytes) is null;
            string kind = limit.IsSplit(bytes) ? "length" : "bufsiz";
            Note(kind, fallsBack ? $"the chain runs slower than it could: with fast timing {problem}" : problem);
        }
        else
        {
            Note("bufsiz", limit.IgnoredSetting(bytes));
        }
        Note("core-clock", LooseClock(board));
        return findings;

        void Note(string kind, string? message)
        {
            if (message is not null)
                findings.Add(new(output.Name, kind, message));
        }
    }

    /// <summary>Null if the core clock is held still.</summary>
    public static string? LooseClock(Board board) => UnfixedCoreClock.Of(board)?.Describe("stretches the pulses and turns pixels white");
}
