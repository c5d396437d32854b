using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Outputs.Chains;
using Cascade.Outputs.Chains.Spi;
using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Chains.Spi;

/// <summary>What keeps a host from carrying a chain's waveform. A chain cannot answer, so nothing is sent to it.</summary>
internal static class SpiChainDiagnosis
{
    public static IEnumerable<DoctorFinding> Of(SpiChainLink link, Output output, IHardware hardware)
    {
        var board = new Board(hardware);
        List<DoctorFinding> findings = [];
        foreach (SpiNode node in new[] { link.Device, link.Backup }.OfType<SpiNode>())
        {
            try
            {
                hardware.OpenSpi(link.PlannedWaveform.SettingsFor(node)).Dispose();
            }
            catch (OutputException error)
            {
                findings.Add(Doctor.Unreachable(output, error));
            }
            if (board.IsPiBefore5 && node.Bus != 0)
                Note("dma", $"before the Pi 5 only SPI0 has DMA, so {node.Path} may garble pixels; use /dev/spidev0.0, or a Pi 5");
        }

        // Until SPI is enabled the kernel does not tell its buffer's size. Expecting the default saves a second reboot.
        var limit = new SpiTransferLimit(board, board.Generation == PiGeneration.Other ? null : SpiTransferLimit.DefaultBuffer);
        int length = link.TransferLength(link.PlannedWaveform);
        if (limit.WhyTooLong(length) is { } refusal)
        {
            bool fallsBack = limit.WhyTooLong(link.TransferLength(link.WaveformWithin(limit))) is null;
            string kind = limit.IsSplit(length) ? "length" : "bufsiz";
            Note(kind, fallsBack ? $"the chain runs slower than it could: with fast timing {refusal}" : refusal);
        }
        else
        {
            Note("bufsiz", limit.IgnoredSetting(length));
        }
        Note("core-clock", CoreClock.Problem(board));
        return findings;

        void Note(string kind, string? problem)
        {
            if (problem is not null)
                findings.Add(new(output.Name, kind, problem));
        }
    }
}
