using System.Device.Spi;

namespace Cascade.Outputs.Hardware;

/// <summary>An SPI device that holds its bus's lock, and whose errors come with their remedy.</summary>
internal sealed class LeasedSpi(SpiDevice device, IDisposable lease, Func<IOException, int, Exception> explain) : SpiDevice
{
    public override SpiConnectionSettings ConnectionSettings => device.ConnectionSettings;

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            device.Write(buffer);
        }
        catch (IOException error)
        {
            throw explain(error, buffer.Length);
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
            lease.Dispose();
        }
        base.Dispose(disposing);
    }
}
