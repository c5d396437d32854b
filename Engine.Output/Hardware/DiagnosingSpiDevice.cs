using System.Device.Spi;
using Cascade.Core;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Hardware;

/// <summary>An SPI device whose errors come with their remedy. It owns the device, and the lock on its bus if it is given one.</summary>
internal sealed class DiagnosingSpiDevice(SpiDevice device, Board board, IDisposable? busLock = null) : SpiDevice
{
    public override SpiConnectionSettings ConnectionSettings => device.ConnectionSettings;

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            device.Write(buffer);
        }
        catch (IOException error) when (error is not OutputException)
        {
            throw Explain(error, buffer.Length);
        }
    }

    public override void Read(Span<byte> buffer) => device.Read(buffer);

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) =>
        device.TransferFullDuplex(writeBuffer, readBuffer);

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            device.Dispose();
            busLock?.Dispose();
        }
        base.Dispose(disposing);
    }

    private OutputException Explain(IOException error, int bytes)
    {
        var node = new SpiNode(ConnectionSettings.BusId, ConnectionSettings.ChipSelectLine);
        return DeviceErrors.OnSpi(error, node.Path, () => new SpiTransferLimit(board).HowToMakeRoom(bytes));
    }
}
