using System.Device.Spi;
using Cascade.Core.Outputs;
using Cascade.Outputs.Chips;

namespace Cascade.Outputs.Chains.Spi;

/// <summary>
/// Sends frames to a chain, each as one transfer: a pause between two would latch the chain half-way. It owns its devices.
/// </summary>
internal sealed class SpiChainDriver : IOutputDriver
{
    private readonly SpiPacker packer;
    private readonly SpiDevice main;
    private readonly BackupLineSender? backup;
    private readonly byte[] wire, backupWire = [];
    private readonly Range data, backupData;

    /// <summary>The devices must have been opened with <see cref="SpiFrameLayout.Settings"/>.</summary>
    public SpiChainDriver(SingleWireChip chip, int chips, SpiWaveform waveform, SpiDevice main, SpiDevice? backup = null)
    {
        var transfer = new SpiFrameLayout(chip, waveform, chips * chip.Channels);
        this.main = main;
        packer = new SpiPacker(waveform);
        data = transfer.ResetBytes..^transfer.ResetBytes;
        wire = Dark(transfer);
        if (backup is null)
            return;
        // A backup input skips one chip's worth, as it would on the input of the chip before.
        backupData = (transfer.ResetBytes + (chip.Channels * waveform.BytesPerChannel))..^transfer.ResetBytes;
        backupWire = Dark(transfer with { Channels = transfer.Channels + chip.Channels });
        this.backup = new BackupLineSender(backup, backupWire);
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

    private byte[] Dark(SpiFrameLayout transfer)
    {
        byte[] bytes = new byte[transfer.Bytes];
        bytes.AsSpan(data).Fill(packer.Dark);
        return bytes;
    }
}
