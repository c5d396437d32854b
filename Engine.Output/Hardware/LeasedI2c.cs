using System.Device.I2c;

namespace Cascade.Outputs.Hardware;

/// <summary>An I2C device that holds its bus's lock, and whose errors come with their remedy.</summary>
internal sealed class LeasedI2c(I2cDevice device, IDisposable lease, Func<IOException, Exception> explain) : I2cDevice
{
    public override I2cConnectionSettings ConnectionSettings => device.ConnectionSettings;

    public override void Write(ReadOnlySpan<byte> buffer) => WriteRead(buffer, []);

    public override void Read(Span<byte> buffer) => WriteRead([], buffer);

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        try
        {
            if (readBuffer.IsEmpty)
                device.Write(writeBuffer);
            else if (writeBuffer.IsEmpty)
                device.Read(readBuffer);
            else
                device.WriteRead(writeBuffer, readBuffer);
        }
        catch (IOException error)
        {
            throw explain(error);
        }
    }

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
