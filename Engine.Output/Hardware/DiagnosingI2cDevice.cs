using System.Device.I2c;
using Cascade.Core;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Hardware;

/// <summary>An I2C device whose errors come with their remedy. It owns the device, and the lock on its bus if it is given one.</summary>
internal sealed class DiagnosingI2cDevice(I2cDevice device, IDisposable? busLock = null) : I2cDevice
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
        catch (IOException error) when (error is not OutputException)
        {
            throw DeviceErrors.OnI2c(error, new I2cNode(ConnectionSettings.BusId).Path, ConnectionSettings.DeviceAddress);
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            device.Dispose();
            busLock?.Dispose();
        }
        base.Dispose(disposing);
    }
}
