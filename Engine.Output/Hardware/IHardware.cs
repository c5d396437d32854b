using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace Cascade.Outputs.Hardware;

/// <summary>
/// A host's buses and settings. What is missing, forbidden or held by another program throws an <see cref="Core.OutputException"/>
/// with the remedy. Any thread may call it.
/// </summary>
internal interface IHardware : IDisposable
{
    /// <summary>The controller of the 40-pin header. The host owns it; callers open and close their own pins.</summary>
    GpioController Gpio { get; }

    SpiDevice OpenSpi(SpiConnectionSettings settings);

    I2cDevice OpenI2c(I2cConnectionSettings settings);

    /// <summary>The PIO of a Pi 5. It is held against other programs until it is disposed.</summary>
    IPioDevice OpenPio();

    bool HasDevice(string path);

    /// <summary>The driver or program that holds a GPIO of the header; null if it is free, or the kernel does not say.</summary>
    string? UserOfGpio(int gpio);

    /// <summary>A file under /sys, /proc or /boot; null if it cannot be read.</summary>
    byte[]? ReadSystemFile(string path);
}
