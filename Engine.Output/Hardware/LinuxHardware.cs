using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace Cascade.Outputs.Hardware;

/// <summary>This machine, through System.Device.Gpio.</summary>
internal sealed class LinuxHardware : IHardware
{
    public GpioController Gpio => field ??= new GpioController();

    public SpiDevice OpenSpi(SpiConnectionSettings settings) => SpiDevice.Create(settings);

    public I2cDevice OpenI2c(I2cConnectionSettings settings) => I2cDevice.Create(settings);

    public byte[]? ReadSystemFile(string path) => File.Exists(path) ? File.ReadAllBytes(path) : null;

    public void Dispose()
    {
    }
}
