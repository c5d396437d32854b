using System.Device.Spi;
using Cascade.Core.Outputs;
using Cascade.Outputs.Chains;
using Cascade.Outputs.Chains.Spi;
using Cascade.Outputs.Chips;

namespace Cascade.Outputs.Chains.Spi;

/// <summary>
/// Sends frames to a chain, each as one transfer: a pause between two would latch the chain half-way. It owns its devices.
/// </summary>
internal sealed class SpiChainDriver : IOutputDriver
{
    private readonly SpiPacker packer;
    private readonly SpiDevice main;
    private readonly BackupSender? backup;
    private readonly byte[] wire, backupWire = [];
    private readonly Range data, backupData;

    /// <summary>The devices must have been opened with <see cref="SpiWaveform.SettingsFor"/>.</summary>
    public SpiChainDriver(SingleWireChip chip, int chips, SpiWaveform waveform, SpiDevice main, SpiDevice? backup = null)
    {
        (packer, this.main) = (new SpiPacker(waveform), main);
        data = waveform.QuietBytes..^waveform.QuietBytes;
        wire = DarkTransfer(chips);
        if (backup is null)
            return;
        // A backup input skips one chip's worth, as it would on the input of the chip before.
        backupData = (waveform.QuietBytes + (chip.Channels * waveform.BytesPerChannel))..^waveform.QuietBytes;
        backupWire = DarkTransfer(chips + 1);
        this.backup = new BackupSender(backup, backupWire);

        byte[] DarkTransfer(int length)
        {
            byte[] transfer = new byte[waveform.TransferLength(length * chip.Channels)];
            transfer.AsSpan(data).Fill(packer.Dark);
            return transfer;
        }
    }

    /// <summary>The channels of the last chip that are not given stay at 0.</summary>
    public void Send(ReadOnlySpan<byte> channels)
    {
        Span<byte> packed = wire.AsSpan(data);
        int length = packer.Pack(channels, packed);
        packed[length..].Fill(packer.Dark);
        if (backup is null)
        {
            main.Write(wire);
            return;
        }

        packed.CopyTo(backupWire.AsSpan(backupData));
        backup.Begin();
        try
        {
            main.Write(wire);
        }
        finally
        {
            backup.End();
        }
    }

    public void SendDark() => Send([]);

    public void Dispose()
    {
        backup?.Dispose();
        main.Dispose();
    }
}
