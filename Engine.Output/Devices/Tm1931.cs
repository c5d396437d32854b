using System.Device.I2c;
using Cascade.Core;
using Cascade.Outputs.I2c.Tm1931;

namespace Cascade.Outputs.Devices;

/// <summary>Titan Micro's TM1931: 18 constant-current channels, OUT1 to OUT18, on an I2C bus of at most 400 kHz.</summary>
public sealed class Tm1931 : I2cLedDevice
{
    /// <summary>The chip's only address.</summary>
    public const int I2cAddress = Tm1931Variant.Address;

    /// <summary>Takes the device over, and resets the chip.</summary>
    /// <param name="device">The chip, at <see cref="I2cAddress"/>.</param>
    /// <param name="order">A letter for each channel of a pixel, such as <c>rgb</c>. It has as many pixels as fit, from OUT1 on.</param>
    /// <exception cref="OutputException">The chip does not answer.</exception>
    public Tm1931(I2cDevice device, string order = "w")
        : base(device, DevicePixels.Filling(Tm1931Variant.Tm1931.Channels, order), chip => new Tm1931Driver(chip, Tm1931Variant.Tm1931))
    {
    }
}
